import type { Address } from '@ton/core';
import { LoupeError, msg } from '../../i18n';
import { type ParsedAddress, parseAddress, toAddress } from '../address';

export interface AddressRecipient extends ParsedAddress {
  address: Address;
  /** The address as it was written, without what surrounded it. */
  given: string;
}

export type Recipient = AddressRecipient | { name: string };

const FRIENDLY_LENGTH = 48;
const HASH_LENGTH = 64;
export const ADDRESS = /^(?:(?:0|-1):[0-9a-f]{64}|[a-z0-9+/_-]{48})$/i;
export const NAME = /^(?=.{1,126}$)(?:[a-z0-9_-]+\.)+(?:ton|t\.me)$/i;
const OTHER_CHAINS: [name: string, form: RegExp][] = [
  ['Ethereum', /^0x[0-9a-f]{40}$/i],
  ['TRON', /^T[1-9A-HJ-NP-Za-km-z]{33}$/],
  ['Bitcoin', /^(?:bc1[a-z0-9]{25,87}|[13][1-9A-HJ-NP-Za-km-z]{25,34})$/],
  ['Solana', /^(?![EUk][Qf])[1-9A-HJ-NP-Za-km-z]{43,44}$/],
];

/** A name or an address, and nothing else. */
export function exactRecipient(word: string): Recipient {
  if (NAME.test(word)) return { name: word.toLowerCase() };
  const given = word.replace(/\s+/g, '');
  if (!ADDRESS.test(given)) throw whyNotAnAddress(given);
  const oneCase = given === given.toLowerCase() || given === given.toUpperCase();
  if (!given.includes(':') && (oneCase || /^(?:[eu][qQ]|[EUk0]q|K[qQ])/.test(given))) {
    throw new LoupeError('address-case', msg('typed.letterCase'));
  }
  const parsed = parseAddress(given);
  return { ...parsed, address: toAddress(parsed.raw), given };
}

function whyNotAnAddress(given: string): LoupeError {
  if (/…|\.{2}|\*{2}|•/.test(given)) return new LoupeError('address-shortened', msg('typed.shortened'));
  const chain = OTHER_CHAINS.find(([, form]) => form.test(given))?.[0];
  if (chain) return new LoupeError('address-other-chain', msg('typed.otherChain', { chain }));
  if (/^(?:0x)?[0-9a-f]{64}$/i.test(given)) return new LoupeError('address-form', msg('typed.noWorkchain'));
  const foreign = /[^ -~]/u.exec(given)?.[0];
  if (foreign && /[a-z]/i.test(given))
    return new LoupeError('recipient-character', msg('typed.foreignCharacter', { character: foreign }));
  const [, workchain, hash] = /^(-?\d{1,10}):([0-9a-f]*)$/i.exec(given) ?? [];
  if (hash?.length === HASH_LENGTH) {
    return new LoupeError('address-workchain', msg('ton.unknownWorkchain', { workchain: Number(workchain) }));
  }
  if (hash !== undefined) return wrongLength(hash.length, HASH_LENGTH);
  if (/^[EUk0][Qf][\w+/-]*$|^[\w+/-]{40,56}$/.test(given)) return wrongLength(given.length, FRIENDLY_LENGTH);
  return new LoupeError('recipient-form', msg('typed.recipientUnknown'));
}

function wrongLength(length: number, needed: number): LoupeError {
  return new LoupeError(
    'address-length',
    msg(length < needed ? 'typed.tooShort' : 'typed.tooLong', { length, needed }),
  );
}
