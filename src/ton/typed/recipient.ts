import { LoupeError, msg } from '../../i18n';
import { ADDRESS, exactRecipient, type Recipient } from './exact-recipient';
import { extraText, repaired, unwrapped, withoutFormatting } from './pasted';
import { paymentInProse } from './prose';
import { isTransferLink, parseTransferLink, type TransferLink, type TransferTerms } from './transfer-link';

const MAX_LENGTH = 300_000;

/** An address or a name as people type or paste it, with whatever a link or a memo beside it asks for. */
export function parseRecipient(typed: string): Recipient & TransferTerms {
  const { recipient, ...terms } = parsePayment(typed, 0);
  return { ...terms, ...recipient };
}

/** For a field with no place for an amount or a memo. */
export function parseBareRecipient(typed: string): Recipient {
  const payment = parsePayment(typed, 0);
  if (payment.comment !== undefined) throw extraText(payment.comment);
  if (hasTerms(payment) && !/transfer\//i.test(typed))
    throw extraText(typed.replace(writtenOf(payment.recipient), ' '));
  if (hasTerms(payment)) throw new LoupeError('recipient-extra', msg('typed.linkAsksForMore'));
  return payment.recipient;
}

export function writtenOf(recipient: Recipient): string {
  return 'name' in recipient ? recipient.name : recipient.given;
}

export function hasTerms({ recipient: _, ...terms }: TransferLink): boolean {
  return Object.values(terms).some((term) => term !== undefined);
}

/**
 * The whole meaning of a recipient that is bare, in a sentence, wrapped over lines or inside a link. Any part that
 * would be left out is refused. `now` is in Unix seconds.
 */
export function parsePayment(typed: string, now: number): TransferLink {
  if (typed.length > MAX_LENGTH) throw new LoupeError('recipient-form', msg('typed.recipientUnknown'));
  const visible = withoutFormatting(typed).trim();
  if (visible === '') throw new LoupeError('recipient-empty', msg('typed.recipientEmpty'));
  if (isTransferLink(typed)) return parseTransferLink(typed, now);
  const found = paymentInProse(visible, now);
  if (found) return found;
  const word = unwrapped(repaired(visible));
  if (/(?:…|\.{3})$/.test(visible) && !ADDRESS.test(word))
    throw new LoupeError('address-shortened', msg('typed.shortened'));
  return { recipient: exactRecipient(word) };
}
