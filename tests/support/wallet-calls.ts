import { Cell } from '@ton/core';
import { sign } from '@ton/crypto';
import type { WalletApi } from '../../src/extension/api';
import { verbatim } from '../../src/i18n';
import type { Devnet } from '../devnet';
import { until } from '../harness/until';
import { PASSWORD, SITE, type User } from '../unit/extension/background/rig';
import { restoreOf, SAMPLE } from './backup';
import { paymentRequest } from './history/payment-request';
import { ledgerDevice } from './ledger-hid';
import { linkApp } from './link-app';
import { passkeyOf } from './passkeys';
import { transferFor } from './payment-lists';
import { payment, rpc } from './requests';
import { storeMultisig } from './stored-multisig';

export const NEW_PASSWORD = 'another long password';
const PHRASE = `${'abandon '.repeat(11)}about`;
const LINKED = 'https://linked.example';
const ADDRESS = `0:${'12'.repeat(32)}` as const;
const CONTRACT = {
  id: 'votes',
  fileName: 'votes.tlb',
  format: 'tlb',
  target: { address: ADDRESS },
  source: '',
} as const;

/** Brings a wallet with one account to where the call is made, and gives the call's arguments. */
type Prepare<Args> = (user: User, devnet: Devnet) => Args | Promise<Args>;

export interface Call<Args = unknown[]> {
  prepare: Prepare<Args>;
  when?: string;
  /** What a call that was cut off, or that failed, may have done already. Each needs a reason. */
  mayHaveChanged?: string[];
  /** What it has answered for is only in memory, and may end with the browser. */
  answersFromMemory?: true;
  /** What the user finds instead, if the browser ends before the call's work does. */
  endsWithBrowser?: object;
  /** Its answer is different each time. */
  answerVaries?: true;
}

const phraseRequest = (...wallets: object[]) => ({ phrase: PHRASE, network: 'mainnet', wallets });
const V4 = { scheme: 'bip39', version: 'v4r2' };
const ledgerKeys = async () => {
  const pair = await ledgerDevice().app.keysAt([44, 607, 0, 0, 0, 0]);
  const keys = [{ index: 0, publicKey: pair.publicKey.toString('hex') }];
  return { pair, request: { keys, firstKey: keys[0].publicKey, network: 'mainnet' } };
};
const transfer = ({ friend }: Devnet, amount = 1000n) => ({
  messages: [{ to: friend.address.toRawString(), givenAddress: friend.address.toString(), bounce: false, amount }],
});

async function withSites(user: User) {
  const page = await user.connectPage();
  await user.connectLink(LINKED);
  return page;
}

async function withRequest(user: User, devnet: Devnet) {
  const page = await user.connectPage();
  void page.send(rpc('sendTransaction', payment(devnet)));
  return (await user.shown()).approval;
}

async function withTransfer(user: User, devnet: Devnet) {
  await user.wallet.requestTransfer(user.accountId, transfer(devnet), 'form');
  return (await user.shown()).approval;
}

const LIST = { text: `${ADDRESS},1`, asset: 'coin' };

async function withBatch({ wallet, accountId }: User): Promise<string> {
  await wallet.requestTransfer(accountId, await transferFor((await wallet.state()).accounts[0], LIST.text), 'form');
  return (await wallet.batches(accountId)).batches[0].id;
}

async function onDevice(user: User) {
  const { pair, request } = await ledgerKeys();
  await user.wallet.addLedger(request);
  void user.frame(SITE).call('connect', 2, {
    manifestUrl: `${SITE}/tonconnect-manifest.json`,
    items: [{ name: 'ton_addr' }, { name: 'ton_proof', payload: 'nonce' }],
  });
  await user.approve();
  const { id, ledger } = await until('the device stage', async () => {
    const approval = (await user.wallet.approvalQueue()).current?.approval;
    return approval?.stage === 'device' && approval;
  });
  return { id, hash: ledger.hash, signature: sign(Buffer.from(ledger.hash, 'hex'), pair.secretKey).toString('base64') };
}

async function withoutVault(user: User): Promise<void> {
  await user.wallet.lock();
  user.profile.local.delete('vault');
}

const PASSKEYS = [passkeyOf(1), passkeyOf(2)];
const withPasskey = ({ wallet }: User) => wallet.setPasskey(PASSWORD, PASSKEYS[0]);

const given = (...args: unknown[]): Call[] => [{ prepare: () => args }];
const ofAccount = (...args: unknown[]): Call[] => [{ prepare: ({ accountId }) => [accountId, ...args] }];
const after = (step: (user: User, devnet: Devnet) => Promise<unknown>, ...args: unknown[]): Call => ({
  async prepare(user, devnet) {
    await step(user, devnet);
    return args;
  },
});
const siteOf = (via: string): Call => ({
  when: `of a ${via}`,
  async prepare(user) {
    await withSites(user);
    return [(await user.wallet.sites()).find((site) => site.via === via).id];
  },
});

/** At least one call of every method. */
export const CALLS: { [Method in keyof WalletApi]: Call<Parameters<WalletApi[Method]>>[] } = {
  state: given(),
  unlock: [after(({ wallet }) => wallet.lock(), PASSWORD)],
  lock: given(),
  touch: given(),
  changePassword: [
    { when: 'while unlocked', ...after(withSites, PASSWORD, NEW_PASSWORD) },
    { when: 'while locked', ...after(({ wallet }) => wallet.lock(), PASSWORD, NEW_PASSWORD) },
    { when: 'with a passkey', ...after(withPasskey, PASSWORD, NEW_PASSWORD) },
  ],
  passkey: [after(withPasskey)],
  unlockWithPasskey: [after((user) => withPasskey(user).then(() => user.wallet.lock()), PASSKEYS[0].secret)],
  setPasskey: [
    ...given(PASSWORD, PASSKEYS[0]),
    { when: 'replacing one', ...after(withPasskey, PASSWORD, PASSKEYS[1]) },
  ],
  removePasskey: [after(withPasskey, PASSWORD)],
  // Sites can be told only before their sessions are erased, and the key leaves memory before the vault goes.
  reset: [{ ...after(withSites), mayHaveChanged: ['sites', 'status', 'keyWorks'] }],
  hasPhrases: given(),
  revealPhrases: given(PASSWORD),

  newPhrase: [{ prepare: () => [], answerVaries: true }],
  searchPhrase: given({ phrase: PHRASE, network: 'mainnet' }),
  findWallets: given(PHRASE, 'mainnet'),
  addPhrase: [
    { when: 'with two keys', prepare: () => [phraseRequest(V4, { ...V4, version: 'v3r2', index: 1 })] },
    { when: 'first', ...after(({ wallet }) => wallet.reset(), { ...phraseRequest(V4), password: NEW_PASSWORD }) },
    { when: 'without a vault', ...after(withoutVault, { ...phraseRequest(V4), password: NEW_PASSWORD }) },
    {
      when: 'of a watched address',
      async prepare({ wallet }) {
        const [{ id, address }] = await wallet.addPhrase(phraseRequest(V4));
        await wallet.removeAccount(id);
        await wallet.addWatched(address, 'mainnet', 'Watched');
        return [phraseRequest(V4)];
      },
    },
  ],
  ledgerWallets: [{ prepare: async () => [(await ledgerKeys()).request.keys, 'mainnet'] }],
  addLedger: [
    { prepare: async () => [(await ledgerKeys()).request] },
    {
      when: 'first',
      // A vault with nothing in it, which the next set-up replaces.
      mayHaveChanged: ['password'],
      async prepare({ wallet }) {
        await wallet.reset();
        return [{ ...(await ledgerKeys()).request, password: NEW_PASSWORD }];
      },
    },
  ],
  addVersion: ofAccount('v3r2', 'mainnet'),
  addWatched: [
    ...given(ADDRESS, 'mainnet', 'Savings'),
    // As with a first Ledger.
    {
      when: 'first',
      mayHaveChanged: ['password'],
      ...after(({ wallet }) => wallet.reset(), ADDRESS, 'mainnet', '', NEW_PASSWORD),
    },
  ],
  addMultisig: [
    {
      async prepare(_, devnet) {
        const { address } = await storeMultisig(devnet, { signers: [devnet.wallet], threshold: 1 });
        return [address.toRawString(), 'mainnet', 'Treasury'];
      },
    },
  ],
  selectAccount: [
    {
      async prepare({ wallet, accountId }) {
        await wallet.addWatched(ADDRESS, 'mainnet', '');
        return [accountId];
      },
    },
  ],
  renameAccount: ofAccount('Savings'),
  removeAccount: [
    {
      when: 'with its phrase, sites and transfers',
      async prepare(user, devnet) {
        await withSites(user);
        await withTransfer(user, devnet);
        await user.approve();
        await user.settled();
        await withTransfer(user, devnet);
        await user.wallet.addPhrase(phraseRequest(V4));
        return [user.accountId];
      },
    },
    { when: 'the last', prepare: ({ accountId }) => [accountId] },
    {
      when: 'whose phrase stays',
      prepare: async ({ wallet, accountId }) => [(await wallet.addVersion(accountId, 'v4r2', 'mainnet')).id],
    },
  ],
  phraseSiblings: ofAccount(),
  revealPhrase: ofAccount(PASSWORD),
  spenders: ofAccount(),
  obstacle: ofAccount(),

  updateSettings: given({ currency: 'EUR', autoLockMinutes: 5, appearInPickers: true }),
  saveService: given('mainnet', 'tonapi', { endpoint: '', apiKey: '' }),
  contacts: given(),
  saveContact: given({ name: 'Ann', address: ADDRESS, network: 'mainnet' }),
  removeContact: [
    after(
      ({ wallet }) => wallet.saveContact({ name: 'Ann', address: ADDRESS, network: 'mainnet' }),
      ADDRESS,
      'mainnet',
    ),
  ],
  customContracts: given(),
  saveCustomContract: given(CONTRACT),
  removeCustomContract: [after(({ wallet }) => wallet.saveCustomContract(CONTRACT), CONTRACT.id)],
  hiddenAssets: given(),
  unhiddenItems: given(),
  setHidden: [
    ...given(ADDRESS, true),
    {
      when: 'bringing back one item of a collection',
      async prepare({ wallet }, { nft, collection }) {
        await wallet.setHidden(nft.toRawString(), true);
        await wallet.setHidden(collection.toRawString(), true);
        return [nft.toRawString(), false, collection.toRawString()];
      },
    },
    {
      when: 'hiding it again',
      async prepare({ wallet }, { nft, collection }) {
        await wallet.setHidden(collection.toRawString(), true);
        await wallet.setHidden(nft.toRawString(), false, collection.toRawString());
        return [nft.toRawString(), true, collection.toRawString()];
      },
    },
  ],
  setAllHidden: [
    {
      when: 'hiding items, one of which was brought back',
      async prepare({ wallet }, { nfts, collection }) {
        const items = nfts.map((nft) => ({ address: nft.toRawString(), collection: collection.toRawString() }));
        await wallet.setHidden(collection.toRawString(), true);
        await wallet.setAllHidden(items.slice(0, 1), false);
        return [items, true];
      },
    },
    {
      when: 'bringing back items of a hidden collection, and one that was hidden by itself',
      async prepare({ wallet }, { nfts, collection }) {
        const items = nfts.map((nft) => ({ address: nft.toRawString(), collection: collection.toRawString() }));
        await wallet.setAllHidden([{ address: collection.toRawString() }, { address: ADDRESS }], true);
        return [[...items, { address: ADDRESS }], false];
      },
    },
  ],

  tokenChoices: given(),
  setTokenPinned: given('mainnet', ADDRESS, true),
  setTokenAdded: [
    ...given('mainnet', ADDRESS, true),
    {
      when: 'removing one that is pinned',
      async prepare({ wallet }) {
        await wallet.setTokenAdded('mainnet', ADDRESS, true);
        await wallet.setTokenPinned('mainnet', ADDRESS, true);
        return ['mainnet', ADDRESS, false];
      },
    },
  ],

  backupContents: given(),
  restoreBackup: [
    {
      when: 'that blocks a connected site',
      async prepare(user, devnet) {
        await withRequest(user, devnet);
        return [await restoreOf(user.wallet, { ...SAMPLE, endpoints: [], blocked: [new URL(SITE).host] })];
      },
    },
    {
      when: 'first',
      // As with a first Ledger.
      mayHaveChanged: ['password'],
      async prepare({ wallet }) {
        await wallet.reset();
        return [{ ...(await restoreOf(wallet, SAMPLE)), password: NEW_PASSWORD }];
      },
    },
  ],

  sites: given(),
  disconnectSite: [siteOf('page'), siteOf('link')],
  blockedHosts: given(),
  blockHost: [
    { when: 'of a page', ...after(withRequest, new URL(SITE).host) },
    { when: 'of a link', ...after(withSites, new URL(LINKED).host) },
  ],
  unblockHost: [after(({ wallet }) => wallet.blockHost('evil.example'), 'evil.example')],
  connectByLink: [{ prepare: (_, devnet) => [linkApp(devnet).link()] }],

  approvalQueue: given(),
  approve: [
    { endsWithBrowser: { unsent: ['cancelled'] }, prepare: async (user, devnet) => [await withTransfer(user, devnet)] },
  ],
  reject: [{ prepare: async (user, devnet) => [(await withRequest(user, devnet)).id] }],
  rejectAll: [after(async (user, devnet) => [await withRequest(user, devnet), await withTransfer(user, devnet)])],
  blockRequester: [{ prepare: async (user, devnet) => [(await withRequest(user, devnet)).id] }],
  dismissNotice: [
    {
      async prepare({ wallet, clickLink }) {
        clickLink('tc://?v=2');
        return [(await until('a notice', async () => (await wallet.approvalQueue()).notices[0])).id];
      },
    },
  ],
  requestTransfer: [
    { prepare: ({ accountId }, devnet) => [accountId, transfer(devnet)] },
    {
      when: 'correcting its form’s',
      async prepare(user, devnet) {
        await withTransfer(user, devnet);
        return [user.accountId, transfer(devnet, 2000n), 'form'];
      },
    },
    {
      when: 'taking up a batch',
      // The list is written down before its review is queued, which pays nothing.
      mayHaveChanged: ['batches'],
      async prepare(user) {
        await withBatch(user);
        await user.wallet.withdrawTransfer('form');
        return [user.accountId, await transferFor((await user.wallet.state()).accounts[0], `${ADDRESS},2`), 'form'];
      },
    },
  ],
  batches: ofAccount(),
  unfinishedBatch: ofAccount(),
  closeBatch: [
    {
      // Its review is taken back first, and the list is then still there to go on with.
      mayHaveChanged: ['queue'],
      prepare: async (user) => [await withBatch(user)],
    },
  ],
  savePaymentList: ofAccount('Team', LIST),
  removePaymentList: [
    {
      prepare: ({ wallet, accountId }) =>
        wallet.savePaymentList(accountId, 'Team', LIST).then(() => [accountId, 'Team']),
    },
  ],
  pastRecipients: given('mainnet'),
  // Repeated, it finds nothing left to take back, and says so.
  withdrawTransfer: [{ ...after(withTransfer, 'form'), answerVaries: true }],
  ledgerSigned: [{ answersFromMemory: true, prepare: async (user) => Object.values(await onDevice(user)) }],
  ledgerFailed: [
    { prepare: async (user) => [...Object.values(await onDevice(user)).slice(0, 2), verbatim('Unplugged')] },
  ],

  encryptComment: [
    { prepare: ({ accountId }, { wallet }) => [accountId, wallet.toRawString(), 'hello'], answerVaries: true },
  ],
  decryptComment: [
    {
      async prepare({ wallet, accountId }, devnet) {
        const sender = devnet.wallet.toRawString();
        let cell: Cell | undefined = Cell.fromBase64(await wallet.encryptComment(accountId, sender, 'hello'));
        let hex = '';
        for (; cell; cell = cell.refs[0]) hex += cell.bits.toString();
        return [accountId, { sender, hex: hex.slice(8) }];
      },
    },
  ],
  relayerConfig: given('mainnet'),
  relayerEstimate: [
    {
      answerVaries: true,
      prepare: ({ accountId }, devnet) => [accountId, devnet.usdtMaster.toRawString(), transfer(devnet).messages[0]],
    },
  ],
  paymentRequests: ofAccount(),
  savePaymentRequest: [{ prepare: ({ accountId }) => [paymentRequest(accountId)] }],
  removePaymentRequest: [
    {
      prepare: ({ wallet, accountId }) => wallet.savePaymentRequest(paymentRequest(accountId)).then(() => ['invoice']),
    },
  ],
  outbox: ofAccount(),
  unsentTransfers: ofAccount(),
  indexer: [{ prepare: (_, { wallet }) => ['mainnet', 'events', [wallet.toRawString()]] }],
  readService: [
    { prepare: (_, { friend }) => ['mainnet', 'toncenter', 'accountState', [friend.address.toRawString()]] },
  ],
  chain: [{ prepare: (_, { friend }) => ['mainnet', 'normal', 'accountStates', [[friend.address.toRawString()]]] }],
};
