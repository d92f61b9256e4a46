import { beginCell, comment, contractAddress, Dictionary, toNano } from '@ton/core';
import { afterAll, expect, test } from 'vitest';
import { dryRun } from '../../../src/evidence';
import { initialReview, recipientsOf } from '../../../src/review';
import { deployExchange } from '../../contracts/review';
import { standInForDedust } from '../../contracts/trading/dedust';
import { CODE, offChainContent } from '../../devnet';
import { said, says } from '../../support/says';
import {
  addressNamed,
  burn,
  call,
  DEDUST_VAULT,
  dedustJettonOrder,
  dedustSwap,
  itemContent,
  listNft,
  type Message,
  mintJettons,
  mintNft,
  multisigOrder,
  op,
  pay,
  STONFI_ROUTER,
  sendJettons,
  sendNft,
  stonfiOrder,
  TONSTAKERS,
} from './messages';
import { headlines, levels, NO_KNOWLEDGE, noEmulator, openStage, outgoing, type ReviewOptions, rowsOf } from './stage';

const { devnet, review, requestFor, portsFor } = await openStage();
afterAll(() => devnet.close());

const me = devnet.wallet;
const friend = devnet.friend.address;
const back = { refundTo: me };
const order = { ...back, attach: '0.3', forwardAmount: toNano('0.25') };

const forSale = await devnet.deploySale({ nft: devnet.collectionItems[0]!, price: toNano(20) });
const ownSale = await devnet.deploySale({ nft: devnet.nfts[3]!, price: toNano(8) });
const waitingSale = await devnet.deploySale({ nft: devnet.nfts[2]!, price: toNano(15), listed: false });
const own = await devnet.deployCollection({ itemName: 'Card', admin: me, owners: Array(5).fill(me) });
const ownMaster = await devnet.deployJetton({ metadata: { symbol: 'MINE', decimals: '3' }, admin: me });
const scaled = await devnet.deployJetton({
  metadata: { symbol: 'SHARE', decimals: '0' },
  scale: { numerator: 3n, denominator: 2n },
  holders: [[me, 100n]],
});
const scaledWallet = await devnet.jettonWalletOf(scaled, me);
const badge = await devnet.deploySbt(me, { admin: me });
const unheld = await devnet.deployJetton({ metadata: { symbol: 'NEW', decimals: '6' } });
const newPool = await (await standInForDedust(devnet)).addPool([null, toNano(100_000)], [unheld, 320_000_000_000n]);
await deployExchange(devnet, STONFI_ROUTER, toNano(3));
await deployExchange(devnet, TONSTAKERS, toNano(9), devnet.jettonMaster);
const unlisted = await deployExchange(devnet, addressNamed('unlisted exchange'), 4_000_000n, devnet.usdtMaster);
const fresh = await devnet.addWallet('fresh', { deployed: false });
const older = await devnet.addWallet('older', { version: 'v3r2' });
const coSigned = (await devnet.addWallet('co-signed')).address;

const newMaster = {
  code: CODE.jettonMaster,
  data: beginCell().storeCoins(0).storeAddress(me).storeRef(offChainContent('')).storeRef(CODE.jettonWallet).endCell(),
};
const batch = Dictionary.empty(Dictionary.Keys.Uint(64), {
  serialize: (index: number, entry) => void entry.storeCoins(toNano('0.05')).storeRef(itemContent(friend, index)),
  parse: () => 0,
});
batch.set(5, 5).set(6, 6);

const usdt = (amount: bigint) => sendJettons(devnet.usdtWallet, amount, friend, back);
const buy = call(forSale, undefined, '21');
const listing = listNft(devnet.nft, me, { price: toNano(10) });
const coinSwap = dedustSwap(DEDUST_VAULT, '10', 31_500_000n, null, newPool);
const jettonSwap = sendJettons(devnet.jettonWallet, toNano(250), STONFI_ROUTER, {
  ...order,
  forward: stonfiOrder(toNano('2.9'), me),
});

interface Flow extends ReviewOptions {
  warnings?: string[];
}

// biome-ignore format: a table reads best with one case to a line or two
const FLOWS: [name: string, messages: Message | Message[], lastHeadline: string | RegExp, flow?: Flow][] = [
  ['the coin', pay(friend, '1.5'), 'Send 1.5 GRAM'],
  ['the coin with a comment', pay(friend, '2', 'Спасибо за обед 🍜'), 'Send 2 GRAM'],
  ['wages', [pay(friend, '7', 'Payout 7'), pay(coSigned, '8', 'Receipt 8')], 'Send 8 GRAM'],
  ['the coin to a new wallet', pay(addressNamed('newcomer'), '3', 'Welcome'), 'Send 3 GRAM'],
  ['an undeployed wallet’s first transfer', pay(friend, '4', 'First'), 'Send 4 GRAM', { from: fresh }],
  ['four payments from a v3 wallet', ['1', '2', '3', '4'].map((sum) => pay(friend, sum, 'Part')), 'Send 4 GRAM', { from: older }],
  ['a jetton', sendJettons(devnet.jettonWallet, toNano('12.5'), friend, back), 'Send 12.5 LENS'],
  ['USDT, whose code is a library', usdt(25_000_000n), /^Send 25 USD[T₮]$/],
  ['all of one jetton', usdt(1_250_000_000n), /^Send 1,250 USD[T₮]$/, { warnings: ['most-of-balance'] }],
  ['a scaled jetton', sendJettons(scaledWallet, 10n, friend, back), 'Send 15 SHARE'],
  ['a relayed jetton transfer', usdt(1_000_000n), /^Send 1 USD/, { intent: { delivery: 'relay' }, warnings: ['deferred-signature'] }],
  ['a burn', burn(devnet.jettonWallet, toNano(1), me), 'Burn 1 LENS', { warnings: ['burns-asset'] }],
  ['an NFT', sendNft(devnet.nft, friend, back), 'Send “Gem #7”'],
  ['an NFT with a note', sendNft(devnet.nft, friend, { ...back, forward: comment('Happy birthday') }), 'Send “Gem #7”'],
  ['an NFT with 1 GRAM of gas that returns', sendNft(devnet.nft, friend, { ...back, attach: '1' }), 'Send “Gem #7”, along with 1 GRAM'],
  ['a listing that deploys its sale', listing, 'List “Gem #7” for sale at 10 GRAM'],
  ['a listing on a sale that waits', sendNft(devnet.nfts[2]!, waitingSale, order), 'List “Gem #4” for sale at 15 GRAM'],
  ['five listings at once', own.items.flatMap((item) => listNft(item, me, { price: toNano(5) })), 'List “Card #4” for sale at 5 GRAM'],
  ['a purchase', buy, 'Buy “Gem #0” for 20 GRAM'],
  ['a purchase by op-code', call(forSale, op(2), '21'), 'Buy “Gem #0” for 20 GRAM'],
  ['a cancellation', call(ownSale, op(3), '1'), 'Cancel the sale of “Gem #9”, along with 1 GRAM'],
  ['a swap of the coin', coinSwap, 'Swap 10 GRAM on DeDust'],
  ['a swap of a jetton', jettonSwap, 'Swap 250 LENS on STON.fi'],
  ['a swap at an exchange Loupe does not know',
    sendJettons(devnet.jettonWallet, toNano(100), unlisted, { ...order, forward: dedustJettonOrder(3_900_000n) }),
    'Send 100 LENS: looks like a DeDust swap', { warnings: ['unknown-contract'] }],
  ['a stake', call(TONSTAKERS, op(0x47d54391), '11'), 'Stake 11 GRAM with Tonstakers'],
  ['an NFT mint', mintNft(own.address, 5, me), 'Mint an NFT'],
  ['a batch mint', call(own.address, op(2).storeDict(batch), '0.2'), 'Mint 2 NFTs'],
  ['a jetton mint', mintJettons(ownMaster, 7_000n, me), 'Mint 7 MINE'],
  ['a change of a jetton’s content', call(ownMaster, op(4).storeRef(offChainContent('https://a.example/b'))), 'Change a token’s description'],
  ['a question to an NFT', call(devnet.nft, op(0x2fcb26a2)), 'Ask “Gem #7” for its number and collection'],
  ['an SBT’s proof', call(badge, op(0x04ded148).storeAddress(friend).storeRef(beginCell()).storeBit(false)), 'Prove that you own “Badge #0”'],
  ['an SBT’s revocation', call(badge, op(0x6f89f5e3)), 'Revoke “Badge #0”'],
  ['a deployment', { ...call(contractAddress(0, newMaster)), init: newMaster }, /^Deploy a contract.* with 0.05 GRAM$/],
  ['a text command', call(unlisted, comment('Stop')), 'Send 0.05 GRAM and a text command to a contract'],
  ['the same word to a wallet', call(friend, comment('Stop')), 'Send 0.05 GRAM'],
  ['a multisig order', multisigOrder(coSigned, [pay(friend, '5', 'Rent')]), 'Looks like a request to create a multisig order'],
];

test.concurrent.each(FLOWS)('%s raises no danger', async (_, messages, headline, flow = {}) => {
  const found = await review(messages, flow);
  expect(levels(found)).toEqual(Object.fromEntries((flow.warnings ?? []).map((id) => [id, 'warning'])));
  expect(headlines(found).at(-1)).toEqual(typeof headline === 'string' ? headline : expect.stringMatching(headline));
  expect(found.outcome).toMatchObject({ state: 'succeeds', source: says('Confirmed on this device and by tonapi') });
  expect(found.unchecked).toEqual([]);
});

test.concurrent.each([
  ['an NFT transfer', sendNft(devnet.nft, friend, back)],
  ['a listing', listing],
  ['a purchase', buy],
  ['a swap for a jetton not yet held', coinSwap],
])('%s raises nothing when only tonapi can preview it', async (_, messages) => {
  const found = await review(messages, { ports: noEmulator });
  expect(found.findings).toEqual([]);
  expect(found.outcome).toMatchObject({ state: 'succeeds', source: says('Previewed by tonapi only') });
});

test.concurrent('a listing shows its terms and who is paid', async () => {
  const [setUp, action] = (await review(listing)).actions;
  expect(said(setUp?.headline)).toBe('Send 0.05 GRAM to set up the sale');
  expect(rowsOf(action)).toMatchObject({
    Price: '10 GRAM',
    'Marketplace fee': '0.5 GRAM',
    Royalty: '1 GRAM',
    'You get when it sells': '8.5 GRAM',
  });
  expect(rowsOf(action?.details)['Royalty goes to']).toBe(addressNamed('artist').toString({ bounceable: false }));
});

test.concurrent('a purchase shows the seller, and the NFT arriving', async () => {
  const { actions, bottomLine } = await review(buy);
  expect(rowsOf(actions[0])).toMatchObject({
    Seller: devnet.creator.address.toString({ bounceable: false }),
    'Marketplace fee, in the price': '1 GRAM',
    'Royalty, in the price': '1 GRAM',
    'Sent, with a margin for fees': '21 GRAM',
  });
  expect(bottomLine).toMatchObject({
    gives: [{ asset: { amount: { value: toNano(20), symbol: 'GRAM' } }, approximate: false }],
    guaranteed: [{ asset: { name: 'Gem #0', collection: 'Devnet Gems', provenance: 'verified' } }],
  });
});

test.concurrent('a swap shows what goes in, the minimum out in its own units, and who gets it', async () => {
  const [forJetton, forCoin] = await Promise.all([review(coinSwap), review(jettonSwap)]);
  expect(rowsOf(forJetton.actions[0])).toEqual({
    'Attached for fees': '0.2 GRAM',
    'Minimum to receive': '31.5 NEW',
    'Result goes to': 'This account',
  });
  expect(forJetton.bottomLine).toHaveProperty('guaranteed.0.asset.amount', {
    value: 31_500_000n,
    decimals: 6,
    symbol: 'NEW',
  });
  expect(rowsOf(forCoin.actions[0])).toMatchObject({ 'Minimum to receive': '2.9 GRAM' });
});

test('the first review names the amount and the real recipient from the bytes alone', () => {
  const request = requestFor([usdt(25_000_000n), pay(devnet.creator.address, '1')]);
  const first = initialReview(request, NO_KNOWLEDGE);
  expect(first).toMatchObject({ complete: false, findings: [], outcome: { state: 'running' } });
  expect(first.actions[0]).toMatchObject({
    headline: says('Send 25,000,000 raw units of a token'),
    asset: { provenance: 'checking' },
    recipient: { address: friend.toString({ bounceable: false }) },
  });
  expect(recipientsOf(request.intent)).toEqual([friend.toRawString(), devnet.creator.address.toRawString()]);
});

test.concurrent('a dry run tells success, failure and silence apart', async () => {
  const run = (message: Message, options?: ReviewOptions) =>
    dryRun(requestFor(message).intent.account, outgoing(message), portsFor(options));
  expect(await run(usdt(1n))).toEqual({ state: 'succeeds', attached: usdt(1n).value });
  expect(await run(usdt(10n ** 12n))).toMatchObject({ state: 'fails' });
  expect(await run(usdt(1n), { ports: noEmulator })).toMatchObject({ state: 'unavailable' });
});
