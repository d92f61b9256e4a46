const NONCE_BYTES = 12;

export function randomBytes(length: number): Uint8Array<ArrayBuffer> {
  return crypto.getRandomValues(new Uint8Array(length));
}

export function importKey(bytes: Uint8Array): Promise<CryptoKey> {
  return crypto.subtle.importKey('raw', new Uint8Array(bytes), 'AES-GCM', false, ['encrypt', 'decrypt']);
}

/** AES-GCM, as base64 of nonce ‖ ciphertext. `label` is authenticated, so one value cannot stand in for another. */
export async function seal(key: CryptoKey, label: string, plain: string): Promise<string> {
  const iv = randomBytes(NONCE_BYTES);
  const sealed = await crypto.subtle.encrypt(
    { name: 'AES-GCM', iv, additionalData: Buffer.from(label) },
    key,
    Buffer.from(plain),
  );
  return Buffer.concat([iv, new Uint8Array(sealed)]).toString('base64');
}

/** Undefined when the key is wrong or the bytes were changed. */
export async function unseal(key: CryptoKey, label: string, sealed: string): Promise<string | undefined> {
  const bytes = Buffer.from(sealed, 'base64');
  const algorithm = { name: 'AES-GCM', iv: bytes.subarray(0, NONCE_BYTES), additionalData: Buffer.from(label) };
  return crypto.subtle.decrypt(algorithm, key, bytes.subarray(NONCE_BYTES)).then(
    (plain) => Buffer.from(plain).toString(),
    () => undefined,
  );
}
