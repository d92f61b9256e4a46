import { comment } from '@ton/core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { BUDGETS, decode, encode, storedBytes } from '../../src/storage';
import { QUOTAS, rowOf } from '../../src/storage/budgets';
import { watchedAccount } from '../../src/wallet';
import { barePage } from '../dapp/bare-pages';
import { type Harness, launch, press, until } from '../harness';
import { payment } from '../support/requests';

declare const chrome: any;
declare const ui: any;

let loupe: Harness;
let site: Awaited<ReturnType<Harness['openSite']>>;
let accountId: string;

beforeAll(async () => {
  loupe = await launch();
  accountId = `mainnet/${loupe.devnet.wallet.toRawString()}`;
  site = await loupe.openSite('https://app.example', barePage('ui5'));
  await site.getByRole('button', { name: 'Connect Wallet' }).click();
  await site.getByText('Loupe').click();
  await press(await loupe.nextApproval(), 'Connect');
  await site.waitForFunction('ui.connected');
});
afterAll(() => loupe?.close());

const raw = (number: number) => `0:${number.toString(16).padStart(64, 'b')}`;
const range = (length: number) => Array.from({ length }, (_, at) => at);
const inPage = async <Argument, Result>(run: (argument: Argument) => Result, argument?: Argument) =>
  (await loupe.extensionPage()).evaluate(run as any, argument) as Promise<Awaited<Result>>;
const stored = (store: string, key: string) =>
  inPage(async ([store, key]) => (await chrome.storage[store].get(key))[key], [store, key]);

/** Writes a record as a release would have. */
async function put(key: string, value: unknown, { format = 1, sealed = false } = {}) {
  await inPage(
    async ({ key, json, format, sealed }) => {
      let data = json;
      if (sealed) {
        const result = (request: IDBRequest) =>
          new Promise<any>((done) => (request.onsuccess = () => done(request.result)));
        const database = await result(indexedDB.open('loupe'));
        const deviceKey = await result(database.transaction('keys').objectStore('keys').get('device'));
        database.close();
        const iv = crypto.getRandomValues(new Uint8Array(12));
        const bytes = (text: string) => new TextEncoder().encode(text);
        const box = await crypto.subtle.encrypt(
          { name: 'AES-GCM', iv, additionalData: bytes(key) },
          deviceKey,
          bytes(json),
        );
        data = btoa(Array.from([...iv, ...new Uint8Array(box)], (byte) => String.fromCharCode(byte)).join(''));
      }
      await chrome.storage.local.set({ [key]: { format, data } });
    },
    { key, json: encode(value), format, sealed },
  );
}

/** Takes all but `free` bytes of what is left. */
const fill = (store: string, key: string, free: number) =>
  inPage(
    async ({ store, key, free }) => {
      const area = chrome.storage[store];
      await area.remove(key);
      await area.set({ [key]: 'x'.repeat(area.QUOTA_BYTES - (await area.getBytesInUse(null)) - key.length - free) });
    },
    { store, key, free },
  );

async function pay() {
  const before = loupe.devnet.signer.seqno();
  const request = { ...payment(loupe.devnet), validUntil: Math.floor(Date.now() / 1000) + 240 };
  const sent = site.evaluate((request) => ui.sendTransaction(request), request);
  await press(await loupe.nextApproval(), 'Approve');
  await sent;
  await until('the payment to be confirmed', async () => {
    const [entry] = await loupe.wallet.outbox(accountId);
    return entry.seqno === before && entry.status === 'confirmed';
  });
}

async function expectWithinBudgets() {
  for (const store of ['local', 'session'] as const) {
    const sizes = await inPage(async (store) => {
      const keys = Object.keys(await chrome.storage[store].get(null));
      return Promise.all(keys.map(async (key) => [key, await chrome.storage[store].getBytesInUse(key)] as const));
    }, store);
    const used: Record<string, number> = {};
    for (const [key, bytes] of sizes) {
      const [name, budget] = rowOf(store, key) ?? [key];
      used[name] = (used[name] ?? 0) + bytes;
      expect(used[name], key).toBeLessThanOrEqual(budget?.bytes ?? -1);
    }
  }
}

test('the quotas are the browser’s, and no value counts for more there than Loupe reckons', async () => {
  expect(await inPage(() => [chrome.storage.local.QUOTA_BYTES, chrome.storage.session.QUOTA_BYTES])).toEqual([
    QUOTAS.local,
    QUOTAS.session,
  ]);
  const texts = [...'x"\\<>&\u0001\u007f\u2028ж語😀'].map((letter) => encode(letter.repeat(10_000)));
  const samples = {
    local: [...texts.map((data) => ({ format: 1, data })), { savedAt: Date.now() }],
    session: [...texts, { ailment: 1, at: Date.now() }],
  };
  for (const store of ['local', 'session'] as const)
    for (const sample of samples[store]) {
      const counted = await inPage(
        async ({ store, sample }) => {
          await chrome.storage[store].set({ sample });
          return chrome.storage[store].getBytesInUse('sample').finally(() => chrome.storage[store].remove('sample'));
        },
        { store, sample },
      );
      const spare = storedBytes(store, 'sample', sample) - counted;
      expect(spare, `${store} ${JSON.stringify(sample).slice(0, 50)}`).toBeGreaterThanOrEqual(0);
      expect(spare).toBeLessThan(1_200);
    }
  await inPage((length) => {
    localStorage.setItem('sample', '語'.repeat(length));
    localStorage.removeItem('sample');
  }, BUDGETS.pages['portfolio *'].bytes);
});

test('ten times a heavy user’s data fits its budgets, can grow, and pays', async () => {
  const { wallet } = loupe;
  const list = decode((await stored('local', 'accounts')).data) as { accounts: unknown[] };
  const watched = range(640).map((at) => watchedAccount(raw(at), 'mainnet', `Кошелёк ${at}`));
  await put('accounts', { ...list, accounts: [...list.accounts, ...watched] }, { format: 2 });
  await put(
    'contacts',
    range(2_000).map((at) => ({ name: `Контакт номер ${at}`, address: raw(at), network: 'mainnet' })),
    { sealed: true },
  );
  await put(
    'recipients',
    range(4_000).map((at) => ({ network: at % 2 ? 'mainnet' : 'testnet', address: raw(at) })),
    { sealed: true },
  );
  await put('hidden', range(5_000).map(raw));
  await wallet.addWatched(raw(641), 'mainnet', 'One more');
  await wallet.saveContact({ name: 'One more', address: raw(2_001), network: 'mainnet' });
  await wallet.setHidden(raw(5_001), true);

  const code = Buffer.alloc(4_000).toString('base64');
  const tokens = range(64).map((at) => ({ kind: 'jetton', address: raw(at), balance: 1n, state: { code, data: '' } }));
  for (const owner of range(64)) await wallet.chain('mainnet', 'normal', 'keepTokens', [raw(owner), tokens]);
  expect(await wallet.chain('mainnet', 'normal', 'keptTokens', [raw(63)])).toHaveLength(64);

  const file = (id: string) => ({
    id,
    fileName: id,
    target: { address: raw(1) },
    format: 'tlb' as const,
    source: `// ${'<'.repeat(150_000)}`,
  });
  await wallet.saveCustomContract(file('a'));
  await wallet.saveCustomContract(file('b'));
  await expect(wallet.saveCustomContract(file('c'))).rejects.toThrow('no room for more in: your own contracts');
  expect(await wallet.customContracts()).toHaveLength(2);

  await pay();
  await expectWithinBudgets();
  for (const id of ['a', 'b']) await wallet.removeCustomContract(id);
  await inPage(() => chrome.storage.local.remove(['contacts', 'recipients', 'hidden']));
  await put('accounts', list, { format: 2 });
});

test('39 batches that an older release kept open whole, and make room at the next payment', async () => {
  const [entry] = await loupe.wallet.outbox(accountId);
  const body = comment('x'.repeat(500)).toBoc().toString('base64');
  const messages = range(255).map(() => ({ ...entry.intent.messages[0], body }));
  const batches = range(39).map((at) => ({ ...entry, id: `batch ${at}`, intent: { ...entry.intent, messages } }));
  await put('outbox', batches, { format: 2 });
  await fill('local', 'filler', 10);
  await loupe.stopWorker();
  await loupe.wallet.saveContact({ name: 'Friend', address: raw(1), network: 'mainnet' });
  expect(await loupe.wallet.outbox(accountId)).toHaveLength(39);
  await pay();
  await inPage(() => chrome.storage.local.remove('filler'));
  await expectWithinBudgets();
});

test('a payment goes through both areas filled to the last bytes, and is remembered after a restart', async () => {
  await fill('session', 'filler', 100);
  await inPage(() => chrome.storage.local.remove(['chain/mainnet/config', 'chain/mainnet/libraries', 'chain/paces']));
  await fill('local', 'filler', 2);
  await pay();
  const entries = await loupe.wallet.outbox(accountId);
  expect(await stored('local', 'outbox')).not.toHaveProperty('data');
  await loupe.restart();
  await loupe.wallet.unlock(loupe.password);
  expect(await loupe.wallet.outbox(accountId)).toEqual(entries);
});
