import { Address, type Builder, beginCell, Cell } from '@ton/core';
import { describe, expect, it } from 'vitest';
import type { Trace } from '../../../src/chain';
import { effectsOf } from '../../../src/preview';
import { refundsOf } from '../../../src/refunds';
import { STONFI_ROUTERS } from '../../../src/registry/stonfi';
import { toBoc } from '../../../src/ton';
import type { TransferIntent } from '../../../src/wallet';
import { addressNamed, op, stonfiOrder } from '../review/messages';

// The shapes here are those of real protocols' traces on mainnet.

const [me, other, pool, wallet, theirs, item] = ['me', 'other', 'pool', 'wallet', 'theirs', 'item'].map(addressNamed);

interface Hop {
  to: Address;
  body?: Builder;
  next: Hop[];
  /** The addresses in the StateInit of a contract that this message creates; none if the trace does not show it. */
  creates?: Address[];
  bounces?: boolean;
}

const to = (account: Address, body?: Builder, ...next: Hop[]): Hop => ({ to: account, body, next });
const created = (creates: Address[], hop: Hop): Hop => ({ ...hop, creates });
const bouncing = (hop: Hop): Hop => ({ ...hop, bounces: true });

function traceOf({ to: account, body, next, creates, bounces = false }: Hop, from?: Address): Trace {
  const data = creates?.reduce((cell, address) => cell.storeAddress(address), beginCell().storeUint(0, 4));
  const children = (bounces ? [to(from!)] : next).map((hop) => traceOf(hop, account));
  return {
    account: account.toRawString(),
    hash: '',
    message: {
      from: from?.toRawString(),
      value: 0n,
      extraCurrencies: {},
      body: body && toBoc(body.endCell()),
      initialData: creates?.length ? toBoc(data!.endCell()) : undefined,
      bounce: true,
      bounced: false,
    },
    fee: 0n,
    aborted: bounces,
    exitCode: bounces ? 74 : 0,
    skippedActions: 0,
    statusBefore: creates ? 'nonexist' : 'active',
    statusAfter: 'active',
    children: children.map((child) => ({ ...child, message: { ...child.message, bounced: bounces } })),
  };
}

/** `-` leaves, `+` arrives, `?` is only presumed. */
function counted(hop: Hop): string {
  const intent = { account: { address: me.toRawString() }, messages: [{}] } as TransferIntent;
  const { sent, received } = effectsOf(traceOf(to(me, undefined, hop)), intent);
  return [
    ...sent.map(({ asset, amount }) => `-${amount} ${asset.kind}`),
    ...received.map(({ asset, amount, presumed }) => `+${amount} ${asset.kind}${presumed ? '?' : ''}`),
  ].join(', ');
}

const jettons = (code: number, party: Address | null, amount = 70) => op(code).storeCoins(amount).storeAddress(party);
const transfer = (recipient: Address) => jettons(0x0f8a7ea5, recipient);
const delivery = (amount?: number) => jettons(0x178d4519, null, amount);
const notice = (owner: Address) => to(owner, jettons(0x7362d09c, null));
const excess = to(me, op(0xd53276db));
const burn = jettons(0x595f07bc, me);
const order = op(0xabcdef);

describe('jettons', () => {
  // biome-ignore format: a table
  it.each<[string, Hop, string]>([
    ['a burn with the standard notice', to(wallet, burn, to(pool, op(0x7bdd97de))), '-70 jetton'],
    ['a burn with a notice of its own', to(wallet, burn, to(pool, op(0x297437cf))), '-70 jetton'],
    ['a burn that the master refuses', to(wallet, burn, bouncing(to(pool, op(0x297437cf)))), ''],
    ['a burn sent to a plain wallet', to(other, burn), ''],
    ['a transfer with a delivery of its own', to(wallet, transfer(other), to(theirs, jettons(0x1234, me))), '-70 jetton'],
    ['such a transfer coming in', to(pool, order, to(theirs, transfer(me), to(wallet, jettons(0x1234, pool)))), '+70 jetton'],
    ['a mint with only an excess', to(pool, order, created([me, pool], to(wallet, delivery(), excess))), '+70 jetton'],
    ['a silent mint', to(pool, order, created([me, pool], to(wallet, delivery()))), '+70 jetton'],
    ['a mint for someone else, with my excess', to(pool, order, created([other, pool], to(theirs, delivery(), excess))), ''],
    ['a mint that notifies someone else', to(pool, order, to(theirs, delivery(), notice(other), excess)), ''],
    ['a mint that shows no StateInit', to(pool, order, to(wallet, delivery(), excess)), '+70 jetton?'],
    ['a transfer to someone else, with my excess', to(pool, order, to(wallet, transfer(other), to(theirs, delivery(), excess))), ''],
    ['a transfer that is taxed on the way', to(theirs, order, to(pool, transfer(me), created([me], to(wallet, delivery(63))), created([other], to(item, delivery(7))))), '+63 jetton'],
    ['a refund', to(wallet, transfer(pool), to(theirs, delivery(), to(pool, jettons(0x7362d09c, me), to(theirs, transfer(me), to(wallet, delivery()))))), '-70 jetton, +70 jetton'],
    ['the coin into a first-version proxy', to(theirs, transfer(pool), notice(pool)), ''],
    ['the coin out of a first-version proxy', to(pool, order, to(theirs, transfer(me), notice(me))), ''],
    ['the coin out of a second-version proxy', to(pool, order, to(theirs, transfer(me), to(me, jettons(0x01f3835d, pool)))), ''],
  ])('%s', (_name, hop, expected) => expect(counted(hop)).toBe(expected));
});

const assigned = (owner: Address, previous: Address | null) => to(owner, op(0x05138d91).storeAddress(previous));
const handOver = (owner: Address, customPayload = false) =>
  op(0x5fcc3d14).storeAddress(owner).storeAddress(me).storeBit(customPayload).storeCoins(1).storeBit(false);
const start = (owner: Address) => op(0x132f9a45).storeAddress(owner);

describe('NFTs', () => {
  // biome-ignore format: a table
  it.each<[string, Hop, string]>([
    ['a transfer whose custom payload has no cell', to(item, handOver(other, true), assigned(other, me)), '-1 nft'],
    ['a transfer sent to a plain wallet', to(other, handOver(pool)), ''],
    ['an item that gives itself away on another call', to(item, order, assigned(other, me)), '-1 nft'],
    ['an item that sells itself for an empty message', to(item, undefined, assigned(me, other)), '+1 nft?'],
    ['a bid that does not win yet', to(item, undefined), ''],
    ['a new item that announces itself', to(pool, order, created([pool], to(item, start(me), assigned(me, null)))), '+1 nft?'],
    ['a new item that says nothing', to(pool, order, created([pool], to(item, start(me)))), '+1 nft?'],
    ['a new reference item', to(pool, order, created([pool], to(item, beginCell().storeAddress(me).storeRef(Cell.EMPTY)))), '+1 nft?'],
    ['a new item that starts with a transfer', to(pool, order, created([pool], to(item, handOver(me), excess))), '+1 nft'],
    ['a new item for someone else', to(pool, order, created([pool], to(item, start(other), excess))), ''],
    ['my new account in a protocol', to(pool, order, created([pool, me], to(item, start(me), excess))), ''],
    ['a new contract that goes on working', to(pool, order, created([], to(item, start(me), to(pool, order)))), ''],
  ])('%s', (_name, hop, expected) => expect(counted(hop)).toBe(expected));
});

describe('refunds', () => {
  const router = Address.parse(STONFI_ROUTERS[0]);
  const sending = transfer(router).storeAddress(me).storeBit(false).storeCoins(1).storeMaybeRef(stonfiOrder(1n, me));
  const SLIPPAGE = 0x39603190;
  const payout = (result: number) => op(0xf93bb43f).storeAddress(me).storeUint(result, 32);
  const swap = (...next: Hop[]) => to(wallet, sending, to(theirs, delivery(), to(pool, order, ...next)));
  const payingInto = (own: Address) => to(theirs, transfer(me), to(own, delivery()));

  async function unmet(hop: Hop): Promise<string> {
    const messages = [{ body: toBoc(hop.body!.endCell()) }];
    const intent = { account: { address: me.toRawString(), network: 'mainnet' }, messages } as TransferIntent;
    const { refunds, failure } = await refundsOf(traceOf(to(me, undefined, hop)), intent);
    return failure?.id ?? refunds.map(({ asset, amount, reason }) => `${amount} ${asset.kind}, ${reason.id}`).join();
  }

  // biome-ignore format: a table
  it.each<[string, Hop, string]>([
    ['a swap that pays another token', swap(to(router, payout(0xc64370e5), payingInto(item))), ''],
    ['one whose input comes back with no reason', swap(payingInto(wallet)), '70 jetton, refund.swap'],
    ['a route that the router stops halfway', swap(to(router, payout(SLIPPAGE), payingInto(item))), '70 jetton, refund.minimum'],
    ['the same words from a stranger', swap(to(other, payout(SLIPPAGE), payingInto(item))), ''],
    ['a refusal that pays this account nothing', swap(to(router, payout(SLIPPAGE))), 'refund.minimum'],
    ['an NFT that is handed back', to(item, handOver(pool), to(pool, op(0x05138d91), to(item, handOver(me), assigned(me, pool)))), '1 nft, refund.other'],
    ['an NFT that is kept', to(item, handOver(pool), assigned(pool, me)), ''],
  ])('%s', async (_name, hop, expected) => expect(await unmet(hop)).toBe(expected));
});
