import { randomBytes } from 'node:crypto';
import { Address } from '@ton/core';
import { type Proof, publicKeyOf, type SignedData, type Signer, verifyProof, verifySignData } from './verify';

const MAX_AGE = 900;

/** The server's side of `ton_proof` and `signData`. Each check throws, naming what is wrong. */
export function createSignIn(domain: string, now: () => number) {
  const challenges = new Set<string>();

  function checkContext(signedFor: string, timestamp: number): void {
    if (signedFor !== domain) throw new Error(`It was signed for ${signedFor}.`);
    if (Math.abs(now() - timestamp) > MAX_AGE) throw new Error('It was not signed just now.');
  }

  return {
    challenge(): string {
      const payload = randomBytes(16).toString('hex');
      challenges.add(payload);
      return payload;
    },
    checkProof(account: Signer, proof: Proof): void {
      checkContext(proof.domain.value, proof.timestamp);
      if (!verifyProof(account, proof)) throw new Error('The signature is wrong.');
      if (!challenges.delete(proof.payload)) throw new Error('The challenge is unknown or already used.');
    },
    checkData(account: Signer, result: SignedData): void {
      checkContext(result.domain, result.timestamp);
      if (!Address.parse(result.address).equals(Address.parse(account.address))) {
        throw new Error('Another account signed it.');
      }
      if (!verifySignData(result, publicKeyOf(account))) throw new Error('The signature is wrong.');
    },
  };
}
