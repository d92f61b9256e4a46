import { LoupeError, msg } from '../../i18n';
import { hasTerms, type Network, parseBareRecipient, parsePayment, type RawAddress, writtenOf } from '../../ton';
import { indexerOf } from '../chain-data';

/** A name is resolved now, once: what gets stored is the address, which its owner cannot change later. */
export async function readAddress(typed: string, network: Network): Promise<RawAddress> {
  if (typed.trim() === '') throw new LoupeError('address-empty', msg('ui.forms.enterAddress'));
  const recipient = parseBareRecipient(typed);
  if ('name' in recipient) return indexerOf(network).resolveName(recipient.name);
  if (recipient.flags?.testOnly && network === 'mainnet')
    throw new LoupeError('address-network', msg('ui.forms.testnetAddress'));
  return recipient.raw;
}

/** For a text that gives an address with its memo, and asks for nothing else. */
export function depositIn(typed: string): { address: string; memo: string } | undefined {
  try {
    const { comment, coin: _, jetton: __, ...payment } = parsePayment(typed, 0);
    return comment && !hasTerms(payment) ? { address: writtenOf(payment.recipient), memo: comment } : undefined;
  } catch {
    // The field says why, when it is read.
    return undefined;
  }
}
