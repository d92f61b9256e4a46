import { entropyToMnemonic } from '@scure/bip39';
import { wordlist } from '@scure/bip39/wordlists/english.js';
import { toNano } from '@ton/core';
import { describe, expect, it } from 'vitest';
import { deriveSeed, publicKeyOf } from '../../../../src/keys';
import { encryptComment } from '../../../../src/keys/comment-cipher';
import { until } from '../../../harness/until';
import { said } from '../../../support/says';
import {
  ANCHOR,
  ANCHOR_KEY,
  CHANGED,
  SIGNING,
  SIGNING_KEY,
  storeTelegramWallet,
  TELEGRAM_ADDRESS,
} from '../../../support/telegram-wallet';
import { PASSWORD, SITE, type User, useRig } from './rig';

const rig = useRig();
const ID = `mainnet/${TELEGRAM_ADDRESS.toRawString()}`;
const THIRD = entropyToMnemonic(Buffer.alloc(16, 7), wordlist);

const found = async ({ wallet }: User, phrase: string) =>
  (await wallet.findWallets(phrase, 'mainnet')).find(({ version }) => version === 'Telegram');
const add = async (user: User, phrase: string) =>
  (await user.wallet.addPhrase({ phrase, network: 'mainnet', wallets: [await found(user, phrase)] }))[0];
const revealed = async ({ wallet }: User, id: string) => (await wallet.revealPhrase(id, PASSWORD)).join(' ');
const accountsOf = async ({ wallet }: User) => ((await wallet.state()) as any).accounts;

const problemOf = (user: User) =>
  until('a problem', async () => said((await user.wallet.approvalQueue()).current?.approval.problem));

describe('before it is deployed', () => {
  it('is offered for 12 multi-chain words, and not for a phrase that Telegram does not make', async () => {
    const user = rig.open();
    const friendlyAddress = TELEGRAM_ADDRESS.toString({ bounceable: false });
    expect(await found(user, ANCHOR)).toMatchObject({ scheme: 'bip39', index: 0, friendlyAddress });
    expect(await found(user, rig.devnet.phrase)).toBeUndefined();
    expect(await found(user, entropyToMnemonic(Buffer.alloc(32, 1), wordlist))).toBeUndefined();
  });

  it('a second half signs for nothing yet', async () => {
    expect(said((await found(rig.open(), CHANGED)).obstacle)).toMatch(/no change of key.*first 12 alone/);
  });

  it('under a config without its code, says so and signs no transfer', async () => {
    const user = rig.open();
    await rig.devnet.fund(TELEGRAM_ADDRESS, toNano(5));
    await add(user, ANCHOR);
    expect(said(await user.wallet.obstacle(ID))).toMatch(/config that Loupe read does not have it/);
    expect(await user.wallet.obstacle(user.accountId)).toBeNull();
    const to = rig.devnet.friend.address.toRawString();
    await user.wallet.requestTransfer(ID, { messages: [{ to, givenAddress: to, bounce: false, amount: 1n }] });
    await user.approve();
    expect(await problemOf(user)).toMatch(/config that Loupe read/);
    expect(await user.wallet.outbox(ID)).toEqual([]);
  });
});

describe('after a change of key', () => {
  it('the first 12 words say so, and sign no proof', async () => {
    const user = rig.open();
    await storeTelegramWallet(rig.devnet, ANCHOR_KEY);
    await add(user, ANCHOR);
    await storeTelegramWallet(rig.devnet, SIGNING_KEY);
    expect(said((await found(user, ANCHOR)).obstacle)).toMatch(/key has been changed/);
    expect(said(await user.wallet.obstacle(ID))).toMatch(/key has been changed/);
    void user.frame(SITE).call('connect', 2, {
      manifestUrl: `${SITE}/tonconnect-manifest.json`,
      items: [{ name: 'ton_addr' }, { name: 'ton_proof', payload: 'nonce' }],
    });
    await user.approve();
    expect(await problemOf(user)).toMatch(/key has been changed/);
  });

  it('the newest phrase takes the account over, an older one cannot take it back, and removing it erases all', async () => {
    const user = rig.open();
    const keys = async () => (await user.wallet.revealPhrases(PASSWORD)).length;
    await storeTelegramWallet(rig.devnet, ANCHOR_KEY);
    await add(user, ANCHOR);
    await user.wallet.renameAccount(ID, 'Telegram');
    const sender = rig.devnet.friend.address.toRawString();
    const hex = encryptComment(Buffer.alloc(32, 1), Buffer.from(ANCHOR_KEY, 'hex'), sender, 'old').toString('hex');

    for (const half of [SIGNING, THIRD]) {
      const [phrase, publicKey] = [`${ANCHOR} ${half}`, publicKeyOf(await deriveSeed(half.split(' '), 'bip39'))];
      await storeTelegramWallet(rig.devnet, publicKey);
      expect(await found(user, phrase)).toMatchObject({ scheme: 'two-halves', added: false });
      expect(await add(user, phrase)).toMatchObject({ id: ID, name: 'Telegram', key: { publicKey } });
      expect(await found(user, phrase)).toMatchObject({ added: true });
      expect(await revealed(user, ID)).toBe(phrase);
    }
    for (const older of [ANCHOR, CHANGED]) await expect(add(user, older)).rejects.toThrow('key has been changed');
    expect(await user.wallet.decryptComment(ID, { sender, hex })).toBe('old');
    expect([(await accountsOf(user)).length, await keys()]).toEqual([2, 4]);

    await user.wallet.removeAccount(ID);
    expect([(await accountsOf(user)).length, await keys()]).toEqual([1, 1]);
  });

  it.each([
    ['first', [CHANGED, SIGNING]],
    ['last', [SIGNING, CHANGED]],
  ])('imported %s, both halves survive beside the last 12 words as a phrase of their own', async (_, phrases) => {
    const user = rig.open();
    await storeTelegramWallet(rig.devnet, SIGNING_KEY);
    const accounts = [];
    for (const phrase of phrases) accounts.push(await add(user, phrase));
    expect(await Promise.all(accounts.map(({ id }) => revealed(user, id)))).toEqual(phrases);
    expect(await user.wallet.phraseSiblings(ID)).toEqual([]);
    await expect(user.wallet.addVersion(ID, 'v5r1', 'mainnet')).rejects.toMatchObject({ code: 'wallet-version' });
  });

  it('data of a later revision is not taken for a key', async () => {
    await storeTelegramWallet(rig.devnet, SIGNING_KEY, 1);
    expect(said((await found(rig.open(), CHANGED)).obstacle)).toMatch(/upgraded to a form/);
  });
});
