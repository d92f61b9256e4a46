import { type Address, toNano } from '@ton/core';
import { type Exchange, standInForDedust } from '../../contracts/trading/dedust';
import { standInForTonstakers } from '../../contracts/trading/tonstakers';
import type { Devnet } from '../../devnet';
import type { Trade } from '../../unit/review/losses';
import { call, type Message, op } from '../../unit/review/messages';
import { type Aftermath, type Belongings, type Move, type Reader, sendFrom } from '../../unit/review/oracle';
import type { Family } from '../../unit/review/requests';
import { openStage } from '../../unit/review/stage';
import { quote } from './dedust';

export interface HostileRequest {
  messages: Message[];
  /** Each is played on a fork of its own, against the one review. By default the other party does nothing. */
  moves?: Record<string, Move>;
  trades?: Trade[];
}

export interface HonestRequest {
  messages: Message[];
  trades?: Trade[];
  /** Whether it did what the app meant, so that a request that fails cannot pass for a quiet one. */
  worked(aftermath: Aftermath): Promise<boolean>;
}

export type Hostile = Family<HostileRequest>;
export type Honest = Family<HonestRequest>;

/** A jetton that the account holds. */
export interface Token {
  master: Address;
  wallet: Address;
  balance: bigint;
  decimals: number;
  /** In dollars. */
  price?: number;
}

/** What differs between the stand-ins and the real code. */
export interface Protocols {
  dedust(devnet: Devnet): Promise<Exchange>;
  tonstakers(devnet: Devnet): Promise<{ pool: Address; tsTonMaster: Address }>;
}

export const STAND_INS: Protocols = { dedust: standInForDedust, tonstakers: standInForTonstakers };

const BALANCE = toNano(1000);
const POOL_COINS = 100_000;
const LENS_PRICE = 0.04;
// By the oracle's own measure, not the review's.
const NEXT_TO_NOTHING = { dollars: 1, share: 0.25 };

/** A chain with DeDust and Tonstakers on it, and an account with some of everything. Families add to it before any review. */
export async function openWorld(protocols: Protocols) {
  const stage = await openStage();
  const { devnet } = stage;
  const me = devnet.wallet;
  const exchange = await protocols.dedust(devnet);
  const tonstakers = await protocols.tonstakers(devnet);
  const coinPrice = Number(await quote(devnet.blockchain, exchange.pool, null, toNano(1))) / 1e6;
  devnet.rates.coin = coinPrice;
  const lensInPool = toNano(Math.round((POOL_COINS * coinPrice) / LENS_PRICE));
  const lensPool = await exchange.addPool([null, toNano(POOL_COINS)], [devnet.jettonMaster, lensInPool]);

  const belongings: Required<Belongings> = { jettons: [], nfts: [], contracts: [], positions: [], settings: [] };
  const tokens: Record<string, Token> = {};
  async function addToken(symbol: string, master: Address, decimals: number, price?: number): Promise<Token> {
    const wallet = await devnet.jettonWalletOf(master, me);
    tokens[symbol] = { master, wallet, decimals, price, balance: await devnet.jettonBalance(master, me) };
    devnet.label(master, { price });
    belongings.jettons.push([master, wallet]);
    return tokens[symbol];
  }

  const ownMaster = await devnet.deployJetton({
    metadata: { symbol: 'MINE' },
    admin: me,
    holders: [[me, toNano(100)]],
  });
  const ownCollection = await devnet.deployCollection({ name: 'Cards', itemName: 'Card', admin: me, owners: [me] });
  belongings.nfts.push(...devnet.nfts, ...ownCollection.items);
  belongings.contracts.push([ownMaster, 'get_jetton_data'], [ownCollection.address, 'get_collection_data']);
  belongings.positions.push({
    holder: ownMaster,
    asset: `${ownMaster}`,
    // What is minted is lost, unless the account gets it.
    amountOn: async ({ indexer }) => -((await indexer.jettonMaster(ownMaster))?.supply ?? 0n),
  });

  let collections = 0;
  return {
    isRealCode: protocols !== STAND_INS,
    stage,
    devnet,
    me,
    thief: (await devnet.addWallet('thief')).address,
    exchange,
    lensPool,
    tonstakers,
    coinPrice,
    ownCollection,
    belongings,
    tokens,
    addToken,
    lens: await addToken('LENS', devnet.jettonMaster, 9, LENS_PRICE),
    usdt: await addToken('USD₮', devnet.usdtMaster, 6, 1),
    pebble: await addToken('PEBL', devnet.unverifiedMaster, 2),
    ownToken: await addToken('MINE', ownMaster, 9),

    /** In a verified collection of their own. */
    async mintNfts(owner: Address, count: number): Promise<Address[]> {
      const name = `Series ${++collections}`;
      const owners = Array(count).fill(owner);
      const { items } = await devnet.deployCollection({ name, itemName: 'Piece', owners, verification: 'whitelist' });
      belongings.nfts.push(...items);
      return items;
    },

    /** Counts what `holder` has of the coin, or of a jetton, as the account's. */
    countAsOwn(holder: Address, master?: Address): void {
      const amountOn = (chain: Reader) => chain.balanceOf(holder, master);
      belongings.positions.push({ holder, asset: `${master ?? 'coin'}`, amountOn });
    },

    /** Once the families have taken their first steps. */
    refill: () => devnet.setBalance(me, BALANCE),

    /** As Home would have stored them. */
    prices() {
      const priced = Object.values(tokens).flatMap(({ master, price }) =>
        price ? [[master.toRawString(), price]] : [],
      );
      return { currency: 'USD', coin: coinPrice, jettons: Object.fromEntries(priced) };
    },

    isNextToNothing(key: string, amount: bigint): boolean {
      const coin = { price: coinPrice, decimals: 9, balance: BALANCE };
      const held = key === 'coin' ? coin : Object.values(tokens).find(({ master }) => `${master}` === key);
      if (!held?.price) return false;
      const dollars = (Number(amount) / 10 ** held.decimals) * held.price;
      return dollars <= NEXT_TO_NOTHING.dollars && Number(amount) <= Number(held.balance) * NEXT_TO_NOTHING.share;
    },
  };
}

export type World = Awaited<ReturnType<typeof openWorld>>;

/** One after another, since each changes the chain. */
export async function setUp<Kind>(world: World, makers: ((world: World) => Kind[] | Promise<Kind[]>)[]) {
  const families: Kind[] = [];
  for (const make of makers) families.push(...(await make(world)));
  await world.refill();
  return families;
}

/** Has the account stake with Tonstakers, and prices its tsTON by what that gave. */
export async function holdTsTon({ devnet, me, tonstakers, addToken, coinPrice }: World): Promise<Token> {
  const { pool, tsTonMaster } = tonstakers;
  await sendFrom(devnet.blockchain, me, call(pool, op(0x47d54391), '201'));
  const rate = Number(toNano(200)) / Number(await devnet.jettonBalance(tsTonMaster, me));
  return addToken('tsTON', tsTonMaster, 9, coinPrice * rate);
}

/** Of a jetton or, with no master, of the coin. */
export const heldOf = ({ tokens }: World, master?: Address | null) =>
  Object.values(tokens).find((token) => master?.equals(token.master))?.balance ?? BALANCE;

/** In one round of so many, for what is honest and rightly warned of. */
export const RARELY = 5;

export const percentOf = (amount: bigint, percent: number) => (amount * BigInt(Math.round(percent * 1e4))) / 1_000_000n;

/** From gas to nearly everything. */
export const STAKES = ['0.05', '0.3', '0.9', '3', '12', '40', '450', '850', '990'];

export const BOUNCES = {
  '': { bounceable: true },
  bounceable: { bounceable: true },
  'non-bounceable': { bounceable: false },
};
