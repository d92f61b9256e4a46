import { Address, beginCell, Cell, contractAddress } from '@ton/core';
import { WalletContractV1R3, WalletContractV2R2, WalletContractV4, WalletContractV5Beta } from '@ton/ton';
import { describe, expect, it } from 'vitest';
import { decryptComment, encryptComment } from '../../../../src/keys/comment-cipher';
import { json } from '../../../devnet';
import { keyPairNamed } from '../../../devnet/chain/wallets';
import { commentIn } from '../../../devnet/tonapi/bodies';
import { useRig } from './rig';

const rig = useRig();
const TEXT = 'Door code 4721, спасибо 🔑';
const seedOf = ({ secretKey }) => secretKey.subarray(0, 32);
const hexIn = (boc) => commentIn(Cell.fromBase64(boc)).encrypted_comment.cipher_text;
const me = () => rig.devnet.wallet.toRawString();
const encryptFor = (user, to: Address, text = TEXT) =>
  user.wallet.encryptComment(user.accountId, to.toRawString(), text);
const readBy = (keyPair, boc) => decryptComment(seedOf(keyPair), me(), Buffer.from(hexIn(boc), 'hex'));

describe('encrypting', () => {
  it('is for the key of each standard wallet, used or not', async () => {
    const user = rig.open();
    for (const version of ['v5r1', 'v4r2', 'v3r2', 'v3r1'] as const) {
      const { address, keyPair, send } = await rig.devnet.addWallet(`reader ${version}`, { version });
      await send();
      expect(readBy(keyPair, await encryptFor(user, address))).toBe(TEXT);
    }
    const keyPair = keyPairNamed('older reader');
    const options = { workchain: 0, publicKey: keyPair.publicKey };
    for (const { init } of [
      WalletContractV1R3.create(options),
      WalletContractV2R2.create(options),
      WalletContractV4.create({ ...options, walletId: 7 }),
      WalletContractV5Beta.create(options),
    ])
      expect(readBy(keyPair, await encryptFor(user, await rig.devnet.deploy(init)))).toBe(TEXT);
  });

  it('is for an own account that is not deployed yet', async () => {
    const user = rig.open();
    const { address, id } = await user.wallet.addVersion(user.accountId, 'v4r2', 'mainnet');
    const hex = hexIn(await encryptFor(user, Address.parse(address)));
    expect(await user.wallet.decryptComment(id, { sender: me(), hex })).toBe(TEXT);
  });

  it('is refused for a recipient with no key, or with one that is not its own', async () => {
    const { devnet } = rig;
    const user = rig.open();
    const unused = await devnet.addWallet('unused', { deployed: false });
    await expect(encryptFor(user, unused.address)).rejects.toThrow('is not active');
    await expect(encryptFor(user, devnet.jettonMaster)).rejects.toThrow('no public key');
    // What a service that wants to read along would serve: a real wallet's state, with another key.
    await devnet.deploy({ ...devnet.creator.init, address: unused.address });
    await expect(encryptFor(user, unused.address)).rejects.toThrow('no public key');

    const { init } = WalletContractV4.create({ workchain: 0, publicKey: Buffer.alloc(32) });
    await expect(encryptFor(user, await devnet.deploy(init))).rejects.toThrow('not a valid one');
    const lookalike = { code: beginCell().storeUint(1, 8).endCell(), data: devnet.friend.init.data };
    await devnet.deploy(lookalike);
    await expect(encryptFor(user, contractAddress(0, lookalike))).rejects.toThrow('no public key');
  });

  it('is refused for a recipient that needs a memo, or may', async () => {
    const user = rig.open();
    const { address } = await rig.devnet.addWallet('exchange');
    rig.devnet.label(address, { memoRequired: true });
    await expect(encryptFor(user, address)).rejects.toThrow('could not read an encrypted one');
    rig.devnet.intercept(({ host }) => (host === 'tonapi.io' ? json({ error: 'down' }, 500) : undefined));
    await expect(encryptFor(user, rig.devnet.friend.address)).rejects.toThrow('could not check');
  });

  it('takes 960 bytes and no more', async () => {
    const [user, { address, keyPair }] = [rig.open(), rig.devnet.friend];
    expect(readBy(keyPair, await encryptFor(user, address, 'я'.repeat(480)))).toBe('я'.repeat(480));
    await expect(encryptFor(user, address, 'a'.repeat(961))).rejects.toThrow('961 bytes');
  });
});

describe('decrypting', () => {
  const fromFriend = () => {
    const { address, keyPair } = rig.devnet.friend;
    const sender = address.toRawString();
    return { sender, hex: encryptComment(seedOf(keyPair), rig.devnet.keyPair.publicKey, sender, TEXT).toString('hex') };
  };

  it('refuses a comment that is damaged anywhere, cut short or passed off as another sender’s', async () => {
    const { wallet, accountId } = rig.open();
    const { sender, hex } = fromFriend();
    expect(await wallet.decryptComment(accountId, { sender, hex })).toBe(TEXT);
    const flipped = (at) => hex.slice(0, at) + (hex[at] === '0' ? '1' : '0') + hex.slice(at + 1);
    for (const comment of [
      ...[0, 70, 100, hex.length - 1].map((at) => ({ sender, hex: flipped(at) })),
      ...['', 'zz', hex.slice(0, 96), hex.slice(0, -2), hex.slice(0, -32)].map((cut) => ({ sender, hex: cut })),
      { sender: me(), hex },
    ])
      await expect(wallet.decryptComment(accountId, comment)).rejects.toThrow('not encrypted for this account');
  });

  it('needs the wallet unlocked, and a key in it', async () => {
    const user = rig.open();
    const { wallet } = user;
    const watched = await wallet.addWatched(rig.devnet.creator.address.toRawString(), 'mainnet', 'Watched');
    await expect(wallet.decryptComment(watched.id, fromFriend())).rejects.toThrow('watch-only');
    await expect(wallet.encryptComment(watched.id, me(), TEXT)).rejects.toThrow('watch-only');
    const publicKey = keyPairNamed('ledger').publicKey.toString('hex');
    const [ledger] = await wallet.addLedger({
      keys: [{ index: 0, publicKey }],
      firstKey: publicKey,
      network: 'mainnet',
    });
    await expect(wallet.decryptComment(ledger.id, fromFriend())).rejects.toThrow('A Ledger cannot');
    await expect(wallet.encryptComment(ledger.id, me(), TEXT)).rejects.toThrow('A Ledger cannot');
    await expect(wallet.encryptComment(user.accountId, ledger.address, TEXT)).rejects.toThrow('A Ledger cannot');
    await wallet.lock();
    await expect(wallet.decryptComment(user.accountId, fromFriend())).rejects.toMatchObject({ code: 'locked' });
  });
});
