import type { PayloadOf } from '../../payloads';
import { isCoinProxy, knownAddress } from '../../registry';
import type { RawAddress } from '../../ton';
import { type DecodedMessage, instructionOf, recipientOf } from './messages';
import { contractAt, isStranger, type TransferFacts } from './transfer';
import { vouchingMaster } from './verification';

export interface Trade {
  order: PayloadOf<'swap' | 'liquidity-deposit' | 'stake'>;
  /** The contract that gets the order is known to belong to its protocol. */
  identified: boolean;
  /** Unidentified contracts that hold the tokens between hops, and so decide who really gets them. */
  detours: RawAddress[];
  /** Those of the pools that it names which are not shown to be the exchange's own. */
  strangePools: RawAddress[];
}

/** Whether the contract that gets the instruction is known to be of the family that the instruction claims. */
export function isIdentified(facts: TransferFacts, message: DecodedMessage): boolean {
  const { family } = instructionOf(message);
  const contract = recipientOf(message);
  return family !== undefined && contract !== undefined && contractAt(facts, contract)?.family === family;
}

/** Whether a named operator gets the order, and its result is the user's. */
export function isOwnOrder(facts: TransferFacts, message: DecodedMessage, { identified, order }: Trade): boolean {
  const isOperated = contractAt(facts, recipientOf(message) ?? '')?.trust === 'operated';
  return identified && isOperated && !isStranger(facts, message, order.recipient ?? message.from);
}

export function tradeOf(facts: TransferFacts, message: DecodedMessage): Trade | undefined {
  const order = instructionOf(message);
  if (order.kind !== 'swap' && order.kind !== 'liquidity-deposit' && order.kind !== 'stake') return undefined;
  const isOwn = (address: RawAddress | undefined): boolean =>
    address !== undefined && contractAt(facts, address)?.family === order.family;
  // Anyone can deploy a "proxy" that names the real router as its owner, or put their own stop on a real route.
  const isFalseProxy = isProxied(facts, message) && !isOwn(facts.evidence.jettonWallets[message.to]?.data?.master);
  const detours = order.kind === 'swap' ? order.via.filter((stop) => !isOwn(stop)) : [];
  const isPool = (pool: RawAddress): boolean => contractAt(facts, pool)?.pair !== undefined;
  const strangePools = order.kind === 'swap' ? order.pools.filter((pool) => !isPool(pool)) : [];
  const identified = isIdentified(facts, message) && !isFalseProxy && detours.length === 0;
  return { order, identified, detours, strangePools };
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

/** Strangers who get the whole input if the order is refused, as anyone who can move the price can make it. */
export function foreignRefundsOf(facts: TransferFacts, message: DecodedMessage, { order }: Trade): RawAddress[] {
  if (order.kind === 'stake') return [];
  const { payload } = message;
  const byProxy = payload.kind === 'proxy-transfer' ? (payload.refundTo ?? []) : [];
  const named = order.refundTo.filter((address) => !order.excessTo?.includes(address));
  return named.concat(byProxy).filter((address) => isStranger(facts, message, address));
}

/** A pool on the route of an exchange whose factory's pools can all be told by their state, and that is not one. */
export function falsePoolOf(facts: TransferFacts, { order, identified, strangePools }: Trade): RawAddress | undefined {
  if (!identified || order.family !== 'DeDust') return undefined;
  return strangePools.find((pool) => facts.evidence.accounts[pool] !== undefined);
}

/** The routers' wallets by which orders of several hops name what each buys. */
export function walletsOnRoutes({ messages }: TransferFacts): RawAddress[] {
  const orders = messages.map(instructionOf);
  return [...new Set(orders.flatMap((order) => (order.kind === 'swap' && order.hops > 1 && order.hopWallets) || []))];
}

/** What a known router holds in a wallet that its master vouches for. */
function routerAssetIn(facts: TransferFacts, wallet: RawAddress): RawAddress | 'coin' | undefined {
  const [master, owner] = [vouchingMaster(facts, wallet), facts.evidence.jettonWallets[wallet]?.data?.owner];
  if (!master || !owner || knownAddress(owner, facts.network)?.role !== 'dex') return undefined;
  return isCoinProxy(master) ? 'coin' : master;
}

/** What each pool of a swap's route pays out, by master. Absent where the pools do not say. */
export function routeOf(facts: TransferFacts, message: DecodedMessage): (RawAddress | 'coin')[] | undefined {
  const order = instructionOf(message);
  if (order.kind !== 'swap') return undefined;
  const byWallets = order.hopWallets?.map((wallet) => routerAssetIn(facts, wallet));
  if (byWallets?.every((asset) => asset !== undefined)) return byWallets;
  if (order.pools.length !== order.hops) return undefined;
  let held = message.payload.kind === 'jetton-transfer' ? vouchingMaster(facts, message.to) : 'coin';
  const assets: (RawAddress | 'coin')[] = [];
  for (const pool of order.pools) {
    const pair = contractAt(facts, pool)?.pair;
    held = held && pair?.includes(held) ? pair.find((asset) => asset !== held) : undefined;
    if (!held) return undefined;
    assets.push(held);
  }
  return assets;
}
