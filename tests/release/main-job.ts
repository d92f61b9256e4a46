// Connects a stock dApp with a proof and sends an NFT, with the extension in the given folder or else this
// project's own build. Prints what it saw as JSON.
import { toNano } from '@ton/core';
import { barePage } from '../dapp/bare-pages';
import { verifyProof } from '../dapp/verify';
import { nftTransferBody } from '../devnet';
import { findingsOf, launch, press, until } from '../harness';

const loupe = await launch({ extensionDir: process.argv[2] });
try {
  const { nft, wallet, friend, ownerOf } = loupe.devnet;
  const site = await loupe.openSite('https://app.example', barePage('ui5'));
  await site.evaluate(`ui.setConnectRequestParameters({ state: 'ready', value: { tonProof: 'release' } })`);
  await site.getByRole('button', { name: 'Connect Wallet' }).click();
  await site.getByText('Loupe').click();
  await press(await loupe.nextApproval(), 'Connect');
  await site.waitForFunction('ui.connected');
  const { account, connectItems } = await site.evaluate<any>('ui.wallet');

  const payload = nftTransferBody(friend.address, wallet).toBoc().toString('base64');
  const messages = [{ address: String(nft), amount: String(toNano('0.05')), payload }];
  const request = { validUntil: Math.floor(Date.now() / 1000) + 240, messages };
  const sent = site.evaluate((given) => (window as any).ui.sendTransaction(given), request);
  const approval = await loupe.nextApproval();
  const findings = await findingsOf(approval);
  const review = await approval.locator('body').innerText();
  await press(approval, 'Approve');
  await sent;
  const delivered = await until('the new owner', async () => (await ownerOf(nft))?.equals(friend.address));
  console.log(
    JSON.stringify({ proved: verifyProof(account, connectItems.tonProof.proof), findings, review, delivered }),
  );
} finally {
  await loupe.close();
}
