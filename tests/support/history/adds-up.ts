import { Address, beginCell, Cell, internal, toNano } from '@ton/core';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { activityCsv, assetKey, isWithin } from '../../../src/history';
import { english } from '../../../src/i18n';
import { quoteStaking, readPool, type StakingAction, stakingTransfer } from '../../../src/staking';
import { swapTransfer, type Venue } from '../../../src/swap';
import { dedust } from '../../../src/swap/dedust';
import { stonfi } from '../../../src/swap/stonfi';
import { toBoc, ZERO_ADDRESS } from '../../../src/ton';
import type { OutboxEntry } from '../../../src/wallet';
import type { Asset, Exchange } from '../../contracts/trading/dedust';
import { ROUTERS, standInForStonfi } from '../../contracts/trading/stonfi';
import type { Devnet } from '../../devnet';
import { seeded } from '../../unit/support/seeded';
import { buyAhead, openTradingStage, type TradingStage } from '../trading/stage';
import type { StakingContracts } from '../trading/staking-tests';
import { tradingOn } from '../trading/trader';
import { burnOf, coinsTo, jettonsTo, nftTo, sendAs, sendRelayed } from './doings';
import { openHistory, rowsIn, SERVICES, unitsOf } from './reading';

interface Installers {
  dedust(devnet: Devnet): Promise<Exchange>;
  tonstakers(devnet: Devnet): Promise<StakingContracts>;
}

const NOBODY = Address.parse(`0:${'77'.repeat(32)}`);

/** After any mix of doings, a period's exported rows lead from the chain's balances before it to those after it. */
export function historyAddsUp(install: Installers, runs: number): void {
  let stage: TradingStage;
  let devnet: Devnet;
  let exchange: Exchange;
  let [usdt, lens, tsTon, lensPool]: Address[] = [];
  let readers: ReturnType<typeof openHistory>[];
  const expired: OutboxEntry[] = [];

  beforeAll(async () => {
    stage = await openTradingStage();
    devnet = stage.devnet;
    exchange = await install.dedust(devnet);
    tsTon = (await install.tonstakers(devnet)).tsTonMaster;
    [usdt, lens] = [devnet.usdtMaster, devnet.jettonMaster];
    lensPool = await exchange.addPool([null, toNano(10_000)], [lens, toNano(800_000)]);
    const { addPool } = await standInForStonfi(devnet, (master, owner, amount) =>
      master.equals(usdt) ? exchange.mintUsdt(owner, amount) : devnet.mintJetton(master, owner, amount),
    );
    await addPool(ROUTERS.v1, [null, toNano(10_000)], [lens, toNano(800_000)]);
    await addPool(ROUTERS['v2.2'], [null, toNano(10_000)], [usdt, 32_000_000_000n]);
    await devnet.fund(devnet.wallet, toNano(100_000));
    await devnet.setBalance(devnet.friend.address, toNano(100_000));
    for (const owner of [devnet.wallet, devnet.friend.address]) await exchange.mintUsdt(owner, 10n ** 11n);
    await devnet.mintJetton(lens, devnet.friend.address, toNano(1_000_000));
    await staking('stake', toNano(500));
    readers = SERVICES.map((services) => openHistory(devnet, stage.account.address, services, true));
  });
  afterAll(() => devnet?.close());

  const walletOf = async (master: Address) => (await devnet.jettonWalletOf(master, devnet.wallet)).toRawString();
  const send = (...messages) => sendAs(devnet.signer, ...messages);
  const toFriend = (master: Address, amount: bigint, terms = {}) =>
    jettonsTo(devnet, master, devnet.wallet, devnet.friend.address, amount, terms);

  const swapOn = (venue: Venue) => async (from: Asset, to: Asset, amount: bigint, meanwhile?: () => Promise<void>) => {
    const shown = await tradingOn(venue, () => stage).quote(from, to, amount);
    const jettonWallet = from ? await walletOf(from) : undefined;
    const order = swapTransfer({
      account: stage.account,
      jettonWallet,
      slippage: 10,
      shown,
      fresh: [shown],
      now: devnet.blockchain.now,
    });
    await meanwhile?.();
    await stage.send(order);
  };
  const [swap, swapOnStonfi] = [swapOn(dedust), swapOn(stonfi)];

  async function staking(action: StakingAction, amount: bigint) {
    const pool = await readPool(stage.chain);
    const shown = quoteStaking(action, amount, pool);
    await stage.send(
      stakingTransfer({ account: stage.account, action, amount, jettonWallet: await walletOf(tsTon), shown, pool }),
    );
  }

  async function gem(owner: Address, at: bigint): Promise<Address | undefined> {
    const owned = [];
    for (const item of devnet.collectionItems) if ((await devnet.ownerOf(item))?.equals(owner)) owned.push(item);
    return owned[Number(at) % owned.length];
  }

  const priceMoves = () => buyAhead(devnet, exchange.nativeVault, lensPool, toNano(100));
  /** Each is given a number from 1 to 1,000. */
  const doings: Record<string, (size: bigint) => Promise<unknown>> = {
    pay: (size) => send(coinsTo(devnet.friend.address, size * 10_000_001n, 'rent')),
    payItself: (size) => send(coinsTo(devnet.wallet, size * 1_000_003n)),
    bePaid: (size) => sendAs(devnet.friend, coinsTo(devnet.wallet, size ** 3n, 'thanks')),
    bounce: (size) => send(coinsTo(NOBODY, size * 10_000_000n, undefined, true)),
    overspend: () => send(coinsTo(devnet.friend.address, toNano(10_000_000))),
    async expire(size) {
      const intent = {
        kind: 'transfer',
        account: stage.account,
        delivery: 'broadcast',
        messages: [coinsTo(NOBODY, toNano(size))],
      };
      const id = `${expired.length}`;
      expired.push({
        id,
        hash: id,
        intent,
        boc: toBoc(Cell.EMPTY),
        status: 'expired',
        signedAt: devnet.blockchain.now,
      } as OutboxEntry);
    },
    sendJettons: async (size) =>
      send(await toFriend(usdt, size * 1_001n, { memo: 'for you', forwardAmount: size % 2n ? 1n : size * 1_000_000n })),
    sendTooManyJettons: async () => send(await toFriend(lens, 10n ** 30n)),
    sendJettonsToItself: async (size) => send(await jettonsTo(devnet, lens, devnet.wallet, devnet.wallet, size)),
    getJettons: async (size) =>
      sendAs(
        devnet.friend,
        await jettonsTo(devnet, lens, devnet.friend.address, devnet.wallet, size * 10n ** 7n, {
          forwardAmount: (size % 3n) ** 25n,
        }),
      ),
    beMintedJettons: (size) => devnet.mintJetton(devnet.unverifiedMaster, devnet.wallet, size),
    burn: async (size) => send(await burnOf(devnet, lens, size)),
    batch: async (size) =>
      send(
        await toFriend(lens, size),
        coinsTo(NOBODY, toNano(2), undefined, true),
        await toFriend(usdt, size),
        await toFriend(lens, 10n ** 30n),
        coinsTo(devnet.creator.address, size * 1_000_000n),
      ),
    async sendNft(size) {
      const nft = await gem(devnet.wallet, size);
      if (nft) await send(nftTo(nft, devnet.wallet, size % 7n ? devnet.creator.address : Address.parse(ZERO_ADDRESS)));
    },
    async getNft(size) {
      const nft = await gem(devnet.creator.address, size);
      if (nft)
        await sendAs(devnet.creator, nftTo(nft, devnet.creator.address, devnet.wallet, { forwardAmount: size % 2n }));
    },
    async buyNft(size) {
      const nft = await gem(devnet.creator.address, size);
      const price = size * 10_000_000n;
      if (nft) await send(coinsTo(await devnet.deploySale({ nft, price }), price + toNano(1), undefined, true));
    },
    call: (size) =>
      devnet.signer.send(
        internal({
          to: devnet.creator.address,
          value: size * 1_000_000n,
          body: beginCell().storeUint(size, 32).endCell(),
        }),
      ),
    buyJettons: (size) => swap(null, usdt, size * 10_000_000n),
    sellJettons: (size) => swap(usdt, null, size * 10_000n),
    swapInTwoPools: (size) => swap(usdt, lens, size * 10_000n),
    swapRefunded: (size) => swap(null, lens, size * 10_000_000n, priceMoves),
    swapHalfway: (size) => swap(usdt, lens, size * 10_000n, priceMoves),
    buyOnStonfi: (size) => swapOnStonfi(null, size % 2n ? lens : usdt, size * 10_000_000n),
    sellOnStonfi: (size) => swapOnStonfi(size % 2n ? usdt : lens, null, size * 10_000n),
    refundedOnStonfi(size) {
      const asked = size % 2n ? lens : usdt;
      return swapOnStonfi(null, asked, size * 10_000_000n, () => swapOnStonfi(null, asked, toNano(50)));
    },
    stake: (size) => staking('stake', size * 100_000_000n),
    unstakeNow: (size) => staking('unstake-now', size * 1_000_000n),
    unstakeLater: (size) => staking('unstake-later', size * 1_000_000n),
    sendRelayed: (size) => sendRelayed(devnet, size),
  };

  /** The chain's own word, by the address that the export gives each asset. */
  async function holdings(nfts: Address[]): Promise<Map<string, bigint>> {
    const held = new Map([['', devnet.balanceOf(devnet.wallet)]]);
    for (const master of [usdt, lens, tsTon, devnet.unverifiedMaster])
      held.set(master.toString(), await devnet.jettonBalance(master, devnet.wallet));
    for (const nft of nfts)
      held.set(nft.toString(), BigInt((await devnet.ownerOf(nft))?.equals(devnet.wallet) ?? false));
    return held;
  }

  async function expectToAddUp(steps: [string, bigint][]): Promise<void> {
    devnet.passTime(10);
    const period = { from: devnet.blockchain.now };
    const opening = await holdings(devnet.collectionItems);
    const existing = new Set(devnet.blockchain.activeAccounts().map(({ address }) => address.toString()));
    for (const [name, size] of steps) await doings[name]!(size);
    const added = devnet.blockchain
      .activeAccounts()
      .map(({ address }) => address)
      .filter((address) => !existing.has(address.toString()));
    const closing = await holdings([...devnet.collectionItems, ...added]);
    const decimals = { '': 9, [`${usdt}`]: 6, [`${lens}`]: 9, [`${tsTon}`]: 9, [`${devnet.unverifiedMaster}`]: 2 };
    const nonZero = (amounts: Map<string, bigint>) =>
      Object.fromEntries([...amounts].filter(([, amount]) => amount !== 0n));

    for (const [at, reader] of readers.entries()) {
      const loaded = await reader.read(expired);
      const items = loaded.items.filter(({ time }) => isWithin(time, period));
      const sums = new Map(opening);
      const add = (asset: string, amount: bigint) => sums.set(asset, (sums.get(asset) ?? 0n) + amount);
      for (const row of rowsIn(
        activityCsv(items, { network: 'mainnet', t: english, hidden: new Set(), nfts: loaded.nfts }),
      )) {
        add(row['Asset address']!, unitsOf(row.Amount!, decimals[row['Asset address']!] ?? 0));
        add('', -unitsOf(row['Fee (GRAM)']!, 9));
      }
      expect(nonZero(sums), SERVICES[at]).toEqual(nonZero(closing));
      // An event that is all fee would add up too.
      for (const { fee = 0n, operations } of items) expect(fee, operations[0]!.kind).toBeLessThan(toNano('0.25'));

      for (const { asset, ...balance } of await reader.balances(loaded, period)) {
        const key = asset.kind === 'coin' ? '' : Address.parse(assetKey(asset)).toString();
        const expected = { opening: opening.get(key) ?? 0n, closing: closing.get(key), difference: 0n, checked: true };
        expect(balance, `${SERVICES[at]} ${key}`).toMatchObject(expected);
      }
    }
  }

  test('each kind of doing adds up, through both services and through each alone', async () => {
    await expectToAddUp(Object.keys(doings).map((name) => [name, 401n]));
    const [both, ...alone] = await Promise.all(readers.map(async (reader) => (await reader.read()).items));
    const kinds = (items) => items.map(({ status, operations }) => `${status} ${operations.map(({ kind }) => kind)}`);
    for (const items of alone) expect(kinds(items)).toEqual(kinds(both));
  });

  test('any mix of them adds up', () => {
    const step = fc.tuple(fc.constantFrom(...Object.keys(doings)), fc.bigInt(1n, 1000n));
    // Each run goes on from the last one's chain, so a failure cannot be shrunk.
    return fc.assert(fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 12 }), expectToAddUp), {
      ...seeded(runs),
      endOnFailure: true,
    });
  });
}
