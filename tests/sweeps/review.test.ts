import { beginCell, comment, toNano } from '@ton/core';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, describe, expect, test } from 'vitest';
import { tactContract } from '../contracts/tact';
import { standInForDedust } from '../contracts/trading/dedust';
import { barePage } from '../dapp/bare-pages';
import { friendly, reject } from '../e2e/support/wallet-app';
import { findingsOf, launch, press, until } from '../harness';
import {
  call,
  DEDUST_VAULT,
  dedustSwap,
  listNft,
  lookalikeOf,
  type Message,
  op,
  padded,
  pay,
  sendJettons,
  sendNft,
  stateInitCell,
} from '../unit/review/messages';

const loupe = await launch();
afterAll(() => loupe.close());
afterEach(async () => {
  if ((await loupe.wallet.approvalQueue()).count > 0) await reject(loupe);
});

const { devnet } = loupe;
const me = devnet.wallet;
const friend = devnet.friend.address;
const back = { refundTo: me };

const site = await loupe.openSite('https://shop.example', barePage('sdk'));
await site.evaluate("connector.connect({ jsBridgeKey: 'loupe' })");
await press(await loupe.nextApproval(), 'Connect');
await site.waitForFunction('connector.connected');

async function ask(messages: Message | Message[]) {
  const wire = [messages].flat().map(({ to, value, body, init, form }) => ({
    address: to.toString(form),
    amount: `${value}`,
    payload: body?.toBoc().toString('base64'),
    stateInit: init && stateInitCell(init).toBoc().toString('base64'),
  }));
  const request = { validUntil: devnet.blockchain.now + 280, messages: wire };
  await site.evaluate(`void connector.sendTransaction(${JSON.stringify(request)}).catch(() => {})`);
  const approval = await loupe.nextApproval();
  return { approval, findings: await findingsOf(approval), shown: await shownIn(approval) };
}

const shownIn = async (page: Page) => (await page.locator('body').innerText()).replace(/\s+/g, ' ');

async function approve(approval: Page) {
  await press(approval, 'Approve');
  await until('the request to leave the queue', async () => (await loupe.wallet.approvalQueue()).count === 0);
}

describe('ordinary requests raise nothing, and do what the review said', () => {
  test('a listing', async () => {
    const listing = listNft(devnet.nfts[1]!, me, { price: toNano(10) });
    const { approval, findings, shown } = await ask(listing);
    expect(findings).toEqual([]);
    expect(shown).toContain('List “Gem #2” for sale at 10 GRAM');
    expect(shown).toContain('You get when it sells 8.5 GRAM');
    await approve(approval);
    await until('the sale to hold the NFT', async () =>
      (await devnet.ownerOf(devnet.nfts[1]!))?.equals(listing[0]!.to),
    );
  });

  test('a purchase', async () => {
    const nft = devnet.collectionItems[0]!;
    const { approval, findings, shown } = await ask(
      call(await devnet.deploySale({ nft, price: toNano(20) }), undefined, '21'),
    );
    expect(findings).toEqual([]);
    expect(shown).toMatch(
      /20 GRAM.*“Gem #0” Devnet Gems.*Confirmed on this device and by tonapi.*Buy “Gem #0” for 20 GRAM/,
    );
    await approve(approval);
    await until('the NFT to arrive', async () => (await devnet.ownerOf(nft))?.equals(me));
  });

  test('a swap', async () => {
    const { pool } = await standInForDedust(devnet);
    const { approval, findings, shown } = await ask(dedustSwap(DEDUST_VAULT, '10', 31_500_000n, null, pool));
    expect(findings).toEqual([]);
    expect(shown).toMatch(/10 GRAM.*at least 31.5 USD₮.*\+31.964806 USD₮.*Swap 10 GRAM on DeDust/);
    await approve(approval);
    await until('the output', async () => (await devnet.jettonBalance(devnet.usdtMaster, me)) === 1_281_964_806n);
  });
});

describe('tricks', () => {
  test('a counterfeit NFT is named as one, without the real one’s name', async () => {
    const fake = await devnet.deployCounterfeitNft(devnet.collection, me, 7);
    const { findings, shown } = await ask(sendNft(fake, friend, back));
    expect(findings).toEqual(['counterfeit-nft']);
    expect(shown).not.toContain('Gem #7');
  });

  test('a look-alike of a contact is set beside the real address', async () => {
    await loupe.wallet.saveContact({ name: 'Ann', address: friend.toRawString(), network: 'mainnet' });
    const { findings, shown } = await ask(sendNft(devnet.nft, lookalikeOf(friend), back));
    expect(findings).toEqual(['lookalike-recipient']);
    expect(shown).toContain('your contact “Ann”');
    expect(shown.replaceAll(' ', '')).toContain(friendly(friend));
  });

  test('a drain dressed as a reward', async () => {
    const reward = { ...back, forward: comment('Claim your reward \u202e005') };
    const { findings, shown } = await ask([
      sendJettons(devnet.jettonWallet, toNano(5000), devnet.creator.address, reward),
      pay(devnet.creator.address, '930', 'Gas'),
    ]);
    expect(findings).toEqual(['drains-wallet', 'misleading-comment']);
    expect(shown).toContain('Claim your reward ⟨U+202E⟩005');
  });

  test('a collection is given away in a message that cannot be read', async () => {
    const { address } = await devnet.deployCollection({ admin: me });
    const { findings } = await ask(padded(call(address, op(3).storeAddress(devnet.creator.address))));
    expect(findings).toEqual(['gives-control']);
  });
});

test('a Tact contract is read by field, and its refusal by its own words, once its ABI is imported', async () => {
  const { abi, bindings } = await tactContract('Counter');
  const counter = await bindings.Counter.fromInit();
  const init = counter.init;
  await devnet.deliver({
    from: friend,
    to: counter.address,
    value: toNano(1),
    stateInit: init,
    body: comment('increment'),
  });
  const add = (amount: bigint) => call(counter.address, beginCell().store(bindings.storeAdd({ queryId: 0n, amount })));
  expect((await ask(add(7n))).shown).toMatch(/Send 0.05 GRAM.*Operation code/);
  await reject(loupe);

  const target = { address: counter.address.toRawString() };
  await loupe.wallet.saveCustomContract({
    id: 'counter',
    fileName: 'Counter.abi',
    format: 'tact-abi',
    source: abi,
    target,
  });
  const read = await ask(add(7n));
  expect(read.findings).toEqual([]);
  expect(read.shown).toMatch(/Counter\.abi.*Add.*amount 7/);
  await reject(loupe);

  const refused = await ask(add(101n));
  expect(refused.findings).toEqual(['will-fail']);
  expect(refused.shown).toContain('“At most 100 at a time”');
  await reject(loupe);

  expect((await ask(call(counter.address, comment('increment')))).shown).toMatch(/a text command.*increment/);
});

test('with private previews the message reaches no service', async () => {
  await loupe.wallet.updateSettings({ privatePreviews: true });
  devnet.requests.length = 0;
  const { findings, shown } = await ask(sendNft(devnet.nft, friend, back));
  expect(findings).toEqual([]);
  expect(shown).toMatch(/Send “Gem #7”.*Previewed on this device only/);
  // The page's own SDK reports its requests to an analytics host.
  const byLoupe = devnet.requests.filter(({ headers }) => headers.origin !== 'https://shop.example');
  expect(byLoupe.map(({ host }) => host)).toContain('toncenter.com');
  expect(byLoupe.filter(({ path, body }) => /emulate|te6cc|b5ee9c72/i.test(path + body))).toEqual([]);
});
