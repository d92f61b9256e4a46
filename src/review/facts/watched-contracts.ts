import { traitsOf } from '../../payloads';
import { linksOf } from '../../preview';
import type { RawAddress } from '../../ton';
import { runOf } from './evidence';
import { type DecodedMessage, roleOf } from './messages';
import { claimedToken } from './outflows';
import { contractAt, type TransferFacts } from './transfer';

/** The bytes already count an NFT as lost, and identified code moves just the jettons that they say. */
function isSettledByBytes(facts: TransferFacts, message: DecodedMessage): boolean {
  const kind = claimedToken(facts, message)?.asset.kind;
  const role = contractAt(facts, message.to)?.role;
  if (kind === 'nft') return role === 'nft-item' || facts.evidence.nfts[message.to]?.data !== undefined;
  return kind === 'jetton' && role === 'jetton-wallet';
}

/** Contracts that may be the user's: those told something with no known effect, and any reached that name the account. */
export function contractsToWatch(facts: TransferFacts): RawAddress[] {
  const { evidence, allMessages, network, wallet } = facts;
  const isNamed = (address: RawAddress): boolean => evidence.accounts[address]?.namesAccount === true;
  const called = allMessages.filter(
    (message) => traitsOf(message.payload).anyEffect || (isNamed(message.to) && !isSettledByBytes(facts, message)),
  );
  const run = runOf(evidence.device);
  const reached = (run && !run.partial ? linksOf(run.trace) : []).flatMap(({ hop }) =>
    hop.message.from !== wallet && isNamed(hop.account) ? hop.account : [],
  );
  return [...new Set([...called.map(({ to }) => to), ...reached])].filter(
    (address) =>
      address !== wallet &&
      evidence.accounts[address]?.status === 'active' &&
      roleOf(address, network, evidence) !== 'wallet',
  );
}
