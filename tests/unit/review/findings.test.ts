import { readFileSync } from 'node:fs';
import { Address, beginCell, type Cell, comment, contractAddress, toNano } from '@ton/core';
import { afterAll, describe, expect, test } from 'vitest';
import { holdDangers } from '../../../src/evidence';
import { initialReview, type Level, paymentsOf, type Review } from '../../../src/review';
import { REQUEST_RULES, TRANSFER_RULES } from '../../../src/review/rules/catalogue';
import { runRules } from '../../../src/review/rules/rule';
import { toBoc } from '../../../src/ton';
import { keyedAccount, type SignableData, watchedAccount } from '../../../src/wallet';
import { compile } from '../../contracts/previews';
import { deployExchange } from '../../contracts/review';
import { standInForDedust } from '../../contracts/trading/dedust';
import { standInForTonstakers } from '../../contracts/trading/tonstakers';
import { CODE } from '../../devnet';
import { says } from '../../support/says';
import {
  addressNamed,
  burn,
  call,
  dedustSwap,
  listNft,
  lookalikeOf,
  type Message,
  op,
  pay,
  pointDomain,
  sendJettons,
  sendNft,
  type TokenOptions,
} from './messages';
import { down, levels, MANIFEST, NO_KNOWLEDGE, noEmulator, openStage, type ReviewOptions, SITE } from './stage';

const { devnet, review, complete, requestFor, accountOf } = await openStage();
afterAll(() => devnet.close());

const me = devnet.wallet;
const friend = devnet.friend.address;
const nobody = addressNamed('nobody');
const back = { refundTo: me };
const lens = (amount: string, to = friend, options?: Partial<TokenOptions>) =>
  sendJettons(devnet.jettonWallet, toNano(amount), to, { ...back, ...options });
const gem = (to = friend, options?: Partial<TokenOptions>) => sendNft(devnet.nft, to, { ...back, ...options });

/** With these messages signed for the next seqno, or for one that is `offset` from it. */
function after(messages: Message | Message[], offset = 0): ReviewOptions {
  const payments = paymentsOf(requestFor(messages).intent);
  return { knowledge: { unsettled: [{ seqno: devnet.signer.seqno() + offset, payments, unverified: false }] } };
}

const { pool: stakingPool, payoutCollection } = await standInForTonstakers(devnet);
const bill = op(0x1674b0a0).storeAddress(me).storeCoins(toNano(8)).endCell();
const coins = devnet.balanceOf(me);
await devnet.deliver({ from: stakingPool, to: payoutCollection, value: toNano('0.1'), body: bill });
// Its notice brought some change.
await devnet.setBalance(me, coins);
const { stack } = await devnet.blockchain.callGetter(payoutCollection, 'get_nft_address_by_index', [
  { type: 'int', value: 0n },
]);
const payout: Address = (stack[0] as { cell: Cell }).cell.beginParse().loadAddress();

async function held(symbol: string) {
  const master = await devnet.deployJetton({ metadata: { symbol }, holders: [[me, 100n]] });
  return sendJettons(await devnet.jettonWalletOf(master, me), 1n, friend, back);
}

async function labelled(name: string, label: Parameters<typeof devnet.label>[1]) {
  const { address } = await devnet.addWallet(name);
  devnet.label(address, label);
  return address;
}

const [fakeUsdt, ownToken] = [await held('UЅDТ'), await held('USDX')];
const fakeWallet = await devnet.deployCounterfeitJettonWallet(devnet.jettonMaster, me, toNano(50));
const fakeGem = await devnet.deployCounterfeitNft(devnet.collection, me, 7);
const own = await devnet.deployCollection({ admin: me, owners: Array(5).fill(me) });
const ownMaster = await devnet.deployJetton({ metadata: { symbol: 'MINE' }, admin: me });
const badge = await devnet.deploySbt(me);
const scammer = await labelled('scammer', { scam: true });
const custodian = await labelled('custodian', { name: 'Big Exchange', memoRequired: true });
const savings = (await devnet.addWallet('savings')).address;
const dice = await devnet.deploy({ code: await compile('chance'), balance: toNano(100) });
const honest = await deployExchange(devnet, addressNamed('honest'), toNano(40), devnet.jettonMaster);
const stingy = await deployExchange(devnet, addressNamed('stingy'), 1n, devnet.jettonMaster);

const doubler = await deployExchange(devnet, addressNamed('doubler'), toNano(5));

const dedust = await standInForDedust(devnet);
const swap = (amount: string, minOut: bigint, pool = dedust.pool) =>
  dedustSwap(dedust.nativeVault, amount, minOut, null, pool);

const knowing = (knowledge: ReviewOptions['knowledge']) => ({ knowledge });
const withSavings = knowing({ ownAccounts: [{ name: 'Savings', address: savings.toRawString() }] });
const withFriend = knowing({ contacts: [{ name: 'Ann', address: friend.toRawString() }] });
const paidFriend = knowing({ pastRecipients: [friend.toRawString()] });
const blind = { network: down(/tonapi/), ports: noEmulator };
const gibberish = call(friend, op(0x12345678).storeUint(7, 13));
const fromPage = (origin: string) => review(pay(friend, '1', 'a'), { requester: { ...SITE, origin } as typeof SITE });
const byLink = (source: string) =>
  review(pay(friend, '1', 'b'), { requester: { via: 'link', manifest: { ...MANIFEST, source } } });
const everything = (to: Address, share: bigint) => [
  sendJettons(devnet.jettonWallet, (toNano(5000) * share) / 100n, to, back),
  sendJettons(devnet.usdtWallet, 12_500_000n * share, to, back),
];
const gifts = (count: number) => own.items.slice(0, count).map((item) => sendNft(item, friend, back));
const signing = (data: SignableData) =>
  complete({ intent: { kind: 'data', account: accountOf(), domain: 'shop.example', data }, requester: SITE });
const vote = (cell: Cell) => signing({ type: 'cell', schema: 'vote#0a choice:uint8 = Vote;', cell: toBoc(cell) });
const init = { code: CODE.nftItem, data: beginCell().storeUint(1, 64).storeAddress(me).endCell() };
const deployment = { code: await compile('deadline'), data: beginCell().storeUint(0, 32).endCell() };

/** tonapi answers with the emulation of another request. */
function answeredAs(other: Message): ReviewOptions {
  const emulation = () =>
    new Promise<Response>((resolve) => {
      const network = (url: URL, real: () => Promise<Response>) =>
        url.pathname.endsWith('/emulate')
          ? real()
              .then(resolve)
              .then(() => Response.error())
          : undefined;
      review(other, { network, ports: noEmulator });
    });
  return { network: (url) => (url.pathname.endsWith('/emulate') ? emulation() : undefined) };
}

type Scenario = () => Promise<Review>;
type Pair = [id: string, level: Level, when: string, raises: Scenario, twin: Scenario];

// biome-ignore format: a table reads best with one case to a line pair
const PAIRS: Pair[] = [
  ['insufficient-funds', 'block', 'more than the balance is sent',
    () => review(pay(friend, '1001')), () => review(pay(friend, '999'))],
  ['insufficient-funds', 'block', 'only the fee is missing',
    () => review(pay(friend, '999.9999')), () => review(pay(friend, '999.9'))],
  ['insufficient-funds', 'block', 'the second message would be skipped',
    () => review([pay(friend, '600'), pay(savings, '600')]), () => review([pay(friend, '600'), pay(savings, '300')])],
  ['watch-only', 'block', 'the account has no key',
    () => review(pay(friend, '1'), { intent: { account: watchedAccount(me.toRawString(), 'mainnet', 'Seen') } }),
    () => review(pay(friend, '1'))],
  ['wallet-cannot-send', 'block', 'the network lacks the wallet’s code',
    () => review(pay(friend, '1'), { intent: { account: keyedAccount({ publicKey: '11'.repeat(32), version: 'Telegram' }, 'mainnet', '') } }),
    () => review(pay(friend, '1'))],
  ['origin-mismatch', 'danger', 'the page is on another domain',
    () => fromPage('https://shop.example.gifts.com'), () => fromPage('https://app.shop.example')],
  ['origin-mismatch', 'danger', 'a link’s manifest is on another domain',
    () => byLink('https://gifts.com/m.json'), () => byLink('https://cdn.shop.example/m.json')],
  ['lookalike-site', 'danger', 'the host is a slip away from a well-known one',
    () => fromPage('https://getgerns.io'), () => fromPage('https://app.getgems.io')],
  ['origin-unverified', 'warning', 'the site came by link',
    () => byLink(MANIFEST.source), () => fromPage(MANIFEST.url)],
  ['counterfeit-jetton', 'danger', 'the master does not vouch for the wallet',
    () => review(sendJettons(fakeWallet, toNano(5), friend, back)), () => review(lens('5'))],
  ['counterfeit-jetton', 'danger', 'the symbol is USDT in Cyrillic letters',
    () => review(fakeUsdt), () => review(ownToken)],
  ['counterfeit-nft', 'danger', 'the collection does not vouch for the item',
    () => review(sendNft(fakeGem, friend, back)), () => review(gem())],
  ['lookalike-recipient', 'danger', 'it is like a contact',
    () => review(pay(lookalikeOf(friend), '1', 'c'), withFriend), () => review(pay(friend, '1', 'c'), withFriend)],
  ['lookalike-recipient', 'danger', 'a jetton’s recipient is like a past one',
    () => review(lens('1', lookalikeOf(friend)), paidFriend), () => review(lens('1', lookalikeOf(friend)))],
  ['lookalike-recipient', 'danger', 'it is like the account itself',
    () => review(gem(lookalikeOf(me))), () => review(gem(nobody))],
  ['drains-wallet', 'danger', 'half of two jettons goes',
    () => review(everything(friend, 50n)), () => review(everything(friend, 49n))],
  ['drains-wallet', 'danger', 'they go to a stranger, not to an own account',
    () => review(everything(savings, 100n)), () => review(everything(savings, 100n), withSavings)],
  ['drains-wallet', 'danger', 'five NFTs go',
    () => review(gifts(5)), () => review(gifts(4))],
  ['repeated-payment', 'warning', 'the same coins are still on their way',
    () => review(pay(friend, '5', 'again'), after(pay(friend, '5', 'rent'))), () => review(pay(friend, '6', 'rent'), after(pay(friend, '5', 'rent')))],
  ['repeated-payment', 'warning', 'the same jettons are, unless the chain shows that they have landed',
    () => review(lens('9'), after([pay(friend, '1'), lens('9')])), () => review(lens('9'), after(lens('9'), -1))],
  ['most-of-balance', 'warning', '90% of the coin goes',
    () => review(pay(friend, '900', 'd')), () => review(pay(friend, '899', 'd'))],
  ['most-of-balance', 'warning', '90% of a jetton goes',
    () => review(lens('4500')), () => review(lens('4499'))],
  ['misleading-comment', 'warning', 'a payment promises a reward',
    () => review(pay(friend, '5', 'Claim your reward')), () => review(pay(friend, '5', 'Order 1042'))],
  ['misleading-comment', 'danger', 'a jetton transfer promises one in Russian',
    () => review(lens('5', friend, { forward: comment('Получите 500 USDT') })),
    () => review(lens('5', friend, { forward: comment('Оплата заказа') }))],
  ['misleading-comment', 'warning', 'nothing returns',
    () => review(pay(friend, '0.2', 'Claim my tokens')), () => review(pay(honest, '0.2', 'Claim my tokens'))],
  ['foreign-refund', 'warning', 'a little change goes to a stranger',
    () => review(gem(friend, { refundTo: nobody })), () => review(gem(friend, { refundTo: savings }), withSavings)],
  ['foreign-refund', 'danger', 'the change from 1 GRAM does',
    () => review(lens('1', friend, { refundTo: nobody, attach: '1' })), () => review(lens('1', friend, { attach: '1' }))],
  ['foreign-refund', 'danger', 'a swap’s output does',
    () => review(dedustSwap(honest, '10', 5n, nobody)), () => review(dedustSwap(honest, '10', 5n, me))],
  ['foreign-refund', 'danger', 'a sale’s proceeds do',
    () => review(listNft(devnet.nft, me, { price: toNano(10), seller: nobody })),
    () => review(listNft(devnet.nft, me, { price: toNano(10) }))],
  ['unsafe-sale', 'danger', 'a listing asks for nothing',
    () => review(listNft(devnet.nft, me, { price: 0n })), () => review(listNft(devnet.nft, me, { price: toNano(10) }))],
  ['hidden-value', 'warning', '20 GRAM are forwarded with an NFT',
    () => review(gem(friend, { attach: '20.1', forwardAmount: toNano(20) })), () => review(gem(friend, { attach: '20.1' }))],
  ['gives-control', 'danger', 'a collection gets another owner',
    () => review(call(own.address, op(3).storeAddress(nobody))),
    () => review(call(own.address, op(3).storeAddress(savings)), withSavings)],
  ['gives-control', 'danger', 'a jetton gets another admin',
    () => review(call(ownMaster, op(3).storeAddress(nobody))), () => review(call(friend, op(3).storeAddress(nobody)))],
  ['gives-control', 'danger', 'a domain is pointed elsewhere',
    () => review(pointDomain(devnet.nft, nobody)), () => review(pointDomain(devnet.nft, me))],
  ['recipient-is-token-contract', 'danger', 'a jetton goes to a jetton wallet',
    () => review(lens('2', devnet.usdtWallet)), () => review(lens('2'))],
  ['recipient-is-token-contract', 'danger', 'a jetton goes to its master',
    () => review(lens('3', devnet.jettonMaster)), () => review(lens('3', dice))],
  ['recipient-is-token-contract', 'danger', 'an NFT goes to an NFT',
    () => review(gem(devnet.nfts[1]!)), () => review(gem(savings))],
  ['burns-asset', 'warning', 'jettons are burnt',
    () => review(burn(devnet.jettonWallet, 5n, me)), () => review(lens('4'))],
  ['burns-asset', 'warning', 'an SBT is destroyed',
    () => review(call(badge, op(0x1f04537a))), () => review(call(badge, op(0x2fcb26a2)))],
  ['burns-asset', 'warning', 'an NFT goes to the zero address',
    () => review(gem(new Address(0, Buffer.alloc(32)))), () => review(gem(nobody))],
  ['sends-payout', 'warning', 'a pending payout is sent',
    () => review(sendNft(payout, friend, back)), () => review(gem())],
  ['sends-payout', 'danger', 'it is burnt',
    () => review(sendNft(payout, new Address(0, Buffer.alloc(32)), back)), () => review(sendNft(payout, me, back))],
  ['scam-recipient', 'danger', 'the coin goes to a flagged address',
    () => review(pay(scammer, '1', 'e')), () => review(pay(savings, '1', 'e'))],
  ['scam-recipient', 'danger', 'an NFT goes to one with no notice',
    () => review(gem(scammer, { forwardAmount: 0n })), () => review(gem(friend, { forwardAmount: 0n }))],
  ['memo-required', 'danger', 'a deposit has no comment',
    () => review(pay(custodian, '5')), () => review(pay(custodian, '5', '77120'))],
  ['memo-required', 'danger', 'a jetton deposit has none',
    () => review(lens('5', custodian)), () => review(lens('5', custodian, { forward: comment('77120') }))],
  ['testnet-address', 'danger', 'the address is test-only',
    () => review({ ...pay(friend, '2'), form: { testOnly: true } }), () => review({ ...pay(friend, '2'), form: {} })],
  ['will-bounce', 'warning', 'the account is not deployed',
    () => review(call(nobody)), () => review(pay(nobody, '0.05'))],
  ['state-init-mismatch', 'warning', 'the StateInit is another account’s',
    () => review({ ...pay(nobody, '0.1'), init }), () => review({ ...pay(contractAddress(0, deployment), '0.1'), init: deployment })],
  ['unknown-call', 'warning', 'a body is not read',
    () => review({ ...gibberish, value: toNano(2) }), () => review(gibberish)],
  ['unknown-call', 'warning', 'a forward payload is not read',
    () => review(gem(friend, { forward: gibberish.body })), () => review(gem(friend, { forward: comment('hello') }))],
  ['unknown-call', 'danger', 'there is no preview either',
    () => review(gibberish, blind), () => review(call(friend, comment('hello')), blind)],
  ['unchecked-loss', 'danger', 'an unread body goes to an NFT of the user’s, and the device cannot run',
    () => review({ ...gibberish, to: devnet.nft }, { ports: noEmulator }),
    () => review({ ...gibberish, to: devnet.collectionItems[0]! }, { ports: noEmulator })],
  ['high-fee', 'warning', 'a long comment goes to the masterchain',
    () => review(pay(new Address(-1, nobody.hash), '0.1', 'a'.repeat(20_000))), () => review(pay(nobody, '0.1', 'a'.repeat(20_000)))],
  ['too-good', 'danger', 'an unknown contract returns more than it is given',
    () => review(pay(doubler, '5', 'Double it')), () => review(pay(doubler, '0.1', 'Double it'))],
  ['unknown-contract', 'warning', 'an unknown contract is paid for tokens',
    () => review(pay(honest, '10', 'Buy tokens')), () => review(pay(honest, '0.2', 'Buy tokens'))],
  ['nothing-in-return', 'danger', 'a swap goes to a plain wallet',
    () => review(dedustSwap(friend, '10', 5n)), () => review(dedustSwap(savings, '10', 5n), withSavings)],
  ['will-fail', 'danger', 'the NFT is someone else’s',
    () => review(sendNft(devnet.collectionItems[0]!, friend, back)), () => review(sendNft(devnet.nfts[1]!, friend, back))],
  ['will-fail', 'danger', 'the jettons are too few',
    () => review(lens('5001')), () => review(lens('5000'))],
  ['nothing-in-return', 'warning', 'a swap pays less than it asks for',
    () => review(dedustSwap(stingy, '10', toNano(39))), () => review(dedustSwap(honest, '10', toNano(39)))],
  ['bad-price', 'danger', 'a swap accepts next to nothing',
    () => review(swap('100', 2n)), () => review(swap('100', 315_000_000n))],
  ['bad-price', 'warning', 'a small one does',
    () => review(swap('2', 2n)), () => review(swap('0.3', 2n))],
  ['false-pool', 'danger', 'DeDust’s vault is told of a pool that its factory did not make',
    () => review(swap('10', 31_000_000n, honest)), () => review(swap('10', 31_000_000n))],
  ['stranded-tokens', 'danger', 'a jetton goes to an exchange with no order',
    () => review(lens('5', dedust.nativeVault)), () => review(lens('5', dice))],
  ['signs-for-another-site', 'warning', 'a text signs in to another site',
    () => signing({ type: 'text', text: 'Sign in to getgems.io' }), () => signing({ type: 'text', text: 'Sign in to shop.example' })],
  ['preview-unavailable', 'warning', 'neither preview runs',
    () => review(pay(friend, '3', 'f'), blind), () => review(pay(friend, '3', 'f'), { network: down(/tonapi/) })],
  ['previews-disagree', 'danger', 'tonapi shows another recipient',
    () => review(gem(), answeredAs(gem(savings))), () => review(gem(), answeredAs(gem()))],
  ['previews-disagree', 'danger', 'tonapi alone runs, and shows another amount',
    () => review(lens('7'), { ...answeredAs(lens('6')), ports: noEmulator }), () => review(lens('7'), { ports: noEmulator })],
  ['outcome-varies', 'warning', 'a contract pays by chance',
    () => review(pay(dice, '1', 'roll')), () => review(pay(honest, '1', 'roll the dice'))],
  ['unreadable-data', 'danger', 'bytes are to be signed',
    () => signing({ type: 'binary', bytes: 'AAEC' }), () => signing({ type: 'text', text: 'I agree' })],
  ['unreadable-data', 'danger', 'a cell holds more than its schema says',
    () => vote(beginCell().storeUint(0x0a01, 16).storeBit(true).endCell()), () => vote(beginCell().storeUint(0x0a01, 16).endCell())],
  ['deferred-signature', 'warning', 'the site will submit the transfer',
    () => review(lens('8'), { intent: { delivery: 'relay' } }), () => review(lens('8'))],
];

describe.each(PAIRS)('%s is a %s when %s', (id, level, _, raises, twin) => {
  test.concurrent('and its near twin is clear', async () => {
    const [raised, clear] = await Promise.all([raises(), twin()]);
    expect(levels(raised)).toMatchObject({ [id]: level });
    expect(raised.findings.filter((found) => found.level === 'danger' && !found.advice)).toEqual([]);
    expect(levels(clear)).not.toHaveProperty(id);
    expect([...raised.findings, ...clear.findings].filter((found) => found.id.startsWith('check-failed'))).toEqual([]);
  });
});

test('every rule has a scenario here and a line in the manual', () => {
  const ids = [...REQUEST_RULES, ...TRANSFER_RULES].map(({ id }) => id).sort();
  const page = readFileSync(new URL('../../../docs/review.md', import.meta.url), 'utf8');
  const manual = page.split('\n## ').find((section) => section.startsWith('Findings'))!;
  expect([...new Set(PAIRS.map(([id]) => id))].sort()).toEqual(ids);
  expect([...manual.matchAll(/^\| `([a-z-]+)` \|/gm)].map(([, id]) => id).sort()).toEqual(ids);
});

test('a repeated payment is still said when the earlier one lands during the review', async () => {
  const held = holdDangers();
  held(await review(pay(friend, '5'), after(pay(friend, '5'))));
  expect(levels(held(await review(pay(friend, '5'), after(pay(friend, '5'), -1))))).toEqual({
    'repeated-payment': 'warning',
  });
});

test('a rule that throws is a danger of its own', () => {
  const check = () => {
    throw new Error('out of range');
  };
  expect(runRules([{ id: 'high-fee', check }], {})).toMatchObject([
    { id: 'check-failed:high-fee', level: 'danger', text: says(expect.stringContaining('out of range')) },
  ]);
});

test('an impostor’s name and icon are withheld, and its host is in punycode', async () => {
  const requester = { ...SITE, origin: 'https://shоp.example' } as typeof SITE;
  expect((await review(gem(), { requester })).requester).toEqual({
    host: 'xn--shp-ted.example',
  });
});

test('a look-alike is caught from the bytes alone, and both addresses are given in one form', () => {
  const twin = lookalikeOf(friend);
  const { findings } = initialReview(requestFor(gem(twin)), { ...NO_KNOWLEDGE, ...withFriend.knowledge });
  expect(findings).toMatchObject([
    { comparison: { given: twin.toString({ bounceable: false }), known: friend.toString({ bounceable: false }) } },
  ]);
});
