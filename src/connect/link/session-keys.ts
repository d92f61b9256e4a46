import type { KeyPair, SessionCrypto } from '@tonconnect/protocol';
import type { Vault } from '../../keys';
import type { Reply } from '../replies';
import type { LinkSession } from '../sites';

export const secretName = (ownKey: string): string => `session:${ownKey}`;

/** With a new key pair, unless one is given. */
export async function sessionCrypto(keyPair?: KeyPair): Promise<SessionCrypto> {
  const { SessionCrypto } = await import('@tonconnect/protocol');
  return new SessionCrypto(keyPair);
}

export async function cryptoOf(vault: Vault, { ownKey }: Pick<LinkSession, 'ownKey'>): Promise<SessionCrypto> {
  return sessionCrypto({ publicKey: ownKey, secretKey: await vault.get(secretName(ownKey)) });
}

export function encryptReply(crypto: SessionCrypto, appKey: string, reply: Reply): string {
  return Buffer.from(crypto.encrypt(JSON.stringify(reply), Buffer.from(appKey, 'hex'))).toString('base64');
}

/** Undefined for a message that was changed, or made with another key. */
export function decryptMessage(crypto: SessionCrypto, appKey: string, content: string): string | undefined {
  try {
    return crypto.decrypt(Buffer.from(content, 'base64'), Buffer.from(appKey, 'hex'));
  } catch {
    // The library's error quotes the secret key, so it goes nowhere.
    return undefined;
  }
}
