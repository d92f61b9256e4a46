import { LoupeError, msg, type Text } from '../../i18n';
import type { Account } from '../account';
import { contractOf, identityOf, keyOf } from '../account-contract';
import { MOST_MESSAGES } from '../contracts/versions';
import { onLedger } from './ledger';
import type { Capability, Signer } from './signer';
import { type DeviceType, deviceTypeOf } from './types';

export type { Capability, Signer } from './signer';

/** Each narrows what the wallet contract could do with a key from the vault. */
const DEVICES: Record<DeviceType, (contract: Signer) => Signer> = { ledger: onLedger };

/** Throws for an account without a key. */
export function signerOf(account: Account): Signer {
  const key = keyOf(account);
  const { maxMessages, relaying, spenders, request } = contractOf(key);
  const signer: Signer = {
    maxMessages,
    tooMany: (count) => msg('connect.tooManyMessages', { count, max: maxMessages }),
    lacks: {
      relaying: relaying ? undefined : msg('wallet.needsV5'),
      spenderRemoval: spenders ? undefined : msg('wallet.noSpenders'),
    },
    request: (terms, sign) => request(identityOf(key, account.network), terms, sign),
  };
  const device = deviceTypeOf(key);
  return device ? DEVICES[device](signer) : signer;
}

/** For one signature. A multisig's order holds as many as a wallet can send. */
export function mostMessagesOf(account: Account): number {
  return account.key ? signerOf(account).maxMessages : MOST_MESSAGES;
}

/** Also of an account without a key. */
export function whyNot(account: Account, capability: Capability): Text | undefined {
  if (account.key) return signerOf(account).lacks[capability];
  if (account.multisig) return msg('multisig.noKey');
  return msg(capability === 'comments' ? 'comment.watchOnly' : 'wallet.watchOnly');
}

/** Error codes are part of `WalletApi`, and these were released under their causes' names. */
export function checkCan(account: Account, capability: Capability): void {
  const reason = whyNot(account, capability);
  const device = capability === 'relaying' ? undefined : deviceTypeOf(account.key);
  const code = device ? `${device}-limit` : account.key ? 'wallet-version' : 'watch-only';
  if (reason) throw new LoupeError(code, reason);
}
