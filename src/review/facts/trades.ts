import type { PayloadOf } from '../../payloads';
import type { RawAddress } from '../../ton';
import { instructionOf, type Leg, recipientOf } from './messages';
import { contractAt, isStranger, type Scene } from './transfer';

export interface Trade {
  order: PayloadOf<'swap' | 'liquidity-deposit' | 'stake'>;
  /** The contract that gets the order is known to belong to its protocol. */
  identified: boolean;
  /** Unidentified contracts that hold the tokens between hops, and so decide who really gets them. */
  detours: RawAddress[];
}

/** Whether the contract that gets the instruction is known to be of the family that the instruction claims. */
export function isIdentified(scene: Scene, leg: Leg): boolean {
  const { family } = instructionOf(leg);
  const contract = recipientOf(leg);
  return family !== undefined && contract !== undefined && contractAt(scene, contract)?.family === family;
}

/** Whether an identified protocol gets the order, and its result is the user's. */
export function isOwnOrder(scene: Scene, leg: Leg, { identified, order }: Trade): boolean {
  return identified && !isStranger(scene, leg, order.recipient ?? leg.from);
}

export function tradeOf(scene: Scene, leg: Leg): Trade | undefined {
  const order = instructionOf(leg);
  if (order.kind !== 'swap' && order.kind !== 'liquidity-deposit' && order.kind !== 'stake') return undefined;
  const isOwn = (address: RawAddress | undefined): boolean =>
    address !== undefined && contractAt(scene, address)?.family === order.family;
  // Anyone can deploy a "proxy" that names the real router as its owner, or put their own stop on a real route.
  const isFalseProxy = isProxied(scene, leg) && !isOwn(scene.evidence.jettonWallets[leg.to]?.data?.master);
  const detours = order.kind === 'swap' ? order.via.filter((stop) => !isOwn(stop)) : [];
  return { order, identified: isIdentified(scene, leg) && !isFalseProxy && detours.length === 0, detours };
}

function isProxied({ evidence }: Scene, { payload, to, from, amount }: Leg): boolean {
  const claim = evidence.jettonWallets[to];
  if (payload.kind !== 'jetton-transfer' || amount < payload.amount || claim?.verdict !== 'verified') return false;
  return claim.data?.owner !== from && claim.data?.owner === payload.recipient;
}

/** STON.fi's first router takes the coin as a jetton transfer sent to its own proxy wallet: no jetton of the user's moves. */
export function isCoinByProxy(scene: Scene, leg: Leg): boolean {
  return isProxied(scene, leg) && tradeOf(scene, leg) !== undefined;
}
