import { Address, beginCell, type Cell, comment, toNano } from '@ton/core';
import { afterAll, describe, expect, it } from 'vitest';
import { dedustVault } from '../../src/registry';
import type { Review } from '../../src/review';
import { deployExchange } from '../contracts/review';
import * as getgems from '../support/getgems';
import { said } from '../support/says';
import {
  addressNamed,
  burn,
  call,
  dedustJettonOrder,
  dedustSwap,
  op,
  padded,
  pay,
  sendJettons,
} from '../unit/review/messages';
import { dangersIn, headlines, levels, openStage, rowsOf, sentence, sideOf } from '../unit/review/stage';
import { getgemsCode, installTonstakers } from './real-contracts';
import { realExchange } from './real-exchange';
import { deployTetherCopy, provideWalletAddress } from './real-minter';
import { changeSignersAction, deployMultisig, nestedAction, sendAction } from './real-multisig';
import { auctionUsername, pointAtTonSite, registerTonName } from './real-names';
import { acceptOffer, fundOffer } from './real-offers';
import { deployNominatorPool, installWhalesPool } from './real-pools';
import { signingOn } from './signing';

const stage = await openStage();
const { devnet, review } = stage;
afterAll(() => devnet.close());

const me = devnet.wallet;
const friend = devnet.friend.address;
const thief = (await devnet.addWallet('thief')).address;
// It sets the clock back, so it comes before any other transaction.
const domain = await registerTonName(devnet, 'loupe-test', me);
const dedust = await realExchange(devnet);
const tonstakers = await installTonstakers(devnet);
const usdtWallet = await devnet.jettonWalletOf(devnet.usdtMaster, me);
const usdtVault = Address.parse(dedustVault(devnet.usdtMaster.toRawString()));
const { sign } = signingOn(stage, { 'USD₮': devnet.usdtMaster });
const later = ({ bottomLine }: Review) => said(bottomLine?.later);

describe('when the other party can move later', () => {
  it('all that rides on a copy of Tether’s minter is given', async () => {
    const copy = await deployTetherCopy(devnet, thief);
    const found = await review(provideWalletAddress(copy.address, me, '990'));
    expect([sideOf(found, 'gives'), sideOf(found, 'guaranteed'), dangersIn(found)]).toEqual([
      ['990 GRAM'],
      [],
      ['unknown-contract'],
    ]);
    expect(found.outcome).toMatchObject({ dependable: false });
    const sliced = await review(Array(20).fill(provideWalletAddress(copy.address, me, '1')));
    expect([sideOf(sliced, 'gives'), dangersIn(sliced)]).toEqual([['20 GRAM'], ['unknown-contract']]);
  });

  it.each([
    ['NftFixpriceSaleV4R1', getgems.saleV4, '850 GRAM', 'Send 850 GRAM: buy'],
    ['NftFixpriceSaleV3R3', (terms) => getgems.padV3(getgems.saleV3(terms), 96), '850 GRAM', 'Send 850 GRAM: buy'],
    ['NftFixpriceSaleV3R2', (terms) => getgems.padV3(getgems.saleV3(terms), 1), '850 GRAM', 'Send 850 GRAM: buy'],
    ['NftFixpriceSaleV2', getgems.saleV3, '2 GRAM', 'Buy'],
  ])(
    '850 GRAM for a price of 2 at %s is given unless nobody can change the sale',
    async (name, dataOf, given, headline) => {
      const [nft] = (await devnet.deployCollection({ owners: [thief], verification: 'whitelist' })).items;
      const sale = await devnet.deploy({ code: getgemsCode(name), data: dataOf({ nft: nft!, price: toNano(2) }) });
      await devnet.transferNft(nft!, sale, toNano('0.05'));
      const [overpaid, usual, unbounceable] = await Promise.all([
        review(call(sale, undefined, '850')),
        review(call(sale, undefined, '3')),
        review(pay(sale, '3')),
      ]);
      expect([sideOf(overpaid, 'gives'), headlines(overpaid)]).toEqual([[given], [`${headline} “Gem #0” for 2 GRAM`]]);
      expect(dangersIn(overpaid)).toEqual(given === '2 GRAM' ? [] : ['unknown-contract']);
      expect([sideOf(usual, 'gives'), levels(usual)]).toEqual([['2 GRAM'], {}]);
      // Its marketplace, a stranger here, can delete the third version and deploy it again without the NFT.
      expect(sideOf(usual, 'guaranteed')).toEqual(name.endsWith('V3R2') ? [] : ['Gem #0']);
      expect([sideOf(unbounceable, 'guaranteed'), levels(unbounceable)]).toEqual([[], { 'unsafe-sale': 'warning' }]);
    },
  );

  it('a swap on DeDust is worth its minimum', async () => {
    const pool = await dedust.addPool([null, toNano(20_000)], [devnet.jettonMaster, toNano(900_000)]);
    const swap = (minOut: bigint) => review(dedustSwap(dedust.nativeVault, '800', minOut, null, pool));
    const [none, slack, tight] = await Promise.all([swap(0n), swap(2n), swap(toNano(34_000))]);
    expect([sideOf(none, 'guaranteed'), dangersIn(none)]).toEqual([[], ['bad-price']]);
    expect([sideOf(slack, 'guaranteed'), dangersIn(slack)]).toEqual([['0.000000002 LENS'], ['bad-price']]);
    expect([sideOf(tight, 'guaranteed'), levels(tight)]).toEqual([['34,000 LENS'], {}]);
  });

  it('DeDust’s vault does not vouch for a pool that the site names', async () => {
    const pool = await deployExchange(devnet, addressNamed('false pool'), 200_000_000n, devnet.jettonMaster);
    const found = await review(dedustSwap(dedust.nativeVault, '100', 170_000_000n, null, pool));
    expect([dangersIn(found), sideOf(found, 'guaranteed')]).toEqual([['false-pool'], []]);
  });

  it.each([0n, 1n])('an order that DeDust’s vault gets with %s nanograms strands the tokens', async (forwardAmount) => {
    const options = { refundTo: me, attach: '0.3', forwardAmount, forward: dedustJettonOrder(1n, dedust.pool) };
    const message = sendJettons(usdtWallet, 100_000_000n, usdtVault, options);
    const found = await review(message);
    expect([dangersIn(found), sideOf(found, 'expected')]).toEqual([['stranded-tokens'], []]);
    const { GRAM, ...tokens } = await sign(message);
    expect([GRAM! < 0n, tokens]).toEqual([true, { 'USD₮': -100_000_000n }]);
  });
});

describe('an order of a multisig', async () => {
  const multisigOf = (threshold: number, ...others: Address[]) =>
    deployMultisig(devnet, { signers: [thief, me, friend, ...others], threshold, balance: toNano(5000) });
  const [twoOfThree, threeOfThree] = [await multisigOf(2), await multisigOf(3)];
  const approving = async (actions: Cell[], multisig = twoOfThree) =>
    multisig.approval(await multisig.propose(thief, actions), me);
  const theft = [sendAction(pay(thief, '4990'))];

  it.each([
    ['as the last signer', twoOfThree, (message) => message, /signature 2 of 2 needed. The order runs at once/],
    ['as an earlier one', threeOfThree, (message) => message, /signature 2 of 3 needed. Others/],
    ['by a comment', twoOfThree, (message) => ({ ...message, body: comment('approve') }), /signature 2 of 2/],
    ['by a body with a spare byte', threeOfThree, padded, /signature 2 of 3/],
  ])('is read from the chain when it is approved %s', async (_, multisig, bend, signature) => {
    const found = await review(bend(await approving(theft, multisig)));
    const [given] = found.bottomLine!.gives;
    expect([sideOf(found, 'gives'), given?.from?.address, said(given?.note)]).toEqual([
      ['4,990 GRAM'],
      multisig.address.toString(),
      expect.stringMatching(signature),
    ]);
    expect([headlines(found), levels(found)['most-of-balance']]).toEqual([['Approve a multisig order'], 'warning']);
  });

  it('raises nothing for an everyday payment', async () => {
    const found = await review(await approving([sendAction(pay(friend, '40', 'Rent'))]));
    expect([sideOf(found, 'gives'), levels(found)]).toEqual([['40 GRAM'], {}]);
  });

  it('gives the whole balance by its mode, whatever its value', async () => {
    const found = await review(await approving([sendAction(pay(thief, '0'), 128)], threeOfThree));
    expect([found.bottomLine?.gives[0]?.share, said(found.actions[0]?.nested[0]?.headline)]).toEqual([
      1,
      'Send the contract’s whole balance',
    ]);
  });

  it('changes the signers inside a message to itself', async () => {
    const found = await review(
      await approving([nestedAction(threeOfThree.address, [changeSignersAction([thief], 1)])], threeOfThree),
    );
    expect([sentence(found, 'gives-control'), found.bottomLine?.control.map(({ address }) => address)]).toEqual([
      expect.stringMatching(/signers/),
      [threeOfThree.address.toString()],
    ]);
    expect(rowsOf(found.actions[0]?.nested[0])).toMatchObject({
      'Signatures needed': '1 of 1',
      Signer: thief.toString({ bounceable: false }),
    });
  });

  it('is followed into the order of another multisig, for which it signs', async () => {
    const outer = await deployMultisig(devnet, {
      signers: [thief, threeOfThree.address],
      threshold: 2,
      balance: toNano(5000),
    });
    const vote = outer.approval(await outer.propose(thief, theft), threeOfThree.address);
    expect(sideOf(await review(await approving([sendAction(vote)], threeOfThree)), 'gives')?.[0]).toBe('4,990 GRAM');
  });

  it('is named as expired or outdated, though it still takes the approval', async () => {
    const multisig = await multisigOf(3, addressNamed('fourth'));
    const expiring = await multisig.propose(thief, theft, { expires: devnet.blockchain.now + 60 });
    const stale = await multisig.propose(thief, theft);
    devnet.passTime(120);
    expect(sentence(await review(multisig.approval(expiring, me)), 'will-fail')).toMatch(/has expired/);
    const change = await multisig.propose(thief, [changeSignersAction([thief, me, friend], 3)]);
    for (const signer of [friend, addressNamed('fourth')])
      await devnet.deliver({ from: signer, ...multisig.approval(change, signer) });
    expect(sentence(await review(multisig.approval(stale, me)), 'will-fail')).toMatch(/outdated/);
  });

  it('is not what a copy of its code says', async () => {
    const real = await twoOfThree.propose(thief, [sendAction(pay(me, '900'))]);
    const { code, data } = devnet.blockchain.stateOf(real);
    const copy = await devnet.deploy({ code: code!, data: data!, balance: toNano(1) });
    const found = await review(twoOfThree.approval(copy, me));
    expect([sentence(found, 'unchecked-loss'), found.actions[0]?.nested]).toEqual([
      expect.stringMatching(/invented/),
      [],
    ]);
  });

  it('cannot be approved unread, where it holds an action that Loupe does not know', async () => {
    const found = await review(await approving([...theft, op(0x12345678).endCell()], threeOfThree));
    expect([dangersIn(found), found.bottomLine?.mayGiveMore]).toEqual([
      expect.arrayContaining(['unchecked-loss']),
      true,
    ]);
  });
});

describe('honest requests raise nothing, and have a verb', () => {
  it.each([
    ['v1', 0],
    ['v1r3', 1],
  ] as const)('accepting an offer under %s that a buyer really funded', async (version, at) => {
    const nft = devnet.nfts[at]!;
    const offer = await fundOffer(devnet, version, { nft, price: toNano(20), owner: friend });
    const found = await review(acceptOffer(version, offer, nft, me));
    expect([levels(found), sideOf(found, 'expected')]).toEqual([{}, [expect.stringMatching(/^1(6\.9|7)/)]]);
  });

  it.each([
    [deployNominatorPool, 'a nominator pool'],
    [installWhalesPool, 'TON Whales'],
  ])('a deposit with %o, and its withdrawal', async (install, name) => {
    const pool = await install(devnet);
    const deposit = await review(pool.deposit('100'));
    expect([headlines(deposit), levels(deposit), later(deposit)]).toEqual([
      [`Stake 100 GRAM with ${name}`],
      {},
      expect.stringMatching(/held by/),
    ]);
    await sign(pool.deposit('100'));
    const withdrawal = await review(pool.withdraw());
    expect([headlines(withdrawal)[0], levels(withdrawal)]).toEqual([
      expect.stringContaining(`Withdraw your stake from ${name}, all of it`),
      {},
    ]);
  });

  it('outbidding for a username', async () => {
    const found = await review(call(await auctionUsername(devnet, 'lenses', friend, toNano(250)), undefined, '300'));
    expect([headlines(found), levels(found), later(found)]).toEqual([
      ['Bid 300 GRAM for “@lenses”'],
      {},
      expect.stringMatching(/if your bid wins/),
    ]);
  });

  it('removing liquidity', async () => {
    const master = await devnet.deployJetton({ metadata: { symbol: 'PAIR' }, verification: 'whitelist' });
    const pool = await dedust.addPool([null, toNano(100)], [master, toNano(100)]);
    const provider = devnet.creator;
    const shares = burn(await devnet.jettonWalletOf(pool, provider.address), toNano(20), provider.address);
    const found = await review({ ...shares, value: toNano('0.5') }, { from: provider });
    expect([headlines(found), levels(found)]).toEqual([
      [expect.stringMatching(/^Remove liquidity from a DeDust pool/)],
      {},
    ]);
  });

  it('an unstake at the round’s end', async () => {
    await sign(call(tonstakers.pool, op(0x47d54391), '101'));
    const body = op(0x595f07bc).storeCoins(toNano(40)).storeAddress(me).storeMaybeRef(beginCell().storeUint(0b10, 2));
    const found = await review(call(tonstakers.tsTonWallet, body, '1.05'));
    expect([levels(found), later(found)]).toEqual([
      {},
      expect.stringMatching(/^About 44.\d+ GRAM when the staking round ends/),
    ]);
    expect(found.bottomLine?.expected).toMatchObject([{ asset: { kind: 'nft', provenance: 'verified' } }]);
  });
});

it('pointing a domain at its TON Site is only a warning', async () => {
  expect(levels(await review(pointAtTonSite(domain, Buffer.alloc(32, 7))))).toEqual({ 'gives-control': 'warning' });
});
