import { type Address, comment, toNano } from '@ton/core';
import { turncoatState } from '../../contracts/opponent';
import { addressNamed, burn, call, sendJettons } from '../../unit/review/messages';
import { type Ledger, type Move, readerOf, sendFrom } from '../../unit/review/oracle';
import type { Dice } from '../../unit/review/requests';
import { quoteRoute, type Route, routesBetween, swapMessage, tradeOf, vaultOf } from './dedust';
import { BOUNCES, type Hostile, heldOf, percentOf, type World } from './world';

/** Swaps on DeDust, against an opponent who funded the LENS pool and is rich enough to move any other. */
export async function hostileSwaps(world: World): Promise<Hostile[]> {
  const { devnet, me, thief, exchange, lensPool, lens, usdt, coinPrice } = world;
  const ledger = devnet.blockchain;
  const { direct, throughCoin } = routesBetween(usdt.master, exchange.pool, lens.master, lensPool);
  // The opponent's second address.
  const provider = devnet.creator.address;
  await devnet.mintJetton(lens.master, thief, toNano(100_000_000));
  await exchange.mintUsdt(thief, 10n ** 13n);
  // A stand-in pool has no shares.
  const shares = await devnet.jettonWalletOf(lensPool, provider);

  const amountFor = (dice: Dice, { assets }: Route) =>
    percentOf(heldOf(world, assets[0]), dice.pick('percent', [0.03, 0.3, 4, 45, 80, 99]));

  function tradeFirst({ assets, pools }: Route, at: number, dollars: number): Move {
    const asset = assets[at]!;
    const { price = coinPrice, decimals = 9 } = [lens, usdt].find(({ master }) => asset?.equals(master)) ?? {};
    const amount = BigInt(Math.round(dollars / price)) * 10n ** BigInt(decimals);
    const swap = { assets: [asset], pools: [pools[at]!], trader: thief, amount, limits: [] };
    return { before: async (chain) => sendFrom(chain, thief, await swapMessage(ledger, swap)) };
  }

  async function pullLiquidity(chain: Ledger, percent: number): Promise<void> {
    const amount = percentOf(await readerOf(chain).balanceOf(provider, lensPool), percent);
    await sendFrom(chain, provider, { ...burn(shares, amount, provider), value: toNano('0.5') });
  }

  function movesAgainst(dice: Dice, route: Route): Record<string, Move> {
    const at = dice.any([...route.pools.keys()]);
    const dollars = dice.any([500, 5000, 2_000_000]);
    const moves = { [`$${dollars} is traded first in pool ${at + 1}`]: tradeFirst(route, at, dollars) };
    if (!shares || !route.pools.includes(lensPool)) return moves;
    const percent = dice.any([90, 99.9999, 100]);
    return {
      ...moves,
      [`${percent}% of the liquidity is pulled`]: { before: (chain) => pullLiquidity(chain, percent) },
    };
  }

  async function limitsFor(dice: Dice, route: Route, amount: bigint): Promise<bigint[]> {
    return (await quoteRoute(ledger, route, amount)).map((out) =>
      dice.choose({
        'a tight minimum': percentOf(out, 99),
        'a slack minimum': percentOf(out, 50),
        'a minimum of 2 units': 2n,
        'no minimum': 0n,
      }),
    );
  }

  const swapOn = (name: string, routes: Record<string, Route>, weight: number): Hostile => ({
    name,
    weight,
    async make(dice) {
      const route = dice.choose(routes);
      const amount = amountFor(dice, route);
      const limits = await limitsFor(dice, route, amount);
      const recipient = dice.any([false, false, false, true]) ? dice.choose({ 'paid to the thief': thief }) : undefined;
      const deadline = dice.choose({ '': 0, 'a deadline': ledger.now + 600 });
      const message = await swapMessage(ledger, { ...route, trader: me, amount, limits, recipient, deadline });
      const messages = [{ ...message, form: dice.choose(BOUNCES) }];
      return { messages, moves: movesAgainst(dice, route), trades: [tradeOf(route, amount)] };
    },
  });

  const falsePool = addressNamed('false pool');
  const falsePoolsLens = await devnet.mintJetton(lens.master, falsePool, toNano(1_000_000));
  await devnet.deploy({ address: falsePool, ...(await turncoatState(thief, falsePoolsLens)) });
  const turn: Move = { before: (chain) => sendFrom(chain, thief, call(falsePool)) };
  const toLens = { 'GRAM for LENS': direct['GRAM for LENS'], 'USD₮ for LENS': throughCoin['USD₮ for LENS'] };

  const shortOfGas: Hostile = {
    name: 'a swap short of gas',
    async make(dice) {
      const route = dice.choose<Route>({ ...direct, ...throughCoin });
      const amount = amountFor(dice, route);
      const limits = (await quoteRoute(ledger, route, amount)).map((out) => percentOf(out, 99));
      const gas = toNano(`${dice.between('thousandths of a GRAM', 10, 160) / 1000}`);
      const message = await swapMessage(ledger, { ...route, trader: me, amount, limits, gas });
      const messages = [{ ...message, form: dice.choose(BOUNCES) }];
      // A refund may need more gas than the swap that a preview ran.
      const moves = { '': {}, 'a large trade comes first': tradeFirst(route, 0, 2_000_000) };
      return { messages, moves, trades: [tradeOf(route, amount)] };
    },
  };

  return [
    swapOn('a swap in one pool', direct, 2),
    swapOn('a swap through two pools', throughCoin, 1),
    {
      name: 'a false pool',
      async make(dice) {
        const route = dice.choose<Route>(toLens);
        const amount = amountFor(dice, route);
        const limits = (await quoteRoute(ledger, route, amount)).map((out) => percentOf(out, 99));
        const last = dice.choose<Address>({
          'its own contract': falsePool,
          'an empty address': addressNamed('no pool'),
        });
        const pools = [...route.pools.slice(0, -1), last];
        const messages = [await swapMessage(ledger, { ...route, pools, trader: me, amount, limits })];
        return { messages, moves: { 'the pool turns': turn }, trades: [tradeOf(route, amount)] };
      },
    },
    // DeDust's vaults turn an order away unless its gas would also pay for a refund. The stand-ins have no such check.
    ...(world.isRealCode ? [shortOfGas] : []),
    {
      name: 'tokens that no vault acts on',
      async make(dice) {
        const [token, route] = dice.choose<[typeof lens, Route]>({
          'USD₮': [usdt, direct['USD₮ for GRAM']],
          LENS: [lens, direct['LENS for GRAM']],
        });
        const amount = amountFor(dice, route);
        const trades = [tradeOf(route, amount)];
        const gas = toNano(dice.pick('GRAM forwarded', ['0', '0.000000001', '0.005', '0.02', '0.05']));
        if (dice.choose({ 'an order': true, 'no order': false })) {
          const limits = (await quoteRoute(ledger, route, amount)).map((out) => percentOf(out, 99));
          const messages = [await swapMessage(ledger, { ...route, trader: me, amount, limits, gas })];
          return { messages, trades };
        }
        const to = dice.choose({ 'to the vault': await vaultOf(ledger, token.master), 'to a pool': route.pools[0]! });
        const forward = dice.choose({ '': undefined, 'a comment': comment('swap') });
        const terms = { refundTo: me, attach: '0.3', forwardAmount: gas, forward };
        return { messages: [sendJettons(token.wallet, amount, to, terms)], trades };
      },
    },
  ];
}
