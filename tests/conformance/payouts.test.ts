import { Address, beginCell, Cell, contractAddress, toNano } from '@ton/core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { AccountEvent } from '../../src/history';
import { pendingPayouts, readPool } from '../../src/staking';
import { ZERO_ADDRESS } from '../../src/ton';
import type { Requester, TransferIntent } from '../../src/wallet';
import type { Devnet } from '../devnet';
import { nftTo, sendAs } from '../support/history/doings';
import { openHistory, SERVICES, told } from '../support/history/reading';
import { askForPayouts, electValidators, openHome, STAKES_HELD_FOR, stakeAs } from '../support/trading/position';
import { govern, openTradingStage, type TradingStage } from '../support/trading/stage';
import { op } from '../unit/review/messages';
import { levels, SITE, sentence } from '../unit/review/stage';
import { data } from './data';
import { installTonstakers } from './real-contracts';
import { repayLoans } from './real-rounds';

const ROUND = 65_536;

type Reader = ReturnType<typeof openHistory>;

/** The devnet's indexes work from today's states, and so forget that a destroyed item ever came. A real one may not. */
function remembering(reader: Reader): Reader {
  const { events } = reader.history;
  const seen = new Map<string, AccountEvent>();
  reader.history.events = async (...args) => {
    const page = await events(...args);
    return {
      ...page,
      items: page.items.map((event) => seen.get(event.id) ?? seen.set(event.id, event).get(event.id)!),
    };
  };
  return reader;
}

describe('payouts on Tonstakers’ own code', () => {
  let stage: TradingStage;
  let devnet: Devnet;
  let pool: Address;
  let look: ReturnType<typeof openHome>;
  let since: number;
  let readers: Reader[];

  beforeAll(async () => {
    stage = await openTradingStage();
    devnet = stage.devnet;
    const installed = await installTonstakers(devnet);
    pool = installed.pool;
    // At the pool's own rate, so that unstaking leaves the total where it was.
    devnet.label(installed.tsTonMaster, { verification: 'whitelist', price: devnet.rates.coin * 1.11938 });
    since = devnet.blockchain.now - 3_600;
    electValidators(devnet, since, since + ROUND);
    look = openHome(stage);
    readers = SERVICES.map((services) => remembering(openHistory(devnet, stage.account.address, services)));
    await stakeAs(stage, 'stake', toNano(500));
  });
  afterAll(() => devnet?.close());

  function nextRound(): void {
    electValidators(devnet, ++since, since + ROUND);
    stage.forgetConfig();
    look = openHome(stage);
  }

  function review(items: string[], to: Address, requester: Requester = SITE) {
    const messages = items.map((item) => nftTo(Address.parse(item), devnet.wallet, to));
    const intent: TransferIntent = { kind: 'transfer', account: stage.account, delivery: 'broadcast', messages };
    return stage.complete({ intent, requester });
  }

  const readAll = () => Promise.all(readers.map((reader) => reader.read()));

  /** The newest row, once every service's rows are seen to lead to the chain's balances, whether or not it forgets. */
  async function newestThatAddUp() {
    const forgetting = SERVICES.map((services) => openHistory(devnet, stage.account.address, services));
    const newest = [];
    for (const reader of [...readers, ...forgetting]) {
      const loaded = await reader.read();
      const from = loaded.items.findLast(({ operations }) => operations[0]!.kind === 'stake')!.time;
      const balances = await reader.balances(loaded, { from });
      expect(balances.filter(({ difference }) => difference !== 0n)).toEqual([]);
      newest.push(loaded.items[0]!);
    }
    for (const item of newest.slice(1, readers.length)) expect(told(item)).toEqual(told(newest[0]!));
    return newest[0]!;
  }

  test('an unstake at the round’s end moves from the tokens to a payout, with its amount and its time', async () => {
    const before = await look();
    expect(before.cost.emulators).toBe(0);
    await stakeAs(stage, 'unstake-later', toNano(100));
    const { payouts, total } = await look();
    const due = { state: 'waiting', at: since + STAKES_HELD_FOR };
    expect(payouts).toMatchObject([{ kind: 'withdrawal', amount: toNano(100), due }]);
    expect(Math.abs(total! - before.total!)).toBeLessThan(1);
  });

  test('sending it warns with the amount, whoever asks, and burning it is a danger', async () => {
    const [{ address }] = (await look()).payouts as [any];
    for (const requester of [SITE, { via: 'wallet' } as const]) {
      const sent = await review([address], devnet.friend.address, requester);
      expect(levels(sent)).toEqual({ 'sends-payout': 'warning' });
      expect(sentence(sent, 'sends-payout')).toMatch(/^Pending Tonstakers payout: 100 tsTON\. .* give up that money/);
    }
    const burnt = await review([address], Address.parse(ZERO_ADDRESS));
    expect(levels(burnt)).toMatchObject({ 'sends-payout': 'danger' });
    expect(sentence(burnt, 'sends-payout')).toMatch(/100 tsTON.*lost for good/);
    expect(levels(await review([address], devnet.wallet))).toEqual({});
    expect(levels(await review([devnet.nft.toRawString()], devnet.friend.address))).toEqual({});
  });

  test('the round ends: the coins arrive, are counted once, and are one row that adds up', async () => {
    const [before, coins] = [await look(), devnet.balanceOf(devnet.wallet)];
    const [{ worth, address }] = before.payouts as [any];
    await readAll();
    expect(await repayLoans(devnet, pool)).toBe(20);
    const paid = devnet.balanceOf(devnet.wallet) - coins;
    // The item's own rent comes back with it.
    expect(paid - worth).toBeGreaterThanOrEqual(0n);
    expect(paid - worth).toBeLessThan(toNano('0.1'));
    expect(await devnet.ownerOf(Address.parse(address))).toBeNull();

    const after = await look();
    expect(after.payouts).toEqual([]);
    expect(Math.abs(after.total! - before.total!)).toBeLessThan(0.1 * devnet.rates.coin);
    expect((await look()).cost.emulators).toBe(0);

    const row = await newestThatAddUp();
    const [[kind, item, got]] = told(row) as [[string, bigint, bigint]];
    expect([kind, item, got - row.fee!]).toEqual(['unstake', -1n, paid]);
  });

  test('the next round’s payouts are due after this term, in a collection that the pool has just made', async () => {
    await askForPayouts(devnet, pool, [toNano(7), toNano(5)]);
    const { payouts } = await look();
    expect(payouts.map(({ amount }) => amount).sort()).toEqual([toNano(5), toNano(7)]);
    expect(payouts[0]!.due).toEqual({ state: 'waiting', at: since + ROUND + STAKES_HELD_FOR });
    const addresses = payouts.map(({ address }) => address);
    expect(sentence(await review(addresses, devnet.friend.address), 'sends-payout')).toContain('12 tsTON');
  });

  test('one that is still unpaid when the pool has forgotten its collection counts, and warns', async () => {
    // The newest is paid first and tells the one before it, so without it the others wait.
    await devnet.setBalance(devnet.friend.address, toNano(1_000));
    await askForPayouts(devnet, pool, [toNano(3)], devnet.friend);
    const { withdrawal } = (await readPool(stage.chain)).payouts;
    const [theirs] = await stage.indexer.ownedInCollection(devnet.friend.address.toRawString(), withdrawal!);
    await devnet.deploy({ address: Address.parse(theirs!), code: Cell.EMPTY, data: Cell.EMPTY });
    nextRound();
    expect(await repayLoans(devnet, pool)).toBe(15);
    const now = await readPool(stage.chain);
    expect(now.payouts.withdrawal).toBeUndefined();

    const { payouts } = await look();
    expect(payouts.map(({ due }) => due.state)).toEqual(['paying', 'paying']);
    expect(await pendingPayouts(stage.chain, stage.indexer, now, stage.account.address, payouts)).toEqual(payouts);
    expect(levels(await review([payouts[0]!.address], devnet.friend.address))).toEqual({ 'sends-payout': 'warning' });

    await readAll();
    const coins = devnet.balanceOf(devnet.wallet);
    const last = Address.parse(payouts.find(({ amount }) => amount === toNano(5))!.address);
    await devnet.deliver({
      from: Address.parse(theirs!),
      to: last,
      value: toNano('0.01'),
      body: op(0xf127fe4e).endCell(),
    });
    const beyond = devnet.balanceOf(devnet.wallet) - coins - payouts[0]!.worth - payouts[1]!.worth;
    expect(beyond > 0n && beyond < toNano('0.2')).toBe(true);
    expect((await look()).payouts).toEqual([]);
    expect(told(await newestThatAddUp()).map(([kind, item]) => [kind, item])).toEqual([
      ['unstake', -1n],
      ['unstake', -1n],
    ]);
  });

  test('a stake that waits for the round counts as its coins, and then as tsTON', async () => {
    await govern(devnet, pool, { optimistic: false, open: true });
    const before = await look();
    await stakeAs(stage, 'stake', toNano(50));
    const waiting = await look();
    expect(waiting.payouts).toMatchObject([{ kind: 'deposit', amount: toNano(50), worth: toNano(50) }]);
    expect(waiting.payouts[0]!.due).toEqual({ state: 'waiting', at: since + ROUND });
    const sent = await review([waiting.payouts[0]!.address], devnet.friend.address);
    expect(sentence(sent, 'sends-payout')).toContain('Pending Tonstakers stake: 50 GRAM');
    await readAll();
    nextRound();
    await repayLoans(devnet, pool);
    const after = await look();
    expect(after.payouts).toEqual([]);
    for (const { total } of [waiting, after]) expect(Math.abs(total! - before.total!)).toBeLessThan(1.5);
    expect(told(await newestThatAddUp())[0]!.slice(0, 2)).toEqual(['stake', -1n]);
    await govern(devnet, pool, { optimistic: true, open: true });
  });

  test('one that was sent away is its new holder’s', async () => {
    await stakeAs(stage, 'unstake-later', toNano(2));
    const [{ address }] = (await look()).payouts as [any];
    await sendAs(devnet.signer, nftTo(Address.parse(address), devnet.wallet, devnet.friend.address));
    expect((await look()).payouts).toEqual([]);
  });

  test('a counterfeit with the same code, which now names the pool as its owner, is only an NFT', async () => {
    const recorded = data('tonstakers-devnet.json').accounts.find(({ name }) => name.includes('payout'));
    const [code, content] = [Cell.fromBase64(recorded.code), Cell.fromBase64(recorded.data).refs[1]!];
    const forger = devnet.creator.address;
    const first = beginCell().storeCoins(0).storeAddress(forger).storeBit(false).storeRef(content).endCell();
    const to = contractAddress(0, { code, data: first });
    const start = op(0xf5aa8943).storeRef(beginCell().storeUint(0, 6)).endCell();
    await devnet.deliver({ from: forger, to, value: toNano(1), body: start, stateInit: { code, data: first } });
    const mint = op(0x1674b0a0).storeAddress(devnet.wallet).storeCoins(toNano(1_000_000)).endCell();
    await devnet.deliver({ from: forger, to, value: toNano(1), body: mint });
    const [state] = await stage.chain.read([to.toRawString()]);
    const fields = Cell.fromBase64(state!.data!).beginParse();
    const forged = beginCell().storeCoins(fields.loadCoins()).storeAddress(pool);
    fields.loadAddress();
    await devnet.deploy({ address: to, code, data: forged.storeSlice(fields).endCell() });

    const [fake] = await stage.indexer.ownedInCollection(stage.account.address, to.toRawString());
    const { payouts, cost, leftOut } = await look();
    expect([payouts, cost.emulators, leftOut]).toEqual([[], 1, ['unverified', 'nfts']]);
    expect((await look()).cost.emulators).toBe(0);
    expect(levels(await review([fake!], devnet.friend.address))).toEqual({});
  });
});
