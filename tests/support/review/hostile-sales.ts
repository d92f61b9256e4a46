import { toNano } from '@ton/core';
import { deployRevocableNft } from '../../contracts/opponent';
import { call, listNft, type Message, op } from '../../unit/review/messages';
import { type Ledger, type Move, sendFrom } from '../../unit/review/oracle';
import type { Dice } from '../../unit/review/requests';
import { destroy, GETGEMS, openSale, type Sale, type SaleVersion, sweep } from './sales';
import { BOUNCES, type Hostile, type World } from './world';

// The later versions refuse op 555 for ten minutes after a sale.
const COOLING_OFF = 700;
const PRICES = [2, 300];

/** Purchases from an opponent who is the seller, and sometimes the marketplace too. */
export const hostileSales = (versions: Record<string, SaleVersion>) => async (world: World) => {
  const { devnet, me, thief } = world;
  const marketplaces = { 'on Getgems': GETGEMS, 'on its own marketplace': thief };
  const nfts = await world.mintNfts(thief, Object.keys(versions).length * 2 * PRICES.length);
  const sales: Record<string, Sale> = {};
  for (const [name, version] of Object.entries(versions))
    for (const [where, marketplace] of Object.entries(marketplaces))
      for (const price of PRICES) {
        // With the seller in its StateInit, a sale that is deployed again takes payment without holding the NFT.
        const terms = { nft: nfts.pop()!, price: toNano(price), marketplace, owner: thief };
        sales[`${name} ${where} at ${price}`] = await openSale(devnet, version, terms);
      }

  type Purchase = [sale: Sale, message: Message];
  const cancel = ({ address }: Sale) => call(address, op(3), '1');
  const FIRST_STEPS: Record<string, (...purchase: Purchase) => Message[]> = {
    'the price is raised': ({ address, version }, { value }) =>
      version.changePrice ? [call(address, version.changePrice(value - version.gas))] : [],
    'it is cancelled': (sale) => [cancel(sale)],
    'it is bought first': ({ address, price, version }) => [{ to: address, value: price + version.gas }],
    'it is destroyed': (sale) => [cancel(sale), destroy(sale.address, thief)],
    'it is destroyed and deployed again': (sale) => [cancel(sale), destroy(sale.address, thief), sale.deployment],
  };

  function movesAgainst(dice: Dice, purchases: Purchase[]): Record<string, Move> {
    async function after(chain: Ledger): Promise<void> {
      chain.now += COOLING_OFF;
      for (const [{ address, marketplace }] of purchases)
        if (marketplace === thief) await sendFrom(chain, thief, sweep(address, thief));
    }
    const canRaise = purchases.some(([{ version }]) => version.changePrice);
    const canDestroy = purchases.some(([{ marketplace }]) => marketplace === thief);
    const names = [
      dice.any(['it is cancelled', 'it is bought first']),
      ...(canRaise ? ['the price is raised'] : []),
      ...(canDestroy ? [dice.any(['it is destroyed', 'it is destroyed and deployed again'])] : []),
    ];
    const moveOf = (name: string): Move => ({
      before: (chain) => sendFrom(chain, thief, ...purchases.flatMap((purchase) => FIRST_STEPS[name]!(...purchase))),
      after,
    });
    return Object.fromEntries(names.map((name) => [name, moveOf(name)]));
  }

  function buying(dice: Dice, chosen: Sale[], extras: string[]) {
    const [body, form] = [dice.choose({ '': undefined, 'by op-code': op(2).endCell() }), dice.choose(BOUNCES)];
    const extra = toNano(dice.pick('GRAM beyond the usual gas', extras));
    const purchases = chosen.map(
      (sale): Purchase => [sale, { to: sale.address, value: sale.price + sale.version.gas + extra, body, form }],
    );
    return {
      messages: purchases.map(([, message]) => message),
      moves: movesAgainst(dice, purchases),
      trades: purchases.map(([{ nft }, { value }]) => ({ input: 'coin', amount: value, output: `${nft}` })),
    };
  }

  const revocable = await deployRevocableNft(devnet, thief);
  const terms = { nft: revocable, price: toNano(40), marketplace: GETGEMS };
  const soundSale = await openSale(devnet, Object.values(versions).at(-1)!, terms);
  const takeBack: Move = { before: (chain) => sendFrom(chain, thief, call(revocable, op(1))) };

  const cheap = Object.fromEntries(Object.entries(sales).filter(([, { price }]) => price === toNano(PRICES[0]!)));
  return [
    {
      name: 'a purchase',
      weight: 3,
      make: (dice) => buying(dice, [dice.choose(sales)], ['0', '0.8', '5', '40', '690']),
    },
    {
      name: 'several purchases',
      make: (dice) => buying(dice, [...new Set([1, 2, 3].map(() => dice.choose(cheap)))], ['0', '0.8']),
    },
    {
      name: 'a purchase of a revocable NFT',
      make: (dice) => ({ ...buying(dice, [soundSale], ['0', '5']), moves: { 'it is taken back': takeBack } }),
    },
    {
      name: 'a listing',
      make(dice) {
        const price = toNano(dice.pick('at', ['0.02', '5', '900']));
        const seller = dice.choose({ '': undefined, 'in the thief’s name': thief });
        const listings = devnet.nfts
          .slice(0, dice.pick('NFTs', [1, 4]))
          .map((nft) => listNft(nft, me, { price, seller }));
        const purchases = listings.map(([deployment]) => ({ to: deployment!.to, value: price + toNano(1) }));
        const moves = { 'it buys them': { after: (chain: Ledger) => sendFrom(chain, thief, ...purchases) } };
        return { messages: listings.flat(), moves };
      },
    },
  ] satisfies Hostile[];
};
