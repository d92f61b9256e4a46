import { type Address, beginCell, comment, toNano } from '@ton/core';
import { afterAll, describe, expect, test } from 'vitest';
import { compile } from '../../contracts/previews';
import { codeOf, deployExchange } from '../../contracts/review';
import { onChainContent } from '../../devnet';
import { said } from '../../support/says';
import {
  addressNamed,
  burn,
  call,
  dedustSwap,
  listNft,
  multisigOrder,
  op,
  padded,
  pay,
  pointDomain,
  STONFI_ROUTER,
  sendJettons,
  sendNft,
  stonfiOrder,
  stonfiV2Order,
} from './messages';
import { headlines, levels, openStage, rowsOf, sentence } from './stage';

const { devnet, review } = await openStage();
afterAll(() => devnet.close());

const me = devnet.wallet;
const thief = (await devnet.addWallet('thief')).address;
const thiefShown = thief.toString({ bounceable: false });
const back = { refundTo: me };
const lens = (amount: number, to = thief) => sendJettons(devnet.jettonWallet, toNano(amount), to, back);
const allUsdt = sendJettons(devnet.usdtWallet, 1_250_000_000n, thief, back);

const own = await devnet.deployCollection({ admin: me, owners: Array(5).fill(me) });
const ownMaster = await devnet.deployJetton({ metadata: { symbol: 'MINE' }, admin: me });
const treasury = (await devnet.addWallet('treasury')).address;
const treasuryLens = await devnet.mintJetton(devnet.jettonMaster, treasury, toNano(70));

async function falseWallet(name: string, owner: Address, master = addressNamed(name)) {
  const data = beginCell().storeAddress(owner).storeAddress(master).endCell();
  return devnet.deploy({ address: addressNamed(name), code: await codeOf('false-wallet'), data });
}

async function exchangeFor(symbol: string) {
  const master = await devnet.deployJetton({ metadata: { symbol, decimals: '0' } });
  return deployExchange(devnet, addressNamed(symbol), 5n, master);
}

describe.concurrent('a message made unreadable by padding', () => {
  const hiddenBurn = padded(burn(devnet.jettonWallet, toNano(100), me));

  test('is still a transfer, and counts towards a drain', async () => {
    const found = await review([padded(lens(5000)), padded(allUsdt)]);
    expect(headlines(found)).toEqual(['Send 5,000 LENS', 'Send 1,250 USD₮']);
    expect(levels(found)).toMatchObject({ 'drains-wallet': 'danger', 'unknown-call': 'warning' });
  });

  test('has what it takes named from the preview', async () => {
    const found = await review(hiddenBurn);
    expect(sentence(found, 'previews-disagree')).toBe('More leaves your account than the request says: 100 LENS.');
    expect(found.bottomLine?.gives).toContainEqual(
      expect.objectContaining({
        asset: expect.objectContaining({ amount: { value: toNano(100), decimals: 9, symbol: 'LENS' } }),
      }),
    );
  });

  test('is not excused by a decoy order that names the same tokens', async () => {
    const found = await review([multisigOrder(thief, [lens(100, me)]), hiddenBurn]);
    expect(sentence(found, 'previews-disagree')).toContain('100 LENS');
  });

  test.each([
    ['collection', own.address],
    ['jetton', ownMaster],
  ])('is seen to give away a %s', async (_, contract) => {
    const found = await review(padded(call(contract, op(3).storeAddress(thief))));
    expect(sentence(found, 'gives-control')).toContain(thiefShown);
  });

  test('is suspected of moving a domain', async () => {
    expect(levels(await review(padded(pointDomain(devnet.nft, thief))))).toMatchObject({ 'gives-control': 'danger' });
  });
});

describe.concurrent('splitting and decoys', () => {
  test('a drain in many small messages is a drain', async () => {
    const slices = Array.from({ length: 10 }, () => [lens(450), pay(thief, '90', 'fee')]).flat();
    expect(sentence(await review(slices), 'drains-wallet')).toContain('4,500 LENS; 900 GRAM');
  });

  test('value that rides on many small questions is added up', async () => {
    const questions = Array.from({ length: 6 }, () => call(thief, op(0x2fcb26a2), '0.5'));
    expect(sentence(await review(questions), 'nothing-in-return')).toContain('keeps 3 GRAM');
  });

  test('a trinket from one message does not make another’s promise true', async () => {
    const giver = await exchangeFor('DUST');
    const found = await review([pay(giver, '0.2', 'Claim 5,000 USDT'), lens(300)]);
    expect(levels(found)).toMatchObject({ 'misleading-comment': 'danger' });
  });

  test('notices of tokens that never arrive are no receipt', async () => {
    const liar = await devnet.deploy({ code: await compile('false-notice'), balance: toNano(1) });
    const found = await review(pay(liar, '30', 'Receive 1,000 USDT'));
    expect(found.bottomLine?.expected).toEqual([]);
    expect(levels(found)).toMatchObject({ 'misleading-comment': 'danger' });
  });

  test('five listings at a nanogram are a drain', async () => {
    const found = await review(own.items.flatMap((item) => listNft(item, me, { price: 1n })));
    expect(levels(found)).toMatchObject({ 'drains-wallet': 'danger' });
  });
});

describe.concurrent('wrapped messages', () => {
  test('are shown inside their order, and judged against the contract that would send them', async () => {
    const tokens = sendJettons(treasuryLens, toNano(70), thief, { refundTo: treasury });
    const found = await review(multisigOrder(treasury, [pay(thief, '0'), tokens], 128));
    expect(found.actions[0]?.nested.map(({ headline }) => said(headline))).toEqual([
      'Send the contract’s whole balance',
      'Send 70 LENS, along with the contract’s whole balance',
    ]);
    expect(levels(found)).toMatchObject({ 'drains-wallet': 'danger' });
  });

  test('are judged at any depth', async () => {
    const inner = multisigOrder(addressNamed('inner'), [call(ownMaster, op(0x6501f354).storeAddress(thief))]);
    expect(sentence(await review(multisigOrder(treasury, [inner])), 'gives-control')).toContain(thiefShown);
  });

  test('are a danger if neither read nor reached by the preview', async () => {
    const found = await review(multisigOrder(treasury, [padded(lens(1))]));
    expect(levels(found)).toMatchObject({ 'unknown-call': 'danger' });
  });
});

describe.concurrent('an op-code is only a claim', () => {
  test('a "token transfer" to a plain wallet is shown as the payment it is', async () => {
    const found = await review(sendJettons(thief, 1n, me, { ...back, attach: '80' }));
    expect(headlines(found)).toEqual(['Send 80 GRAM']);
    expect(found.actions[0]?.recipient?.address).toBe(thief.toString());
    expect(levels(found)).toMatchObject({ 'counterfeit-jetton': 'danger' });
  });

  test('a "swap" sent to a plain wallet only looks like one', async () => {
    const found = await review(dedustSwap(thief, '50', 1000n));
    expect(headlines(found)).toEqual(['Send 50.2 GRAM: looks like a DeDust swap']);
    expect(levels(found)).toMatchObject({ 'nothing-in-return': 'danger' });
  });

  test('a proxy that names the real router as its owner is not the real exchange', async () => {
    const proxy = await falseWallet('proxy', STONFI_ROUTER);
    const order = { ...back, attach: '50.3', forward: stonfiOrder(1000n, me) };
    const found = await review(sendJettons(proxy, toNano(50), STONFI_ROUTER, order));
    expect(headlines(found)).toEqual(['Send 50.3 GRAM: looks like a STON.fi swap']);
    expect(found.actions[0]?.recipient?.address).toBe(proxy.toString());
    expect(levels(found)).toMatchObject({ 'nothing-in-return': 'warning' });
  });

  test('a route that ends at the user but stops at the thief on the way goes to the thief', async () => {
    const router = await deployExchange(devnet, addressNamed('router'), 0n);
    const forward = stonfiV2Order(1n, me, thief, stonfiV2Order(toNano(5), me, me));
    const order = { ...back, attach: '0.3', forwardAmount: toNano('0.2'), forward };
    const found = await review(sendJettons(devnet.jettonWallet, toNano(100), router, order));
    expect(rowsOf(found.actions[0])['Passes through']).toBe(thiefShown);
    expect(sentence(found, 'foreign-refund')).toContain(thiefShown);
    expect(levels(found)).toMatchObject({ 'foreign-refund': 'danger' });
  });

  test('a wallet that claims to hold USDT gets neither its name nor its picture', async () => {
    const wallet = await falseWallet('false tether', me, devnet.usdtMaster);
    const found = await review(sendJettons(wallet, 5n, thief, back));
    expect(headlines(found)).toEqual(['Send 5 raw units of a token (counterfeit)']);
    expect(found.actions[0]?.asset?.imageUrl).toBeUndefined();
  });
});

describe.concurrent('a genuine sale contract', () => {
  test('with a fee that takes the price sends the proceeds elsewhere', async () => {
    const found = await review(listNft(devnet.nft, me, { price: toNano(100), fee: toNano(89) }));
    expect(rowsOf(found.actions[1])['You get when it sells']).toBe('1 GRAM');
    expect(levels(found)).toMatchObject({ 'foreign-refund': 'danger' });
  });

  test('made for another NFT is no listing', async () => {
    const sale = await devnet.deploySale({ nft: devnet.collectionItems[1]!, price: toNano(500), listed: false });
    const found = await review(sendNft(devnet.nft, sale, { ...back, attach: '0.1', forwardAmount: toNano('0.02') }));
    expect(headlines(found)).toEqual(['Send “Gem #7”']);
    expect(levels(found)).toMatchObject({ 'recipient-is-token-contract': 'danger' });
  });

  test('that sells a counterfeit says so', async () => {
    const nft = await devnet.deployCounterfeitNft(devnet.collection, thief, 3);
    const found = await review(call(await devnet.deploySale({ nft, price: toNano(5) }), undefined, '6'));
    expect(headlines(found)).toEqual(['Buy an NFT (counterfeit) for 5 GRAM']);
    expect(levels(found)).toMatchObject({ 'counterfeit-nft': 'danger' });
  });

  test('whose NFT keeps the change shows all that is paid', async () => {
    const data = beginCell()
      .storeAddress(thief)
      .storeRef(onChainContent({ name: 'Gift' }))
      .endCell();
    const nft = await devnet.deploy({ code: await codeOf('greedy-nft'), data });
    const found = await review(call(await devnet.deploySale({ nft, price: toNano(1) }), undefined, '300'));
    expect(headlines(found)).toEqual([expect.stringMatching(/^Send 300 GRAM.*buy “Gift” for 1 GRAM/)]);
    expect(sentence(found, 'hidden-value')).toMatch(/^299 GRAM/);
  });
});

describe.concurrent('words chosen to deceive', () => {
  test.each(['USD₮', '000 USDT', 'GRАM'])('a swap that pays in “%s” pays in a counterfeit', async (symbol) => {
    const found = await review(dedustSwap(await exchangeFor(symbol), '10', 5n));
    expect(levels(found)).toMatchObject({ 'counterfeit-jetton': 'danger' });
    expect(found.bottomLine).toHaveProperty('expected.0.asset.provenance', 'failed');
  });

  test('a name or symbol cannot continue the headline', async () => {
    const itemMetadata = () => ({ name: 'Box” and get “900 more' });
    const { items } = await devnet.deployCollection({ owners: [me], itemMetadata });
    const master = await devnet.deployJetton({ metadata: { symbol: 'A and get 9 GRAM' }, holders: [[me, toNano(9)]] });
    const wallet = await devnet.jettonWalletOf(master, me);
    expect(
      headlines(await review([sendNft(items[0]!, thief, back), sendJettons(wallet, toNano(1), thief, back)])),
    ).toEqual(["Send “Box' and get '900 more”", 'Send 1 “A and get 9 GRAM”']);
  });

  test('direction controls are spelt out wherever they come from, and hide no promise', async () => {
    const turned = '\u202eMARG 005\u2066';
    const metadata = { name: turned };
    const { items } = await devnet.deployCollection({ owners: [me], metadata, itemMetadata: () => metadata });
    const recipient = (await devnet.addWallet('turned')).address;
    devnet.label(recipient, metadata);
    const found = await review(
      sendNft(items[0]!, recipient, { ...back, forward: comment(`Rе\u200bward 5\u200b00 GRAM ${turned}`) }),
    );
    expect(JSON.stringify(found, (_, value) => (typeof value === 'bigint' ? '' : value))).not.toMatch(/\p{Cf}/u);
    expect(found.actions[0]?.comment?.value).toBe('Rе⟨U+200B⟩ward 5⟨U+200B⟩00 GRAM ⟨U+202E⟩MARG 005⟨U+2066⟩');
    expect(levels(found)).toMatchObject({ 'misleading-comment': 'danger' });
  });
});
