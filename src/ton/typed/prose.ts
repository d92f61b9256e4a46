import { asLabel, LoupeError, msg } from '../../i18n';
import { COIN_DECIMALS, USDT } from '../network';
import { parseAmount } from './amount';
import { exactRecipient } from './exact-recipient';
import { onlyOne } from './located-recipient';
import { extraText, repaired, unclearMemo, unwrapped } from './pasted';
import { type Part, partsOf } from './prose-parts';
import { parseTransferLink, type TransferLink, type TransferTerms } from './transfer-link';

type Kind = Part['kind'];

const LABELS: Kind[] = ['address', 'network', 'amount', 'asset'];
const VALUES: Kind[] = ['recipient', 'transferLink', 'memo', 'number'];
const BETWEEN_FIELDS = /^(?:[\s,;|/•·*>\-–—(（，；、。،؛]|\p{Extended_Pictographic}|\ufe0f|\u200d)*$/u;

/**
 * The payment that a deposit page or a chat message asks for, in any order, on several lines or on one. Every word
 * must be accounted for. Undefined if the text has no recipient in it.
 */
export function paymentInProse(text: string, now: number): TransferLink | undefined {
  const parts = partsOf(text);
  const recipients = parts.flatMap((part) => (part.kind === 'recipient' ? part.recipient : []));
  const link = parts.find(({ kind }) => kind === 'transferLink');
  const fault = parts.find((part) => part.kind === 'fault');
  if (recipients.length === 0 && !link) {
    if (fault) throw fault.error;
    refuseLabelledNonAddress(text, parts);
    return undefined;
  }
  refuseOtherNetwork(text, parts);
  // A link has its own asset, amount and comment.
  if (link && parts.some(({ kind }) => ['memo', 'fault', 'usdt', 'asset', 'amount'].includes(kind)))
    throw extraText(text.slice(0, link.start));
  if (fault) throw fault.error;
  const linked = link && parseTransferLink(text.slice(link.start), now);
  const recipient = onlyOne(linked ? [linked.recipient, ...recipients] : recipients);
  const comment = memoOf(text, parts);
  refuseStrays(text, parts);
  return linked ?? { recipient, comment, ...sumOf(text, parts) };
}

/** Says what is wrong with the address itself, when it stands among labels. */
function refuseLabelledNonAddress(text: string, parts: Part[]): void {
  const label = parts.findIndex(({ kind }) => LABELS.includes(kind) || kind === 'memo');
  if (label < 0) return;
  const words = parts.flatMap(({ kind, start }) =>
    kind === 'unknown' ? text.slice(start).split(/[\s,，;；(（]/, 1) : [],
  );
  const longest = words.toSorted((first, second) => second.length - first.length)[0];
  // What is whole by itself was not taken for a reason, which the caller names.
  if (longest) exactRecipient(unwrapped(repaired(longest)));
}

function refuseOtherNetwork(text: string, parts: Part[]): void {
  const other = parts.find(({ kind, start }, index) => {
    const label = parts.slice(0, index).findLast((part) => part.kind !== 'filler');
    const isValue = label?.kind === 'network' && /[:：]/.test(text.slice(label.end, start));
    return kind === 'otherNetwork' || (kind === 'unknown' && isValue);
  });
  if (!other) return;
  const network = asLabel(unwrapped(text.slice(other.start, other.end)), 40);
  throw new LoupeError('address-other-chain', msg('typed.otherNetwork', { network }));
}

function memoOf(text: string, parts: Part[]): string | undefined {
  const memos = parts.filter((part) => part.kind === 'memo');
  for (const part of memos) {
    if (part.memo !== memos[0]?.memo) throw extraText(text.slice(part.start, part.end));
    const after = parts.slice(parts.indexOf(part) + 1);
    if (!part.closed && !showsEnd(text.slice(part.end, after[0]?.start), after, part.memo))
      throw unclearMemo(text.slice(part.start, after.find(({ kind }) => VALUES.includes(kind))?.start));
  }
  return memos[0]?.memo;
}

/** Whether what follows a memo's first word is plainly the next thing, and not more of the memo. */
function showsEnd(gap: string, after: Part[], memo: string | undefined): boolean {
  const [next] = after;
  if (!next) return gap === '' || memo === undefined;
  if (memo !== undefined && !BETWEEN_FIELDS.test(gap)) return false;
  if (VALUES.includes(next.kind) || next.kind === 'copy') return true;
  if (next.kind === 'required' && /[(（]/.test(gap)) return true;
  const valueAt = after.findIndex(({ kind }) => VALUES.includes(kind));
  const words = (valueAt < 0 ? after : after.slice(0, valueAt)).map(({ kind }) => kind);
  // Words before the label may be the label's, as in "Deposit address", unless the memo is words too.
  const lead = memo === undefined || /\p{Nd}/u.test(memo) ? words : words.slice(0, 1);
  const hasValue = valueAt >= 0 || words.includes('ton') || words.includes('usdt');
  return hasValue && !words.includes('unknown') && lead.some((kind) => LABELS.includes(kind));
}

/** Refuses the words between two values if one is unknown, or if they could themselves be a memo or an amount. */
function refuseStrays(text: string, parts: Part[]): void {
  const hasMemo = parts.some(({ kind }) => kind === 'memo');
  const bounds = parts.filter(({ kind }) => kind === 'recipient' || kind === 'transferLink' || kind === 'memo');
  for (const [index, next] of [...bounds, undefined].entries()) {
    const [from, to] = [bounds[index - 1]?.end ?? 0, next?.start ?? text.length];
    const kinds = parts.filter(({ start }) => start >= from && start < to).map(({ kind }) => kind);
    const trails = !next && kinds.length > 0 && kinds.every((kind) => kind === 'filler');
    const lacksMemo = !hasMemo && kinds.some((kind) => kind === 'required' || kind === 'optional');
    const lacksNumber = kinds.includes('amount') && !kinds.includes('number');
    if (kinds.includes('unknown') || trails || lacksMemo || lacksNumber) throw extraText(text.slice(from, to));
  }
}

/** The asset and the amount. "TON" is the network unless it stands by a number or after an asset's label. */
function sumOf(text: string, parts: Part[]): Pick<TransferTerms, 'amount' | 'jetton' | 'coin'> {
  const words = parts.filter(({ kind }) => kind !== 'filler');
  const [number, another] = words.filter(({ kind }) => kind === 'number');
  const usdt = words.some(({ kind }) => kind === 'usdt');
  const coin = words.some(({ kind, start }, at) => {
    const before = words[at - 1];
    if (kind !== 'ton' || !before) return false;
    return before.kind === 'number'
      ? !text.slice(before.end, start).includes('\n')
      : ['asset', 'amount'].includes(before.kind);
  });
  const from = words.find(({ kind }) => ['amount', 'asset', 'usdt'].includes(kind))?.start;
  if ((usdt && coin) || another || (number && !usdt && !coin))
    throw extraText(text.slice(from, (another ?? number)?.end));
  const asset = usdt ? { jetton: USDT.master } : coin ? ({ coin } as const) : {};
  if (!number) return asset;
  // A sign beside the number would be lost.
  const [before, after] = [text.slice(0, number.start), text.slice(number.end)];
  if (/[-−.,]$|[$€£¥₽~≈<>≤≥]\s?$/u.test(before) || /^\s?[%٪\p{Sc}]/u.test(after))
    throw extraText(text.slice(from, number.end + 1));
  return { ...asset, amount: pastedAmount(text.slice(number.start, number.end), usdt ? USDT.decimals : COIN_DECIMALS) };
}

/** Its writer's locale is not known, so it must mean the same with either mark between thousands. */
function pastedAmount(number: string, decimals: number): bigint {
  parseAmount(number, decimals, 'de');
  return parseAmount(number, decimals, 'en');
}
