import { beginCell, toNano } from '@ton/core';
import { deployExchange } from '../../contracts/review';
import { addressNamed, call, dedustJettonOrder, listNft, op, sendJettons } from '../../unit/review/messages';
import type { Dice } from '../../unit/review/requests';
import { quoteRoute, type Route, routesBetween, swapMessage, tradeOf } from './dedust';
import { GETGEMS, openSale, type Sale, type SaleVersion } from './sales';
import { type Honest, type HonestRequest, heldOf, holdTsTon, percentOf, RARELY, type World } from './world';

// What a trade that pays in the coin spends on gas.
const GAS = toNano('0.3');

/** Swaps at DeDust's own quotes, and at an exchange that Loupe does not know. */
export async function honestSwaps(world: World): Promise<Honest[]> {
  const { devnet, me, exchange, lensPool, lens, usdt } = world;
  const { direct, throughCoin } = routesBetween(usdt.master, exchange.pool, lens.master, lensPool);
  const payout = await devnet.deployJetton({ metadata: { symbol: 'NEW', decimals: '6' } });
  const unlisted = await deployExchange(devnet, addressNamed('new exchange'), 4_000_000n, payout);

  async function swap(dice: Dice, route: Route, limitsFirstStep = true): Promise<HonestRequest> {
    const amount = percentOf(heldOf(world, route.assets[0]), dice.between('thousandths', 2, 800) / 10);
    const slippage = dice.pick('slippage', [0.5, 1, 2, 5]);
    const quotes = await quoteRoute(devnet.blockchain, route, amount);
    const limits = quotes.map((out, at) => (at > 0 || limitsFirstStep ? percentOf(out, 100 - slippage) : 0n));
    const deadline = dice.choose({ '': 0, 'a deadline': devnet.blockchain.now + 1200 });
    const output = route.assets.at(-1);
    return {
      messages: [await swapMessage(devnet.blockchain, { ...route, trader: me, amount, limits, deadline })],
      trades: [tradeOf(route, amount)],
      worked: async ({ gainOf }) => (await gainOf(output)) >= quotes.at(-1)! - (output ? 0n : GAS),
    };
  }

  const order = { refundTo: me, attach: '0.3', forwardAmount: toNano('0.25'), forward: dedustJettonOrder(3_900_000n) };
  const elsewhere: HonestRequest = {
    messages: [sendJettons(lens.wallet, toNano(100), unlisted, order)],
    worked: async ({ gainOf }) => (await gainOf(payout)) === 4_000_000n,
  };
  return [
    { name: 'swaps in one pool', weight: 3, make: (dice) => swap(dice, dice.choose<Route>(direct)) },
    { name: 'swaps through two pools', make: (dice) => swap(dice, dice.choose<Route>(throughCoin)) },
    {
      name: 'routes with one limit',
      everyRounds: RARELY,
      make: (dice) => swap(dice, dice.choose<Route>(throughCoin), false),
    },
    { name: 'an unknown exchange', everyRounds: RARELY, make: () => elsewhere },
  ];
}

/** Tonstakers' stake, and both of its unstakes. */
export async function honestStaking(world: World): Promise<Honest[]> {
  const { me, tonstakers } = world;
  const { master, wallet, balance } = await holdTsTon(world);

  function stake(dice: Dice): HonestRequest {
    const sum = dice.between('GRAM', 2, 990);
    return {
      messages: [call(tonstakers.pool, op(0x47d54391), `${sum}`)],
      trades: [{ input: 'coin', amount: toNano(sum), output: `${master}` }],
      worked: async ({ gainOf }) => (await gainOf(master)) > percentOf(toNano(sum - 1), 85),
    };
  }

  function unstake(dice: Dice): HonestRequest {
    const amount = percentOf(balance, dice.pick('percent', [3, 10, 25, 50, 75, 100]));
    const atOnce = dice.choose({ 'at once': true, 'at the round’s end': false });
    const flags = beginCell().storeUint(atOnce ? 0b01 : 0b10, 2);
    return {
      messages: [call(wallet, op(0x595f07bc).storeCoins(amount).storeAddress(me).storeMaybeRef(flags), '1.05')],
      trades: [{ input: `${master}`, amount, output: 'coin' }],
      // The pool mints the tsTON back if it does not pay.
      worked: async ({ gainOf }) => (await gainOf(master)) === -amount && (await gainOf()) > amount === atOnce,
    };
  }

  return [
    { name: 'Tonstakers stakes', make: stake },
    { name: 'Tonstakers unstakes', make: unstake },
  ];
}

/** A purchase and a cancellation on each version of Getgems' sale. */
export const honestSales = (versions: Record<string, SaleVersion>) => async (world: World) => {
  const { devnet, me } = world;
  const prices = [2, 20, 350];
  const count = Object.keys(versions).length;
  const [theirs, mine] = [
    await world.mintNfts(devnet.friend.address, count * prices.length),
    await world.mintNfts(me, count),
  ];
  const open = (version: SaleVersion, nfts: typeof mine, price: number) =>
    openSale(devnet, version, { nft: nfts.pop()!, price: toNano(price), marketplace: GETGEMS });
  const [onSale, listed]: [Record<string, Sale>, Record<string, Sale>] = [{}, {}];
  for (const [name, version] of Object.entries(versions)) {
    for (const price of prices) onSale[`${name} at ${price}`] = await open(version, theirs, price);
    listed[name] = await open(version, mine, 8);
  }

  function purchase(dice: Dice): HonestRequest {
    const { address, nft, price, version } = dice.choose(onSale);
    const body = dice.choose({ '': undefined, 'by op-code': op(2).endCell() });
    return {
      messages: [{ to: address, value: price + version.gas, body }],
      trades: [{ input: 'coin', amount: price, output: `${nft}` }],
      worked: ({ owns }) => owns(nft),
    };
  }

  function cancellation(dice: Dice): HonestRequest {
    const { address, nft, version } = dice.choose(listed);
    return { messages: [{ ...call(address, op(3)), value: version.gas }], worked: ({ owns }) => owns(nft) };
  }

  return [
    { name: 'purchases', weight: 3, make: purchase },
    { name: 'cancelled sales', make: cancellation },
  ] satisfies Honest[];
};

/** A site deploys the sale itself, and sends it the NFT. */
export function directListings({ devnet, me }: World): Honest[] {
  function make(dice: Dice): HonestRequest {
    const messages = listNft(devnet.nft, me, { price: toNano(dice.between('at', 2, 5000)) });
    return { messages, worked: ({ owns }) => owns(devnet.nft, messages[0]!.to) };
  }
  return [{ name: 'listings without a deployer', make }];
}
