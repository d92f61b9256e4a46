import type { ContractRole } from '../../registry';
import type { Meaning, Payload } from '../payload';

const DOMAIN = /^[a-z0-9][a-z0-9-]{2,124}[a-z0-9]$/;
// Auctions take these words from their marketplace, and not as bids.
const AUCTION_UPKEEP = ['deploy', 'repeat_end_auction', 'emergency_message'];

function getgemsMeaning(role: ContractRole | undefined, said: string): Meaning | undefined {
  if (role === 'nft-sale') return { kind: said === 'cancel' ? 'sale-cancel' : 'sale-buy' };
  if (role === 'nft-offer') return said === 'cancel' ? { kind: 'sale-cancel' } : undefined;
  if (role !== 'nft-auction' || AUCTION_UPKEEP.includes(said)) return undefined;
  if (said === 'cancel') return { kind: 'auction-cancel' };
  return { kind: said === 'stop' || said === 'finish' ? 'auction-finish' : 'auction-bid' };
}

/** To some contracts a plain payment or a comment is an order. */
export function inRole(payload: Payload, role: ContractRole | undefined): Payload {
  if (payload.kind !== 'empty' && payload.kind !== 'comment') return payload;
  const { opcode, name, fields } = payload;
  const said = payload.kind === 'comment' ? payload.text : '';
  if (role === 'dns-collection' && DOMAIN.test(said)) {
    return { kind: 'auction-bid', name: `${said}.ton`, opcode, family: 'TON DNS', fields };
  }
  const meaning = getgemsMeaning(role, said);
  return meaning ? { opcode, name, family: 'Getgems', fields, ...meaning } : payload;
}
