import { beginCell, comment, toNano } from '@ton/core';
import type { Page } from 'playwright-core';
import { afterEach, test } from 'vitest';
import { TRICKS } from '../../dapp/tricks';
import { json, nftTransferBody } from '../../devnet';
import {
  bridgeOf,
  clearRequests,
  jettonTransferBody,
  message,
  reviewed,
  windowClosed,
} from '../../e2e/support/asking-site';
import { button } from '../../e2e/support/controls';
import { type Harness, press } from '../../harness';
import { listNft, stateInitCell } from '../../unit/review/messages';
import { ENGLISH, type Holdings, LONG, PERSIAN } from './awkward';
import { inspect } from './inspector';

/** Measures the request on show, with all that it folds away opened. */
export async function inspectRequest(loupe: Harness, screen: string): Promise<Page> {
  const approval = await reviewed(loupe);
  const folded = approval.locator('details:not([open]) > summary');
  while ((await folded.count()) > 0) {
    await folded.first().click();
    await approval.locator('details[open]:not(:has(> summary + *))').waitFor({ state: 'detached' });
  }
  await inspect(loupe, approval, `request: ${screen}`);
  return approval;
}

export function approvalTour(stage: { loupe: Harness; held: Holdings }): void {
  let site: ReturnType<typeof bridgeOf>;
  afterEach(() => clearRequests(stage.loupe));

  async function ask(screen: string, method: string, request: object): Promise<void> {
    const answer = site.send(method, request);
    await inspectRequest(stage.loupe, screen);
    await clearRequests(stage.loupe);
    await answer;
  }
  const transfer = (screen: string, ...messages: object[]) => ask(screen, 'sendTransaction', { messages });

  test('a connect', async () => {
    const { loupe } = stage;
    for (const [origin, name] of [
      ['https://persian.example', PERSIAN],
      [LONG.site, LONG.siteName],
    ] as const) {
      loupe.devnet.serve(
        `${origin}/tonconnect-manifest.json`,
        json({ url: origin, name, iconUrl: `${origin}/icon.png` }),
      );
      site = bridgeOf(await loupe.openSite(origin));
      const connected = site.connect([{ name: 'ton_proof', payload: ENGLISH }]);
      await press(await inspectRequest(loupe, `connect ${origin}`), 'Connect');
      await connected;
      await windowClosed(loupe);
    }
  });

  test('transfers', async () => {
    const { devnet } = stage.loupe;
    const { tokens, collection, named } = stage.held;
    const [own, friend] = [devnet.wallet, devnet.friend.address];
    const jetton = async (master = tokens.long, amount = toNano('234567.123456789')) =>
      message(await devnet.jettonWalletOf(master, own), '0.05', jettonTransferBody(amount, friend, own));
    const nft = (item = devnet.nft) => message(item, '0.05', nftTransferBody(friend, own));
    await transfer('coins', message(friend, LONG.amount, comment(`${PERSIAN}\n${ENGLISH}\n${LONG.comment}`)));
    await transfer('an NFT', nft(collection.items[0]));
    await transfer('named things', ...collection.items.slice(1, 4).map(nft), nft(named[0]!.items[0]));
    await transfer(
      'several',
      message((await devnet.addWallet(PERSIAN)).address, LONG.amount),
      message((await devnet.addWallet(ENGLISH)).address, '0.000000001'),
      await jetton(),
      await jetton(tokens.imitation),
      await jetton(devnet.jettonMaster, 1n),
      await jetton(devnet.usdtMaster, 1n),
      nft(),
    );
    const price = toNano(LONG.amount);
    await transfer(
      'a listing',
      ...listNft(collection.items[0]!, own, { price }).map(({ to, value, body, init }) => ({
        ...message(to, '0', body),
        amount: String(value),
        stateInit: init && stateInitCell(init).toBoc().toString('base64'),
      })),
    );
    const sale = await devnet.deploySale({ nft: devnet.collectionItems[0]!, price });
    await transfer('a purchase', message(sale, '1234568.2'));
    await ask('for a relay', 'signMessage', { messages: [await jetton()] });
  });

  test.each([
    ['fake-jetton', 'imitated-collection', 'lookalike', 'comment'],
    ['drain', 'refund', 'doubler', 'false-withdrawal', 'garbled'],
  ])('dangers: %s and others', async (...ids) => {
    const { devnet } = stage.loupe;
    const messages = [];
    for (const trick of TRICKS.filter(({ id }) => ids.includes(id)))
      messages.push(...((await trick.request({ devnet, owner: devnet.wallet })) as { messages: object[] }).messages);
    await transfer(ids[0]!, ...messages);
  });

  test('data', async () => {
    const text = `${PERSIAN}\n${ENGLISH}\n\n\n\n\n${LONG.comment}${' '.repeat(40)}\u202e`;
    await ask('a text', 'signData', { type: 'text', text });
    const cell = beginCell().storeUint(42, 32).storeCoins(toNano(LONG.amount)).storeAddress(stage.loupe.devnet.wallet);
    const schema = 'order#0000002a maximum_total_amount:Coins beneficiary:MsgAddress = StandingOrder;';
    await ask('a cell', 'signData', { type: 'cell', schema, cell: cell.endCell().toBoc().toString('base64') });
  });

  test('a queue, a refusal, blocking, and the lock', async () => {
    const { loupe } = stage;
    const payment = message(loupe.devnet.friend.address, '1');
    await site.send('sendTransaction', { network: '-3', messages: [payment] });
    const alone = await loupe.approvalWindow();
    await alone.locator('[data-notice]').waitFor();
    await inspect(loupe, alone, 'a notice');
    const answers = [site.transfer(payment), site.transfer(payment)];
    const approval = await inspectRequest(loupe, 'a queue');
    await button(approval, 'Block site').click();
    await approval.getByRole('dialog').waitFor();
    await inspect(loupe, approval, 'blocking a site');
    await loupe.wallet.lock();
    await button(approval, 'Unlock').waitFor();
    await inspect(loupe, approval, 'a request while locked');
    await loupe.wallet.unlock(loupe.password);
    for (const { id } of (await loupe.wallet.approvalQueue()).notices) await loupe.wallet.dismissNotice(id);
    await loupe.wallet.rejectAll();
    await Promise.all(answers);
  });
}
