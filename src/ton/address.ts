import { Address } from '@ton/core';
import { LoupeError, msg } from '../i18n';
import type { Network } from './network';

/** `workchain:hash` in lower-case hex: the one form that is compared and stored. */
export type RawAddress = string;

export interface ParsedAddress {
  raw: RawAddress;
  /** Absent for the raw form, which has no flags. */
  flags?: { bounceable: boolean; testOnly: boolean };
}

export const ZERO_ADDRESS: RawAddress = `0:${'0'.repeat(64)}`;

const RAW = /^(0|-1):[0-9a-fA-F]{64}$/;
const FRIENDLY = /^[A-Za-z0-9+/_-]{48}$/;

/** Reads exactly one address, raw or friendly. For what people type, see `parseRecipient`. */
export function parseAddress(given: string): ParsedAddress {
  if (RAW.test(given)) return { raw: given.toLowerCase() };
  if (!FRIENDLY.test(given)) throw new LoupeError('address-form', msg('ton.notAnAddress'));
  const { address, isBounceable, isTestOnly } = parseFriendly(given);
  if (address.workChain !== 0 && address.workChain !== -1) {
    throw new LoupeError('address-workchain', msg('ton.unknownWorkchain', { workchain: address.workChain }));
  }
  return { raw: address.toRawString(), flags: { bounceable: isBounceable, testOnly: isTestOnly } };
}

function parseFriendly(given: string): ReturnType<typeof Address.parseFriendly> {
  try {
    return Address.parseFriendly(given);
  } catch (cause) {
    throw new LoupeError('address-checksum', msg('ton.badChecksum'), { cause });
  }
}

export function toAddress(raw: RawAddress): Address {
  return Address.parseRaw(raw);
}

/** Wallets are shown non-bounceable (UQ…), contracts bounceable (EQ…). */
export function friendlyAddress(raw: RawAddress, network: Network, bounceable = false): string {
  return toAddress(raw).toString({ bounceable, testOnly: network === 'testnet' });
}
