import { type Payload, readDeployment, traitsOf } from '../../payloads';
import type { Token } from '../../portfolio';
import { knownAddress, STAKE_GAS, TONSTAKERS_POOL, TSTON_MASTER } from '../../registry';
import { type SwapAsset, venuesOn } from '../../swap';
import { type Boc, type Network, type RawAddress, toCell, ZERO_ADDRESS } from '../../ton';
import type { Move, Note, OperationKind } from '../event';
import { COINS, outOf } from '../moves';
import { noteIn } from './notes';

export interface Order {
  to: RawAddress;
  value: bigint;
  stateInit?: Boc;
  payload?: Payload;
  /** The account's jetton whose wallet it goes to. */
  token?: Token;
}

/** What a message asks for. */
export interface Asked extends Note {
  kind: OperationKind;
  /** What its body calls it, where nothing about its recipient bears that out. */
  unproven?: OperationKind;
  move: Move;
  party?: RawAddress;
  /** The coins that are to reach `party` with a token. */
  forwarded?: bigint;
  /** The protocol that `party` is known to belong to. */
  venue?: string;
}

export interface Sender {
  address: RawAddress;
  network: Network;
}

const KINDS: Partial<Record<Payload['kind'], OperationKind>> = {
  swap: 'swap',
  stake: 'stake',
  unstake: 'unstake',
  'liquidity-deposit': 'liquidity-deposit',
  'liquidity-withdraw': 'liquidity-withdraw',
  'sale-deploy': 'listing',
  'sale-buy': 'purchase',
  'auction-bid': 'bid',
};

function exchangeAt(address: RawAddress, paidWith: SwapAsset, network: Network): string | undefined {
  return venuesOn(network).find(({ trades }) => trades.takesOrdersAt(address, paidWith))?.name;
}

function venueAt(party: RawAddress, { token }: Order, network: Network): string | undefined {
  return knownAddress(party, network)?.family ?? exchangeAt(party, token?.master ?? 'coin', network);
}

/** An exchange may take the coin in the form of a token's transfer, at a wallet of its own. No token moves. */
function asCoins(order: Order, network: Network): Order {
  const { to, payload } = order;
  if (payload?.kind !== 'jetton-transfer' || !exchangeAt(to, 'coin', network)) return order;
  return { ...order, token: undefined, payload: { ...payload, kind: 'proxy-transfer' } };
}

/** Coins travel together with their gas. This is the part of them that the order names. */
function orderedCoins({ to, value, payload }: Order): bigint | undefined {
  if (payload?.kind === 'stake') return to === TONSTAKERS_POOL ? value - STAKE_GAS : payload.amount;
  if (payload?.kind === 'swap' || payload?.kind === 'liquidity-deposit') return payload.amountIn;
  return payload?.kind === 'proxy-transfer' ? payload.amount : undefined;
}

function plainly(order: Order, sender: RawAddress): Asked {
  const { to, value, payload, token, stateInit } = order;
  const jettons = (amount: bigint): Move =>
    outOf(token ? { kind: 'jetton', token } : { kind: 'unknown-jetton' }, amount);
  const nft = outOf({ kind: 'nft', address: to }, 1n);
  switch (payload?.kind) {
    case 'jetton-transfer':
    case 'nft-transfer': {
      const move = payload.kind === 'nft-transfer' ? nft : jettons(payload.amount);
      if (payload.recipient === ZERO_ADDRESS) return { kind: 'burn', move };
      const { recipient: party, forwardAmount: forwarded } = payload;
      return { kind: 'sent', move, party, forwarded, ...noteIn(payload.forward, sender) };
    }
    case 'jetton-burn':
      return token?.master === TSTON_MASTER
        ? { kind: 'unstake', move: jettons(payload.amount), party: TONSTAKERS_POOL, venue: 'Tonstakers' }
        : { kind: 'burn', move: jettons(payload.amount) };
    case 'sbt-destroy':
      return { kind: 'burn', move: nft };
    default: {
      const ordered = orderedCoins(order) ?? 0n;
      const traits = payload && traitsOf(payload);
      const kind =
        stateInit && (traits?.idle ?? true) ? 'deploy' : (traits?.purpose ?? 'note') === 'note' ? 'sent' : 'call';
      return {
        kind,
        move: outOf(COINS, ordered > 0n && ordered <= value ? ordered : value),
        party: to,
        ...noteIn(payload, sender),
      };
    }
  }
}

/** An op-code is a claim, so an order gets its name only at an address that is known. */
function askedBy(order: Order, { address, network }: Sender): Asked {
  const plain = plainly(order, address);
  const { payload } = order;
  const told = payload && 'forward' in payload && traitsOf(payload).purpose === 'transfer' ? payload.forward : payload;
  const kind = told && KINDS[told.kind];
  if (!kind || !plain.party) return plain;
  const venue = venueAt(plain.party, order, network);
  return venue ? { ...plain, kind, venue } : { ...plain, unproven: kind };
}

/** What the messages of one transfer ask for. An NFT that goes to a sale which another of them deploys is listed. */
export function askedIn(orders: Order[], sender: Sender): Asked[] {
  const deployed = new Map(orders.flatMap(({ to, stateInit }) => (stateInit ? [[to, stateInit] as const] : [])));
  return orders.map((order) => {
    const asked = askedBy(asCoins(order, sender.network), sender);
    const stateInit = asked.move.asset.kind === 'nft' && asked.party && deployed.get(asked.party);
    return stateInit && readDeployment(toCell(stateInit)).sale ? { ...asked, kind: 'listing' } : asked;
  });
}

export const REFUND_KINDS: Partial<Record<OperationKind, OperationKind>> = {
  swap: 'swap-refund',
  stake: 'stake-refund',
  unstake: 'unstake-refund',
};
