import type { PayloadOf } from '../../payloads';
import type { RawAddress } from '../../ton';
import { type DecodedMessage, instructionOf, recipientOf } from './messages';
import { contractAt, isStranger, type TransferFacts } from './transfer';

export interface Trade {
  order: PayloadOf<'swap' | 'liquidity-deposit' | 'stake'>;
  /** The contract that gets the order is known to belong to its protocol. */
  identified: boolean;
  /** Unidentified contracts that hold the tokens between hops, and so decide who really gets them. */
  detours: RawAddress[];
}

/** Whether the contract that gets the instruction is known to be of the family that the instruction claims. */
export function isIdentified(facts: TransferFacts, message: DecodedMessage): boolean {
  const { family } = instructionOf(message);
  const contract = recipientOf(message);
  return family !== undefined && contract !== undefined && contractAt(facts, contract)?.family === family;
}

/** Whether an identified protocol gets the order, and its result is the user's. */
export function isOwnOrder(facts: TransferFacts, message: DecodedMessage, { identified, order }: Trade): boolean {
  return identified && !isStranger(facts, message, order.recipient ?? message.from);
}

export function tradeOf(facts: TransferFacts, message: DecodedMessage): Trade | undefined {
  const order = instructionOf(message);
  if (order.kind !== 'swap' && order.kind !== 'liquidity-deposit' && order.kind !== 'stake') return undefined;
  const isOwn = (address: RawAddress | undefined): boolean =>
    address !== undefined && contractAt(facts, address)?.family === order.family;
  // Anyone can deploy a "proxy" that names the real router as its owner, or put their own stop on a real route.
  const isFalseProxy = isProxied(facts, message) && !isOwn(facts.evidence.jettonWallets[message.to]?.data?.master);
  const detours = order.kind === 'swap' ? order.via.filter((stop) => !isOwn(stop)) : [];
  return { order, identified: isIdentified(facts, message) && !isFalseProxy && detours.length === 0, detours };
}

function isProxied({ evidence }: TransferFacts, { payload, to, from, amount }: DecodedMessage): boolean {
  const claim = evidence.jettonWallets[to];
  if (payload.kind !== 'jetton-transfer' || amount < payload.amount || claim?.verdict !== 'verified') return false;
  return claim.data?.owner !== from && claim.data?.owner === payload.recipient;
}

/** STON.fi's first router takes the coin as a jetton transfer sent to its own proxy wallet: no jetton of the user's moves. */
export function isCoinByProxy(facts: TransferFacts, message: DecodedMessage): boolean {
  return isProxied(facts, message) && tradeOf(facts, message) !== undefined;
}
