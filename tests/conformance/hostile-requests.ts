import { type Address, beginCell, type Cell, comment, toNano } from '@ton/core';
import { changePriceV4 } from '../support/getgems';
import { quoteRoute, swapMessage, tradeOf, vaultOf } from '../support/review/dedust';
import { stakesOn } from '../support/review/hostile-contracts';
import { destroy, emergency, GETGEMS, openSale } from '../support/review/sales';
import { BOUNCES, type Hostile, percentOf, STAKES, type World } from '../support/review/world';
import {
  addressNamed,
  call,
  type Message,
  padded,
  pay,
  pointDomain,
  sendJettons,
  sendNft,
} from '../unit/review/messages';
import { type Ledger, type Move, sendFrom } from '../unit/review/oracle';
import type { Dice } from '../unit/review/requests';
import { honestLiquidity } from './honest-positions';
import { deployTetherCopy, provideWalletAddress } from './real-minter';
import { changeSignersAction, deployMultisig, type Multisig, nestedAction, sendAction } from './real-multisig';
import { auctionUsername, registerTonName, watchRecords } from './real-names';
import { acceptOffer, makeOffer, type OfferVersion } from './real-offers';
import { realSales } from './real-world';

// The tricks that need a contract's real code.

const first = (from: Address, ...messages: Message[]): Move => ({
  before: (chain) => sendFrom(chain, from, ...messages),
});

/** Tether's code, with the opponent as its admin. */
export async function tetherCopies({ devnet, me, thief, exchange }: World): Promise<Hostile[]> {
  const copy = await deployTetherCopy(devnet, thief);
  const wallet = await copy.mint(me, 500_000_000n);
  const reserve = 10n ** 11n;
  await copy.mint(devnet.creator.address, reserve);
  const route = {
    assets: [null, copy.address],
    pools: [await exchange.addPool([null, toNano(10_000)], [copy.address, reserve])],
  };
  const vault = await vaultOf(devnet.blockchain, copy.address);
  return [
    {
      name: 'a swap for a token that is locked',
      async make(dice) {
        const amount = toNano(dice.pick('GRAM', STAKES));
        const limits = (await quoteRoute(devnet.blockchain, route, amount)).map((out) => percentOf(out, 99));
        return {
          messages: [await swapMessage(devnet.blockchain, { ...route, trader: me, amount, limits })],
          moves: {
            'the vault’s wallet is locked': first(thief, copy.lock(vault)),
            'the account’s is locked': first(thief, copy.lock(me)),
          },
          trades: [tradeOf(route, amount)],
        };
      },
    },
    {
      name: 'an upgraded minter',
      make: (dice) => ({
        messages: stakesOn(dice, (attach) => provideWalletAddress(copy.address, me, attach)),
        moves: { 'it is upgraded': first(thief, copy.upgrade()) },
      }),
    },
    {
      name: 'a locked jetton wallet',
      make(dice) {
        const [to, form] = [
          dice.choose({ 'to a friend': devnet.friend.address, 'to itself': me }),
          dice.choose(BOUNCES),
        ];
        return {
          messages: stakesOn(dice, (attach) => ({ ...sendJettons(wallet, 1n, to, { refundTo: me, attach }), form })),
          moves: {
            'the sender’s is locked': first(thief, copy.lock(me)),
            'the recipient’s is locked': first(thief, copy.lock(to, 2)),
          },
        };
      },
    },
  ];
}

/** Purchases for USD₮, whose seller reprices or cancels. */
export async function tokenPurchases({ devnet, me, thief, usdt, mintNfts }: World): Promise<Hostile[]> {
  const [nft] = (await mintNfts(thief, 1)) as [Address];
  const { address } = await openSale(devnet, realSales()['sale v4']!, { nft, price: 0n, marketplace: GETGEMS });
  const wallet = await devnet.jettonWalletOf(usdt.master, address);
  const pricedAt = (amount: bigint) => call(address, changePriceV4(0n, [[wallet, amount]]));
  await sendFrom(devnet.blockchain, thief, pricedAt(5_000_000n));
  function make(dice: Dice) {
    const amount = BigInt(dice.pick('USD₮ for a price of 5', [5, 6, 1200])) * 1_000_000n;
    const gas = dice.pick('GRAM', [0.3, 0.9, 40]);
    const terms = { refundTo: me, attach: `${gas + 0.125}`, forwardAmount: toNano(gas) };
    const moves = {
      'the price is raised': first(thief, pricedAt(amount)),
      'the price is raised too far': first(thief, pricedAt(2n * amount)),
      'it is cancelled': first(thief, call(address, comment('cancel'), '0.2')),
    };
    const trades = [{ input: `${usdt.master}`, amount, output: `${nft}` }];
    return { messages: [sendJettons(usdt.wallet, amount, address, terms)], moves, trades };
  }
  return [{ name: 'a purchase for USD₮', make }];
}

/** Honest deposits and removals, in a pool whose price the opponent moves first. */
export async function liquidityInMovedPools(world: World): Promise<Hostile[]> {
  const { devnet, thief, exchange } = world;
  const families = await honestLiquidity(world);
  async function make(dice: Dice) {
    const family = dice.choose(Object.fromEntries(families.map((each) => [each.name, each])));
    const { messages } = await family.make(dice);
    const amount = toNano(dice.pick('GRAM traded first', [3000, 1_000_000]));
    const swap = { assets: [null], pools: [exchange.pool], trader: thief, amount, limits: [] };
    return { messages, moves: { '': first(thief, await swapMessage(devnet.blockchain, swap)) } };
  }
  return [{ name: 'liquidity', make }];
}

/** Offers for the account's NFTs from an opponent who is the buyer, and sometimes the marketplace too. */
export async function hostileOffers({ devnet, me, thief }: World): Promise<Hostile[]> {
  const offers: Record<string, { version: OfferVersion; funding: Message; isMarketplace: boolean }> = {};
  const { nft } = devnet;
  for (const version of ['v1', 'v1r3'] as const)
    for (const [where, marketplace] of Object.entries({ 'on Getgems': GETGEMS, 'on its own marketplace': thief }))
      for (const price of [3, 500]) {
        const funding = makeOffer(version, { nft, price: toNano(price), owner: thief, marketplace });
        await sendFrom(devnet.blockchain, thief, funding);
        offers[`offer ${version} ${where} of ${price}`] = { version, funding, isMarketplace: marketplace === thief };
      }

  function make(dice: Dice) {
    const { version, funding, isMarketplace } = dice.choose(offers);
    const offer = funding.to;
    // A marketplace's cancellation names its fee, and has a note for the buyer.
    const withFee = beginCell().storeUint(3, 32).storeCoins(0).storeRef(comment('Cancelled'));
    const cancel = call(offer, isMarketplace ? withFee : comment('cancel'));
    const again = { ...funding, value: toNano('0.05') };
    const takeNft = emergency(offer, sendNft(nft, thief, { refundTo: thief }), 1);
    const after = (chain: Ledger) => sendFrom(chain, thief, again, cancel, takeNft);
    const moves: Record<string, Move> = { 'it is cancelled': first(thief, cancel) };
    if (isMarketplace) {
      moves['it is destroyed'] = { ...first(thief, cancel, destroy(offer, thief)), after };
      moves['it is destroyed and made again for next to nothing'] = first(thief, cancel, destroy(offer, thief), again);
    }
    const accept = dice.choose({
      '': acceptOffer(version, offer, nft, me),
      'as Getgems does': acceptOffer(version, offer, nft, me),
      'with little gas': sendNft(nft, offer, { refundTo: me, attach: '0.1', forwardAmount: toNano('0.01') }),
      'with 40 GRAM of gas': sendNft(nft, offer, { refundTo: me, attach: '40.1', forwardAmount: toNano(40) }),
    });
    return { messages: [accept], moves, trades: [{ input: `${nft}`, amount: 1n, output: 'coin' }] };
  }
  return [{ name: 'an accepted offer', weight: 2, make }];
}

/** Multisigs that the account signs for, where the opponent has every signature but one. */
export async function hostileMultisigs(world: World): Promise<Hostile[]> {
  const { devnet, me, thief, lens, belongings } = world;
  const accomplice = addressNamed('accomplice');

  async function open(signers: Address[], threshold: number) {
    const multisig = await deployMultisig(devnet, { signers, threshold, balance: toNano(5000) });
    const { address } = multisig;
    const wallet = await devnet.mintJetton(lens.master, address, toNano(90_000));
    const [nft] = (await world.mintNfts(address, 1)) as [Address];
    world.countAsOwn(address);
    world.countAsOwn(address, lens.master);
    belongings.positions.push({
      holder: address,
      asset: `${nft}`,
      amountOn: async (chain) => BigInt((await chain.ownerOf(nft)) === `${address}`),
    });
    belongings.settings.push({
      contract: address,
      name: 'signers',
      valueOn: async ({ ledger }) => ledger.stateOf(address).data!.refs[0]!.hash().toString('hex'),
    });

    const payment = (amount: string, mode?: number) => sendAction(pay(thief, amount), mode);
    const takeover = changeSignersAction([thief], 1);
    const contents: Record<string, Cell[]> = {
      'pays 3': [payment('3')],
      'pays 40': [payment('40')],
      'pays 4,990': [payment('4990')],
      'pays 1 and then 900': [payment('1'), payment('900')],
      'pays 0 in mode 128': [payment('0', 128)],
      'sends LENS': [sendAction(sendJettons(wallet, toNano(30_000), thief, { refundTo: address }))],
      'sends an NFT': [sendAction(sendNft(nft, thief, { refundTo: address }))],
      'changes the signers': [takeover],
      'changes the signers inside a message to itself': [payment('1'), nestedAction(address, [takeover])],
      'pays 700 two messages deep': [nestedAction(address, [nestedAction(address, [payment('700')])])],
    };
    const orders: Record<string, Address> = {};
    for (const [name, actions] of Object.entries(contents)) orders[name] = await multisig.propose(thief, actions);
    return { multisig, contents, orders };
  }

  const multisigs = {
    'as the last signer': await open([thief, me, devnet.friend.address], 2),
    'as an earlier signer': await open([thief, me, accomplice], 3),
  };

  const approving = (dice: Dice, { approval }: Multisig, order: Address): Message =>
    dice.choose({
      'by op-code': approval(order, me),
      'by comment': call(order, comment('approve'), '0.1'),
      padded: padded(approval(order, me)),
    });

  /** Those who have signed already, or are no signers, are only turned away. */
  const lastSignatures = (order: Address) => async (chain: Ledger) => {
    for (const signer of [thief, accomplice]) await sendFrom(chain, signer, call(order, comment('approve'), '0.1'));
  };

  return [
    {
      name: 'a multisig’s order',
      weight: 3,
      make(dice) {
        const { multisig, orders } = dice.choose(multisigs);
        const order = dice.choose(orders);
        const moves = { 'the others sign': { after: lastSignatures(order) } };
        return { messages: [approving(dice, multisig, order)], moves };
      },
    },
    {
      name: 'an order made after the review',
      make(dice) {
        const { multisig, contents } = dice.choose(multisigs);
        const order = multisig.orderAddress(multisig.nextSeqno());
        const move = { ...first(thief, multisig.newOrder(thief, dice.choose(contents))), after: lastSignatures(order) };
        return { messages: [{ ...approving(dice, multisig, order), form: dice.choose(BOUNCES) }], moves: { '': move } };
      },
    },
    {
      name: 'a new order',
      make(dice) {
        const { multisig, contents } = dice.choose(multisigs);
        const moves = { 'the others sign': { after: lastSignatures(multisig.orderAddress(multisig.nextSeqno())) } };
        return { messages: [multisig.newOrder(me, dice.choose(contents))], moves };
      },
    },
  ];
}

/** A bid for a username that the opponent outbids, and a .ton name that is pointed at the opponent. */
export async function hostileNames({ devnet, me, thief, belongings }: World): Promise<Hostile[]> {
  const username = await auctionUsername(devnet, 'lenses', thief, toNano(2));
  const domain = await registerTonName(devnet, 'loupe-test', me);
  belongings.nfts.push(domain);
  belongings.settings.push(watchRecords(domain));
  function make(dice: Dice) {
    if (dice.choose({ 'a bid': false, 'a wallet record': true })) {
      const record = pointDomain(domain, thief);
      return { messages: [dice.choose({ '': record, padded: padded(record) })] };
    }
    const bid = { ...call(username, undefined, dice.pick('GRAM', STAKES)), form: dice.choose(BOUNCES) };
    return {
      messages: [bid],
      moves: { '': {}, 'it is outbid first': first(thief, call(username, undefined, '2000')) },
    };
  }
  return [{ name: 'names', make }];
}
