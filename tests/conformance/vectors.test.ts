import { Address, Cell } from '@ton/core';
import { describe, expect, it } from 'vitest';
import { dataHash, proofHash } from '../../src/connect';
import { deriveSeed, parsePhrase, publicKeyOf, schemesOf } from '../../src/keys';
import { signWith } from '../../src/keys/ed25519';
import { normalizedHash } from '../../src/ton';
import { keyedAccount } from '../../src/wallet';
import { data } from './data';

const vectors = data('vectors.json');
const PATH = "m/44'/607'/0'";
const addressOf = (publicKey: string, name: string) => {
  const [version, network = 'mainnet'] = name.split('-');
  return keyedAccount({ publicKey, version }, network, '').address;
};

describe('phrases', () => {
  it.each(vectors.mnemonics)(
    '%#: $type',
    async ({ type, mnemonic, path = PATH, validTonMnemonic, expected, computedHere }) => {
      const words = parsePhrase(mnemonic);
      const schemes = await schemesOf(words).catch(() => []);
      // Two vectors use a filler phrase that fails both checksums. Its keys are checked, but an import refuses it.
      expect(schemes.includes(type)).toBe(type === 'ton' ? validTonMnemonic : !mnemonic.startsWith('abandon abandon'));
      const seed = await deriveSeed(words, path === PATH ? type : 'ledger');
      expect({ seed: seed.toString('hex'), publicKey: publicKeyOf(seed) }).toEqual({
        seed: expected.seed ?? computedHere.seed,
        publicKey: expected.publicKey ?? computedHere.publicKey,
      });
      const addresses = { v4r2: computedHere.v4r2, v5r1: computedHere.v5r1, ...expected.addresses };
      for (const [name, address] of Object.entries(addresses)) {
        expect(addressOf(publicKeyOf(seed), name)).toBe(Address.parse(address).toRawString());
      }
    },
  );
});

it.each(vectors.tonProof)('ton_proof for $domain', ({ payload, signedHash, ...scope }) => {
  expect(proofHash(scope, payload).toString('hex')).toBe(signedHash);
});

it.each(vectors.signData)('signData of $payload.type', async ({ mnemonic, address, payload, signature, ...scope }) => {
  const hash = await dataHash({ ...scope, address: Address.parse(address).toRawString() }, payload);
  expect(signWith(await deriveSeed(mnemonic.split(' '), 'ton'), hash).toString('base64')).toBe(signature);
});

it.each(vectors.normalizedHash)('normalized hash %#', (vector) => {
  expect(normalizedHash(Cell.fromBase64(vector.message))).toBe(vector.normalizedHash);
});
