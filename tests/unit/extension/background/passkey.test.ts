import { createPrivateKey, createPublicKey, diffieHellman, hkdfSync } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { newEntry } from '../../../../src/keys/passkey-cipher';
import { unwrapKey } from '../../../../src/keys/password';
import { decode, encode, importKey, unseal } from '../../../../src/storage';
import { passkeyOf } from '../../../support/passkeys';
import { useQuickPasswords } from '../../../support/quick-passwords';
import { rpc } from '../../../support/requests';
import { PASSWORD, type User, useRig } from './rig';
import { contentsOf, profileOf, SNAPSHOTS } from './snapshots';

useQuickPasswords();
const rig = useRig();

const NEXT = 'another long password';
const [MINE, OTHER] = [passkeyOf(1), passkeyOf(2)];
const bytes = (base64: string) => Buffer.from(base64, 'base64');
const vaultOf = ({ profile }: User) => decode(profile.local.get('vault').data);
const masterKeyOf = (user: User, password = PASSWORD) => unwrapKey(vaultOf(user).masterKey, password);
const ownPhrase = () => ({
  phrase: rig.devnet.phrase,
  network: 'mainnet',
  wallets: [{ scheme: 'ton', version: 'v5r1' }],
});

function editVault(user: User, changes: object): void {
  user.profile.local.set('vault', { format: 1, data: encode({ ...vaultOf(user), ...changes }) });
}

async function withPasskey(): Promise<User> {
  const user = rig.open();
  await user.wallet.setPasskey(PASSWORD, MINE);
  return user;
}

/** After a restart of the browser. */
async function opens(user: User, secret: unknown): Promise<boolean> {
  user.restart();
  const refusal = await user.wallet.unlockWithPasskey(secret).catch(({ code }) => code);
  expect([refusal, (await user.wallet.state()).status]).toEqual(
    refusal ? ['wrong-passkey', 'locked'] : [undefined, 'unlocked'],
  );
  return !refusal;
}

async function expectToSign(user: User): Promise<void> {
  const reply = (await user.connectPage()).send(rpc('signData', { type: 'text', text: 'hello' }));
  await user.approve();
  expect(await reply).toHaveProperty('result.signature');
}

/** The stored format, read with OpenSSL's X25519 and HKDF. If this has to change, users' passkeys stop working. */
async function openByHand({ passkey, masterKey }, secret: string): Promise<string | undefined> {
  const derive = (material: Buffer, purpose: string) =>
    Buffer.from(hkdfSync('sha256', material, '', `loupe passkey ${purpose}`, 32));
  const der = (header: string, raw: Buffer) => Buffer.concat([Buffer.from(header, 'hex'), raw]);
  const ephemeral = bytes(passkey.ephemeral);
  const pkcs8 = der('302e020100300506032b656e04220420', derive(bytes(secret), 'x25519'));
  const privateKey = createPrivateKey({ key: pkcs8, format: 'der', type: 'pkcs8' });
  const publicKey = createPublicKey({ key: der('302a300506032b656e032100', ephemeral), format: 'der', type: 'spki' });
  const recipient = bytes(createPublicKey(privateKey).export({ format: 'jwk' }).x);
  const key = derive(Buffer.concat([diffieHellman({ privateKey, publicKey }), ephemeral, recipient]), 'sealing');
  const opened = await unseal(await importKey(key), masterKey.kdf.salt, passkey.sealed);
  if (!opened) return undefined;
  const vouching = await importKey(derive(bytes(opened), 'recipient'));
  expect(await unseal(vouching, passkey.credential.id, passkey.recipient)).toBe(recipient.toString('base64'));
  return opened;
}

describe('a passkey', () => {
  it('unlocks beside the password, for signing, until the auto-lock', async () => {
    const user = await withPasskey();
    expect(await opens(user, MINE.secret)).toBe(true);
    await expectToSign(user);
    user.faults.clockOffsetMs = 24 * 3_600_000;
    expect(await user.wallet.state()).toMatchObject({ status: 'locked' });
    expect(await user.wallet.passkey()).toEqual(MINE.credential);
    await user.wallet.unlock(PASSWORD);
    expect(await user.wallet.state()).toMatchObject({ status: 'unlocked' });
  });

  it('unlocks by its own secret alone', async () => {
    const user = await withPasskey();
    const own = bytes(MINE.secret);
    const near = [own.subarray(1), Buffer.concat([own, own]), Buffer.alloc(32)].map((each) => each.toString('base64'));
    for (const secret of [OTHER.secret, '', undefined, null, true, [...own], PASSWORD, MINE.credential.id, ...near])
      expect(await opens(user, secret)).toBe(false);
    expect(await opens(rig.open(), MINE.secret)).toBe(false);
  });

  it('is added, replaced and removed only with the password, and stands in for it nowhere else', async () => {
    const user = await withPasskey();
    const { wallet } = user;
    await opens(user, MINE.secret);
    const before = vaultOf(user);
    for (const typed of ['a wrong guess', '', MINE.secret, undefined]) {
      for (const call of [
        () => wallet.setPasskey(typed, OTHER),
        () => wallet.removePasskey(typed),
        () => wallet.changePassword(typed, NEXT),
        () => wallet.revealPhrase(user.accountId, typed),
        () => wallet.revealPhrases(typed),
      ])
        await expect(call()).rejects.toMatchObject({ code: 'wrong-password' });
    }
    expect(vaultOf(user)).toEqual(before);
  });

  it.each([
    ['no secret', { secret: undefined }],
    ['an empty secret', { secret: '' }],
    ['a short secret', { secret: Buffer.alloc(31, 1).toString('base64') }],
    ['a blank secret', { secret: Buffer.alloc(32).toString('base64') }],
    ['no id', { credential: { id: '', transports: [] } }],
    ['an endless id', { credential: { id: 'AAAA'.repeat(400), transports: [] } }],
  ])('is refused with %s, and the earlier one stays', async (_, fault) => {
    const user = await withPasskey();
    const adding = user.wallet.setPasskey(PASSWORD, { ...OTHER, ...fault });
    await expect(adding).rejects.toMatchObject({ code: 'passkey-unfit' });
    expect(await opens(user, MINE.secret)).toBe(true);
  });

  it('is stored as the master key under its secret, and that secret nowhere', async () => {
    const user = rig.open();
    const names = Object.keys(vaultOf(user).secrets);
    await user.wallet.setPasskey(PASSWORD, MINE);
    await opens(user, MINE.secret);
    expect(await openByHand(vaultOf(user), MINE.secret)).toBe(await masterKeyOf(user));
    expect(Object.keys(vaultOf(user).secrets)).toEqual(names);
    expect(JSON.stringify([...user.profile.local, ...user.profile.session])).not.toContain(MINE.secret);
  });

  it.each([
    ['removed', ({ wallet }: User) => wallet.removePasskey(PASSWORD), null],
    ['replaced', ({ wallet }: User) => wallet.setPasskey(PASSWORD, OTHER), OTHER.credential],
  ])('once %s, opens nothing newer even with an old copy', async (_, revoke, left) => {
    const user = await withPasskey();
    const copy = vaultOf(user);
    await revoke(user);
    await expectToSign(user);
    expect(await user.wallet.passkey()).toEqual(left);
    expect([await opens(user, MINE.secret), await opens(user, OTHER.secret)]).toEqual([false, left !== null]);

    const oldKey = await importKey(bytes(await openByHand(copy, MINE.secret)));
    const [[name, sealed]] = Object.entries(vaultOf(user).secrets);
    expect(await unseal(oldKey, name, sealed)).toBeUndefined();
    editVault(user, { passkey: copy.passkey });
    expect(await opens(user, MINE.secret)).toBe(false);
  });

  it.each([
    ['a reset', ({ wallet }: User) => wallet.reset()],
    ['the removal of the last account', ({ wallet, accountId }: User) => wallet.removeAccount(accountId)],
  ])('does not open the wallet that is set up after %s', async (_, erase) => {
    const user = await withPasskey();
    await erase(user);
    await user.wallet.addPhrase({ ...ownPhrase(), password: NEXT });
    expect(await user.wallet.passkey()).toBeNull();
    expect(await opens(user, MINE.secret)).toBe(false);
  });

  it('outlasts the adding and removing of a phrase', async () => {
    const user = await withPasskey();
    const wallets = [{ scheme: 'bip39', version: 'v4r2' }];
    const [added] = await user.wallet.addPhrase({
      phrase: `${'abandon '.repeat(11)}about`,
      network: 'mainnet',
      wallets,
    });
    await user.wallet.removeAccount(added.id);
    expect(await opens(user, MINE.secret)).toBe(true);
  });

  it.each(SNAPSHOTS)('is added to the profile $name, in the format that its release reads', async (snapshot) => {
    const user = rig.open(await profileOf(snapshot));
    expect(await user.wallet.passkey()).toBeNull();
    await user.wallet.setPasskey(snapshot.password, MINE);
    expect(user.profile.local.get('vault').format).toBe(snapshot.local.vault.format);
    expect((await contentsOf(user.wallet, snapshot.password)).phrases).toEqual(snapshot.contents.value.phrases);
    expect(await opens(user, MINE.secret)).toBe(true);
  });
});

describe('a change of password', () => {
  it('seals each new master key to the passkey, in the same write', async () => {
    const user = await withPasskey();
    const keys = [await masterKeyOf(user)];
    let writes = 0;
    user.faults.stopsAt = (step) => {
      if (step === 'after writing vault') writes++;
      return false;
    };
    for (const [from, to] of [
      [PASSWORD, NEXT],
      [NEXT, PASSWORD],
    ]) {
      await user.wallet.changePassword(from, to);
      keys.push(await masterKeyOf(user, to));
      expect(await openByHand(vaultOf(user), MINE.secret)).toBe(keys.at(-1));
    }
    expect([writes, new Set(keys).size]).toEqual([2, 3]);
    expect(await opens(user, MINE.secret)).toBe(true);
    await expectToSign(user);
  });

  it('leaves an old copy and the old password only a public key, which opens nothing', async () => {
    const user = await withPasskey();
    const { passkey } = vaultOf(user);
    const vouching = hkdfSync('sha256', bytes(await masterKeyOf(user)), '', 'loupe passkey recipient', 32);
    const learnt = await unseal(await importKey(Buffer.from(vouching)), passkey.credential.id, passkey.recipient);
    await user.wallet.changePassword(PASSWORD, NEXT);
    expect(bytes(learnt)).toHaveLength(32);
    expect(await openByHand(vaultOf(user), learnt)).toBeUndefined();
    expect(await opens(user, learnt)).toBe(false);
  });

  it.each(['a made-up key', 'an earlier master key'])('seals nothing to an entry planted under %s', async (known) => {
    const user = await withPasskey();
    const masterKey = known === 'a made-up key' ? Buffer.alloc(32, 9).toString('base64') : await masterKeyOf(user);
    await user.wallet.changePassword(PASSWORD, NEXT);
    const { salt } = vaultOf(user).masterKey.kdf;
    editVault(user, { passkey: await newEntry(MINE.credential, bytes(OTHER.secret), { masterKey, salt }) });
    await user.wallet.changePassword(NEXT, PASSWORD);
    expect(vaultOf(user)).not.toHaveProperty('passkey');
    expect(await user.wallet.revealPhrases(PASSWORD)).toHaveLength(1);
  });

  it('and an unlocking by passkey at any of its writes leave a key that works', async () => {
    for (let target = 0; ; target++) {
      const user = await withPasskey();
      await user.wallet.lock();
      let unlocking: Promise<void> | undefined;
      let count = 0;
      user.faults.stopsAt = () => {
        if (count++ === target) unlocking = user.wallet.unlockWithPasskey(MINE.secret);
        return false;
      };
      await user.wallet.changePassword(PASSWORD, NEXT);
      user.faults.stopsAt = () => false;
      if (!unlocking) return expect(target).toBeGreaterThan(1);
      await unlocking;
      await expectToSign(user);
      user.quit();
    }
  });
});

describe('a damaged entry', () => {
  const zeros = Buffer.alloc(32).toString('base64');
  it.each([
    ['is a number', () => 7, false],
    ['is null', () => null, false],
    ['has lost a part', ({ sealed, ...rest }) => rest, false],
    ['has an id that is no base64', (entry) => ({ ...entry, credential: { id: '?' } }), false],
    ['has another id', (entry) => ({ ...entry, credential: OTHER.credential }), false],
    ['has a changed recipient', (entry) => ({ ...entry, recipient: zeros }), false],
    ['has a changed master key', (entry) => ({ ...entry, sealed: '' }), true],
    ['has a short one-time key', (entry) => ({ ...entry, ephemeral: 'AAAA' }), true],
    ['has a one-time key of low order', (entry) => ({ ...entry, ephemeral: zeros }), true],
  ])('that %s unlocks nothing, and costs nothing else', async (_, damage, isMended) => {
    const user = await withPasskey();
    const { wallet } = user;
    editVault(user, { passkey: damage(vaultOf(user).passkey) });
    expect(await opens(user, MINE.secret)).toBe(false);
    await wallet.unlock(PASSWORD);
    await wallet.changePassword(PASSWORD, NEXT);
    expect(await wallet.revealPhrases(NEXT)).toEqual([rig.devnet.phrase.split(' ')]);
    expect(await wallet.passkey()).toEqual(isMended ? MINE.credential : null);
    expect(await opens(user, MINE.secret)).toBe(isMended);
    await wallet.setPasskey(NEXT, OTHER);
    expect(await opens(user, OTHER.secret)).toBe(true);
  });

  it('still unlocks if only its hints are lost', async () => {
    const user = await withPasskey();
    editVault(user, { passkey: { ...vaultOf(user).passkey, credential: { ...MINE.credential, transports: 7 } } });
    expect(await user.wallet.passkey()).toEqual({ ...MINE.credential, transports: [] });
    expect(await opens(user, MINE.secret)).toBe(true);
  });
});
