import nacl from 'tweetnacl';

export function publicKeyOf(seed: Buffer): string {
  return Buffer.from(nacl.sign.keyPair.fromSeed(seed).publicKey).toString('hex');
}

export function signWith(seed: Buffer, hash: Buffer): Buffer {
  return Buffer.from(nacl.sign.detached(hash, nacl.sign.keyPair.fromSeed(seed).secretKey));
}

export function isSignedBy(publicKey: string, hash: Buffer, signature: Buffer): boolean {
  return signature.length === 64 && nacl.sign.detached.verify(hash, signature, Buffer.from(publicKey, 'hex'));
}
