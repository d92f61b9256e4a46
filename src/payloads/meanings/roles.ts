import type { ContractRole } from '../../registry';
import type { Meaning, Payload } from '../payload';

const DOMAIN = /^[a-z0-9][a-z0-9-]{2,124}[a-z0-9]$/;
// Auctions take these words from their marketplace, and not as bids.
const AUCTION_UPKEEP = ['deploy', 'repeat_end_auction', 'emergency_message'];

interface Commands {
  family: string;
  /** What a comment orders; a body with nothing in it says ''. */
  read: (said: string) => Meaning | undefined;
}

const STAKE: Meaning = { kind: 'stake' };
const UNSTAKE_ALL: Meaning = { kind: 'unstake', all: true };

function words(family: string, meanings: Record<string, Meaning>): Commands {
  return { family, read: (said) => (Object.hasOwn(meanings, said) ? meanings[said] : undefined) };
}

function toAuction(said: string): Meaning | undefined {
  if (AUCTION_UPKEEP.includes(said)) return undefined;
  if (said === 'cancel') return { kind: 'auction-cancel' };
  return { kind: said === 'stop' || said === 'finish' ? 'auction-finish' : 'auction-bid' };
}

const COMMANDS: Partial<Record<ContractRole, Commands>> = {
  'dns-collection': {
    family: 'TON DNS',
    read: (said) => (DOMAIN.test(said) ? { kind: 'auction-bid', name: `${said}.ton` } : undefined),
  },
  'nft-sale': { family: 'Getgems', read: (said) => ({ kind: said === 'cancel' ? 'sale-cancel' : 'sale-buy' }) },
  'nft-offer': words('Getgems', { cancel: { kind: 'sale-cancel' } }),
  'nft-auction': { family: 'Getgems', read: toAuction },
  'item-at-auction': { family: 'Telemint', read: () => ({ kind: 'auction-bid' }) },
  'multisig-order': words('Multisig', { approve: { kind: 'multisig-approve' } }),
  'nominator-pool': words('Nominator pool', { d: STAKE, w: UNSTAKE_ALL }),
  'whales-pool': words('TON Whales', { Deposit: STAKE, Withdraw: UNSTAKE_ALL }),
};

/** To some contracts a plain payment or a comment is an order. */
export function inRole(payload: Payload, role: ContractRole | undefined): Payload {
  const commands = role && COMMANDS[role];
  if (!commands || (payload.kind !== 'empty' && payload.kind !== 'comment')) return payload;
  const { opcode, name, fields } = payload;
  const meaning = commands.read(payload.kind === 'comment' ? payload.text : '');
  return meaning ? { opcode, name, family: commands.family, fields, ...meaning } : payload;
}
