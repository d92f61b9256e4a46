import { entropyToMnemonic, mnemonicToSeedSync } from '@scure/bip39';
import { wordlist } from '@scure/bip39/wordlists/english.js';
import { Address, toNano } from '@ton/core';
import { deriveEd25519Path, keyPairFromSeed, mnemonicToPrivateKey, sha256_sync } from '@ton/crypto';
import {
  WalletContractV1R3,
  WalletContractV2R2,
  WalletContractV3R2,
  WalletContractV4,
  WalletContractV5Beta,
  WalletContractV5R1,
} from '@ton/ton';
import { describe, expect, it } from 'vitest';
import { until } from '../../../harness/until';
import { saveApiKeys } from '../../../support/api-keys';
import { said } from '../../../support/says';
import { PASSWORD, type User, useRig } from './rig';

// These phrases are public: never send real funds to them.
const MULTI_ACCOUNT =
  'plastic bright deposit fold penalty once gate movie lawn space crop join inmate tuna exchange tiger wool episode slight joy wisdom chalk front nasty';
/** Its first accounts, as Tonkeeper's @ton-keychain/core 0.0.4 derives them. */
const MULTI_ACCOUNT_KEYS = [
  '09479502c351edbf88e06121d5b24ec879ca424569bdded5c916c84803ce1f43',
  'ca9bd4d86c866967945e0525684c7b0fae7bf5014ad110688f62205866dd9da8',
  'dbb59b70c1d91d0b8b098d2207118cbe7186f00186af017cbd6415e91faf6f7f',
].map((hex) => Buffer.from(hex, 'hex'));
const WITH_PASSWORD =
  'myth caution broccoli permit angry hazard tube panel alter wire protect shock mystery appear output physical memory message battle target organ neglect brief oval';
const TON_12 = 'next inhale grocery rely leader auction spare quality chief hold gravity deputy';

const rig = useRig();

const bip39 = (name: string, words = 24) => entropyToMnemonic(sha256_sync(name).subarray(0, (words * 4) / 3), wordlist);
const keyAt = async (phrase: string, path: number[], password?: string) =>
  keyPairFromSeed(await deriveEd25519Path(Buffer.from(mnemonicToSeedSync(phrase, password)), path)).publicKey;
const tonKey = async (phrase: string, password?: string) =>
  (await mnemonicToPrivateKey(phrase.split(' '), password)).publicKey;
const v4 = (publicKey: Buffer, walletId?: number) => WalletContractV4.create({ workchain: 0, publicKey, walletId });
const v5 = (publicKey: Buffer) => WalletContractV5R1.create({ publicKey });
const friendly = ({ address }) => address.toString({ bounceable: false });

async function funded(contract, chain = rig.devnet) {
  await chain.fund(contract.address, toNano(5));
  return friendly(contract);
}

async function deployed(contract) {
  await rig.devnet.deploy({ ...contract.init, address: contract.address, balance: toNano(5) });
  return friendly(contract);
}

const inUse = async ({ wallet }: User, phrase: string, network = 'mainnet', password?: string) =>
  (await wallet.findWallets(phrase, network, password)).filter(({ funds }) => funds.balance > 0n || funds.tokens);
const addressesOf = (wallets) => wallets.map(({ friendlyAddress }) => friendlyAddress);

/** The chain takes the account's signature only if its key, version and id are all right. */
async function expectToSpend(user: User, account, chain = rig.devnet) {
  const to = new Address(0, sha256_sync(account.id));
  const message = { to: to.toRawString(), givenAddress: to.toRawString(), bounce: false, amount: toNano(1) };
  await user.wallet.requestTransfer(account.id, { messages: [message] });
  await user.approve();
  await until('the payment', () => chain.balanceOf(to) > toNano('0.9'));
}

describe('schemes', () => {
  it('a multi-account phrase gives the accounts that Tonkeeper’s library does', async () => {
    const user = rig.open();
    const addresses = [await funded(v5(MULTI_ACCOUNT_KEYS[0])), await funded(v4(MULTI_ACCOUNT_KEYS[2]))];
    const wallets = await inUse(user, MULTI_ACCOUNT);
    expect(addressesOf(wallets)).toEqual(addresses);
    const [first, third] = await user.wallet.addPhrase({ phrase: MULTI_ACCOUNT, network: 'mainnet', wallets });
    await expectToSpend(user, third);
    expect(await user.wallet.phraseSiblings(first.id)).toEqual([third]);
    await user.wallet.removeAccount(first.id);
    expect((await user.wallet.revealPhrase(third.id, PASSWORD)).join(' ')).toBe(MULTI_ACCOUNT);
    expect((await user.wallet.state()).accounts).toHaveLength(2);
  });

  it('a TON phrase with a password asks for it, and refuses a wrong one', async () => {
    const user = rig.open();
    const address = await funded(v4(await tonKey(WITH_PASSWORD, 'extra word')));
    const refusal = (message: RegExp) => ({ code: 'phrase-password', message: expect.stringMatching(message) });
    await expect(inUse(user, WITH_PASSWORD)).rejects.toMatchObject(refusal(/Enter that password/));
    await expect(inUse(user, WITH_PASSWORD, 'mainnet', 'extra')).rejects.toMatchObject(refusal(/does not open/));
    await expect(inUse(user, rig.devnet.phrase, 'mainnet', 'extra')).rejects.toMatchObject(refusal(/has no password/));

    const phrasePassword = 'extra word ';
    const wallets = await inUse(user, WITH_PASSWORD, 'mainnet', phrasePassword);
    const [account] = await user.wallet.addPhrase({
      phrase: WITH_PASSWORD,
      phrasePassword,
      network: 'mainnet',
      wallets,
    });
    expect(account).toMatchObject({ friendlyAddress: address, key: { phraseHasPassword: true } });
    await expectToSpend(user, account);
  });

  it('a BIP39 phrase may have a password too', async () => {
    const [user, phrase] = [rig.open(), bip39('passphrase')];
    const address = await funded(v4(await keyAt(phrase, [44, 607, 0, 0, 0, 0], 'Привет')));
    expect(await user.wallet.searchPhrase({ phrase, network: 'mainnet' })).toMatchObject({ mayHavePassword: true });
    expect(addressesOf(await inUse(user, phrase, 'mainnet', 'Привет'))).toEqual([address]);
  });

  it('twelve words in TON’s scheme are offered once they hold funds, and until then may be either thing', async () => {
    const user = rig.open();
    await expect(inUse(user, TON_12)).rejects.toThrow(/12-word TON phrase that has never held funds.*mistyped/);
    const address = await funded(v5(await tonKey(TON_12)));
    rig.devnet.intercept(() => ({ status: 500, body: '' }));
    await expect(inUse(user, TON_12)).rejects.toMatchObject({ code: 'phrase-unchecked' });
    rig.devnet.intercept();
    const wallets = await user.wallet.findWallets(TON_12, 'mainnet');
    expect(addressesOf(await user.wallet.addPhrase({ phrase: TON_12, network: 'mainnet', wallets }))).toEqual([
      address,
    ]);
  });

  it.each([15, 18, 21])('%i BIP39 words are imported', async (count) => {
    const phrase = bip39('length', count);
    const wallets = [{ scheme: 'bip39', version: 'v5r1' }];
    const added = await rig.open().wallet.addPhrase({ phrase, network: 'mainnet', wallets });
    expect(addressesOf(added)).toEqual([friendly(v5(await keyAt(phrase, [44, 607, 0])))]);
  });
});

describe('further accounts', () => {
  it('are searched past gaps on both BIP39 paths, and tokens alone count as funds', async () => {
    const [user, phrase] = [rig.open(), bip39('further')];
    const onLedger = async (index: number) => v4(await keyAt(phrase, [44, 607, 0, 0, index, 0]));
    const tokenHolder = await onLedger(7);
    await rig.devnet.mintJetton(rig.devnet.jettonMaster, tokenHolder.address, 5n);
    await rig.devnet.setBalance(tokenHolder.address, 0n);
    const addresses = [
      await funded(v5(await keyAt(phrase, [44, 607, 1]))),
      await funded(await onLedger(3)),
      friendly(tokenHolder),
      await funded(await onLedger(11)),
    ];
    const wallets = await inUse(user, phrase);
    expect(addressesOf(wallets)).toEqual(addresses);
    const added = await user.wallet.addPhrase({ phrase, network: 'mainnet', wallets });
    expect(addressesOf(added)).toEqual(addresses);
    await expectToSpend(user, added[3]);
  });

  it.each(['/api/v3/jetton/wallets', '/api/v3/nft/items', '/v2/pubkeys/'])(
    'a failure of %s is reported',
    async (path) => {
      rig.devnet.intercept((request) => (request.path.startsWith(path) ? { status: 503, body: '' } : undefined));
      const round = await rig.open().wallet.searchPhrase({ phrase: bip39('unlucky'), network: 'mainnet' });
      expect(said(round.failure)).toContain('503');
      expect(round.wallets).toHaveLength(4);
    },
  );
});

describe('other contracts of a key', () => {
  it('those with another id are imported and spend', async () => {
    const [user, phrase] = [rig.open(), bip39('ids')];
    const publicKey = await keyAt(phrase, [44, 607, 0]);
    const context = { workchain: 0, walletVersion: 'v5r1', subwalletNumber: 3 };
    const addresses = [
      await deployed(v4(publicKey, 698983192)),
      await deployed(WalletContractV3R2.create({ workchain: 0, publicKey, walletId: 0 })),
      await deployed(WalletContractV5R1.create({ publicKey, walletId: { networkGlobalId: -239, context } })),
    ];
    const added = await user.wallet.addPhrase({ phrase, network: 'mainnet', wallets: await inUse(user, phrase) });
    expect(addressesOf(added).sort()).toEqual(addresses.sort());
    for (const account of added) await expectToSpend(user, account);
    expect(await user.wallet.addVersion(added[0].id, 'v5r1', 'mainnet')).toMatchObject({
      friendlyAddress: friendly(v5(publicKey)),
    });
  });

  it('those that Loupe cannot sign for are named, and cannot be added', async () => {
    const [user, phrase] = [rig.open(), bip39('old')];
    const publicKey = await keyAt(phrase, [44, 607, 0]);
    const expected = {
      [await funded(WalletContractV5Beta.create({ publicKey }))]: 'v5beta',
      [await funded(WalletContractV2R2.create({ workchain: 0, publicKey }))]: 'v2r2',
      [await deployed(WalletContractV1R3.create({ workchain: 0, publicKey }))]: 'v1r3',
      // The right code and key, but not the state that its address was made from.
      [await deployed({ init: v4(publicKey, 5).init, address: new Address(0, sha256_sync('planted')) })]: 'v4r2',
    };
    const wallets = await inUse(user, phrase);
    expect(Object.fromEntries(wallets.map((each) => [each.friendlyAddress, each.version]))).toEqual(expected);
    for (const wallet of wallets) {
      await expect(user.wallet.addPhrase({ phrase, network: 'mainnet', wallets: [wallet] })).rejects.toMatchObject({
        code: 'wallet-version',
      });
    }
  });

  it('coins are found on undeployed wallets of the versions that no library here builds', async () => {
    const phrase = `${'abandon '.repeat(11)}about`;
    // Each is the hash of a StateInit with that contract's real code, for the phrase's first key.
    const addresses = {
      v4r1: '0:6fd0ea91b497ad06a07bdf6b0b7c6f76b1c81564338f9340b838754f4d872a51',
      highload_v1r1: '0:17666a856c323dce6dfd3801ebc733f304f82695516674452e7693c9ef61eb61',
      highload_v1r2: '0:18d5eafbd0cbad27eaf31ea33b3aeb1cd94d55f6ff7f360b9da8f60be4effe8f',
      highload_v2: '0:4d105cc1270b1d91adac76fac9bb948ae24919c3cf5a79eba9e58afb443868bd',
      highload_v2r1: '0:69d86327f44974563329ec83467752c8c29287d9398f506f67c3c1ff0442eb0d',
      highload_v2r2: '0:3796a54a7def720e48f1737023cdf08691eff61b6b1d635ddfdf302cad9d92c2',
      preprocessed_v2: '0:14d833fbe4ac0f25572289486486eb0a8c2902ef6b16307d6089b2f456dff158',
    };
    const expected: object[] = [];
    for (const [version, raw] of Object.entries(addresses))
      expected.push({ version, unsupported: true, friendlyAddress: await funded({ address: Address.parse(raw) }) });
    expect(await inUse(rig.open(), phrase)).toMatchObject(expected);
  });

  it('on testnet, a W5 with the mainnet id and a Ledger’s testnet account are found', async () => {
    const [user, phrase, testnet] = [rig.open(), bip39('testnet'), await rig.devnet.testnet()];
    await saveApiKeys(user.wallet, 'testnet');
    const contracts = [v5(await keyAt(phrase, [44, 607, 0])), v4(await keyAt(phrase, [44, 607, 1, 0, 0, 0]))];
    for (const contract of contracts) await funded(contract, testnet);
    const wallets = await inUse(user, phrase, 'testnet');
    const added = await user.wallet.addPhrase({ phrase, network: 'testnet', wallets });
    expect(added.map(({ address }) => address)).toEqual(contracts.map(({ address }) => address.toRawString()));
    await expectToSpend(user, added[0], testnet);
  });
});
