import { describe, expect, test } from 'vitest';
import { publicKeyOf, verifyProof, verifySignData } from '../dapp/verify';
import { data } from './data';

describe("the demo server's verifier, on published vectors", () => {
  test('accepts a real ton_proof, and no altered one', () => {
    const [{ address, publicKey, stateInit, domain, timestamp, payload, signature }] = data('vectors.json').tonProof;
    const account = { address, publicKey, walletStateInit: stateInit };
    const proof = { timestamp, payload, signature, domain: { value: domain, lengthBytes: domain.length } };
    expect(verifyProof(account, proof)).toBe(true);
    for (const change of [
      { timestamp: timestamp + 1 },
      { payload: `${payload}x` },
      { domain: { value: 'other.example', lengthBytes: 13 } },
    ]) {
      expect(verifyProof(account, { ...proof, ...change })).toBe(false);
    }
    expect(() => publicKeyOf({ ...account, address: `0:${'0'.repeat(64)}` })).toThrow('does not hash');
    expect(() => publicKeyOf({ ...account, publicKey: '0'.repeat(64) })).toThrow('another public key');
  });

  test('accepts signData of each type, and no altered one', () => {
    const { signData } = data('vectors.json');
    expect(signData.map(({ payload }: any) => payload.type)).toEqual(['text', 'binary', 'cell']);
    for (const result of signData) {
      const key = Buffer.from(result.publicKey, 'hex');
      expect(verifySignData(result, key)).toBe(true);
      expect(verifySignData({ ...result, domain: 'other.example' }, key)).toBe(false);
      expect(verifySignData({ ...result, timestamp: result.timestamp + 1 }, key)).toBe(false);
    }
  });
});
