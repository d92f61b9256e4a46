import { LoupeError } from '../../i18n';
import type { Recipient } from './exact-recipient';
import { recipientAt, startsLink } from './located-recipient';
import { labelledMemo, type Memo, memoAt } from './memo';
import { matchAt } from './pasted';
import { isTransferLink } from './transfer-link';
import { type Meaning, wordAt } from './vocabulary';

type Reading =
  | { kind: 'recipient'; recipient: Recipient }
  /** It runs to the end of the text. */
  | { kind: 'transferLink' }
  | ({ kind: 'memo' } & Memo)
  | { kind: 'number' | 'unknown' | Exclude<Meaning, 'memo' | 'note'> }
  | { kind: 'fault'; error: LoupeError };

type Ended = Reading & { end: number };
export type Part = Ended & { start: number };

// Only a link in a message is longer.
const MAX_PROSE = 2_000;
const WORDY = /[\p{L}\p{N}]/uy;
const NUMBER = /\p{Nd}+(?:[.,'’٫٬ \u00a0\u202f]\p{Nd}+)*(?:[.,][-–—])?/uy;
const UNKNOWN = /[^\s:：,，;；()（）"“”«»]+/y;
const ATTACHED_MEMO = /[:：]\s*(?=[\w-]*\d)/y;

/** Cuts a message into its parts. Only spaces, punctuation and emoji lie between them. */
export function partsOf(text: string): Part[] {
  const parts: Part[] = [];
  for (let start = 0; start < text.length; ) {
    if (start > MAX_PROSE) return [...parts, { kind: 'unknown', start, end: text.length }];
    const part = partAt(text, start, parts);
    if (part) parts.push({ ...part, start });
    start = part?.end ?? start + 1;
  }
  return parts;
}

function partAt(text: string, at: number, before: Part[]): Ended | undefined {
  const unknownEnd = (): number => at + Math.max(matchAt(UNKNOWN, text, at).length, 1);
  try {
    const last = before.at(-1);
    const colon = last?.kind === 'recipient' && last.end === at ? matchAt(ATTACHED_MEMO, text, at) : '';
    if (colon && !recipientAt(text, at + colon.length)) return { kind: 'memo', ...memoAt(text, at + colon.length, at) };
    if (!matchAt(WORDY, text, at) && !/^(?:@|[-‐‑‒–−]1:)/.test(text.slice(at, at + 3))) return undefined;

    if (startsLink(text, at) && isTransferLink(text.slice(at))) return { kind: 'transferLink', end: text.length };
    const located = recipientAt(text, at);
    if (located) return { kind: 'recipient', ...located };
    const word = wordAt(text, at);
    if (word) return wordPart(text, at, word.meaning, word.end);
    const isAmount = before.findLast(({ kind }) => !['filler', 'ton', 'usdt'].includes(kind))?.kind === 'amount';
    const number = isAmount ? matchAt(NUMBER, text, at) : '';
    return number ? { kind: 'number', end: at + number.length } : { kind: 'unknown', end: unknownEnd() };
  } catch (error) {
    // Kept for later, since another part may be the better thing to name.
    if (error instanceof LoupeError) return { kind: 'fault', error, end: unknownEnd() };
    throw error;
  }
}

function wordPart(text: string, at: number, meaning: Meaning, end: number): Ended {
  if (meaning === 'memo' || meaning === 'note') return { kind: 'memo', ...labelledMemo(text, at) };
  if (meaning !== 'none') return { kind: meaning, end };
  const label = wordAt(text, end + matchAt(/ */y, text, end).length);
  return label?.meaning === 'memo'
    ? { kind: 'memo', closed: true, end: endOfSynonyms(text, label.end) }
    : { kind: 'unknown', end };
}

/** "No memo/tag". */
function endOfSynonyms(text: string, at: number): number {
  const synonym = text[at] === '/' ? wordAt(text, at + 1) : undefined;
  return synonym?.meaning === 'memo' ? synonym.end : at;
}
