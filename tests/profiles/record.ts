// `npx tsx tests/profiles/record.ts format-4` takes the newest snapshot through a change to every record, and writes
// the whole profile as today's code stores it.
import { writeFileSync } from 'node:fs';
import { encode } from '../../src/storage';
import { startDevnet } from '../devnet';
import { until } from '../harness/until';
import { atStage } from '../support/at-stage';
import { paymentRequest } from '../support/history/payment-request';
import { linkApp } from '../support/link-app';
import { transferFor } from '../support/payment-lists';
import { rpc } from '../support/requests';
import { storeMultisig } from '../support/stored-multisig';
import { CHANGED } from '../support/telegram-wallet';
import { openBrowser } from '../unit/extension/background/browser';
import { contentsOf, profileOf, SNAPSHOTS } from '../unit/extension/background/snapshots';

const name = process.argv[2];
if (!name) throw new Error('Name the new snapshot, such as format-4');
const newest = SNAPSHOTS.at(-1);
const { password, deviceKey } = newest;
const devnet = await startDevnet();
// Or the outbox's messages would still hold their seqnos on the new chain of a test that runs in the next minutes.
devnet.setClockOffset(-600);
const profile = await profileOf(newest);
const browser = openBrowser(profile, devnet.fetch);
const { wallet } = browser;

await wallet.unlock(password);
const app = linkApp(devnet, undefined, newest.waiting.appKeyPair);
await wallet.reject((await atStage(wallet, 'review')).approval.id);
await app.answerTo(newest.waiting.requestId);

const {
  accounts: [account],
  activeAccountId,
} = await wallet.state();
await wallet.changePassword(password, password);
await wallet.renameAccount(account.id, account.name);
const multisig = await storeMultisig(devnet, { signers: [devnet.wallet], threshold: 1 });
await wallet.addMultisig(multisig.address.toRawString(), 'mainnet', 'Treasury');
await wallet.addPhrase({
  phrase: CHANGED,
  network: 'mainnet',
  wallets: [{ scheme: 'two-halves', version: 'Telegram' }],
});
await wallet.selectAccount(activeAccountId);
await wallet.updateSettings({ currency: 'CHF', paymentNotifications: true });
await wallet.savePaymentRequest(paymentRequest(account.id));
await until('a look for payments', () => profile.local.has('payments-seen'));
await wallet.saveContact({ name, address: devnet.creator.address.toRawString(), network: 'mainnet', memo: '700123' });
await wallet.saveCustomContract((await wallet.customContracts())[0]);
await wallet.setTokenAdded('mainnet', devnet.unverifiedMaster.toRawString(), true);
await wallet.setTokenPinned('mainnet', devnet.jettonMaster.toRawString(), true);
await wallet.setHidden(devnet.collection.toRawString(), true);
await wallet.setHidden(devnet.nft.toRawString(), false, devnet.collection.toRawString());
await wallet.blockHost(`${name}.example`);
await browser.frame('https://app.example').call('restoreConnection');

// A batch lands, and a transfer that waits behind it is taken back.
const to = devnet.friend.address;
devnet.broadcasts.hold();
for (const amount of [1000n, 2000n]) {
  const messages = [{ to: to.toRawString(), givenAddress: to.toString(), bounce: false, amount }];
  const batch = amount === 1000n && (await transferFor(account, `Friend,${to},0.000001`, { listName: 'Team' }));
  if (batch) await wallet.savePaymentList(account.id, 'Team', batch.batch.list);
  await wallet.requestTransfer(account.id, batch || { messages }, `send ${amount}`);
  await wallet.approve((await atStage(wallet, 'review')).approval);
  if (amount === 2000n) await wallet.reject((await atStage(wallet, 'waiting')).approval.id);
  await until('the queue to empty', async () => (await wallet.approvalQueue()).count === 0);
}
await devnet.broadcasts.release();
await until('it to land', async () => (await wallet.outbox(account.id)).every(({ followed }) => !followed));

const waiting = { ...newest.waiting, requestId: String(Number(newest.waiting.requestId) + 1) };
app.post(rpc('signData', { type: 'text', text: waiting.text }, waiting.requestId));
const { pastRecipients } = (await atStage(wallet, 'review')).knowledge;

browser.restart();
const contents = await contentsOf(wallet, password);
browser.quit();
await devnet.close();

const snapshot = {
  about: `A whole profile in ${name.replace('-', ' ')}, made on the devnet. Its phrases and keys are public: never send funds to them.`,
  password,
  deviceKey,
  local: Object.fromEntries([...profile.local].filter(([key]) => !key.startsWith('chain/'))),
  contents: JSON.parse(encode(contents)),
  waiting,
  pastRecipients,
};
writeFileSync(new URL(`${name}.json`, import.meta.url), `${JSON.stringify(snapshot, null, 2)}\n`, { flag: 'wx' });
