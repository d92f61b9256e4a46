import { addressAt } from './located-recipient';
import { extraText, matchAt, unclearMemo } from './pasted';
import { isLabel, type Meaning, wordAt } from './vocabulary';

export interface Memo {
  /** Absent where the text says that there is none. */
  memo?: string;
  /** A quote, a bracket or the end of a line shows where it ends. Otherwise only what follows can. */
  closed: boolean;
  end: number;
}

const QUOTES = ['""', "''", '``', '“”', '„“', '„”', '‘’', '«»', '»«', '「」', '『』'];
const BRACKETS = ['()', '（）', '[]', '【】', '{}', '<>'];
const IN_LABEL: Meaning[] = ['memo', 'note', 'required', 'optional', 'filler', 'ton'];
const BETWEEN_LABEL_WORDS = /[\s/／|()（）[\]【】*,，、-]*/y;
// Bold type may close after the colon.
const COLON = /[:：=](?:\*+(?=\s))?\s*/y;
const SYNONYM = /\s*[/／]\s*/y;
const REMARK = /\s*[(（][^()（）]{1,40}[)）]/y;
const GAP = /\s*(?:(?:[-–—]|is|es|é|ist)\s+|[是为為]\s*)?/iy;
const SEPARATOR = /[,;|،؛]/;
const RUN = /[^\s，；。、（]{1,500}/y;

/** The memo whose label starts here, exactly as it is written. */
export function labelledMemo(text: string, start: number): Memo {
  const afterColon = colonOfLabel(text, start);
  const isMemoLabel = wordAt(text, start)?.meaning === 'memo';
  if (afterColon === undefined && !isMemoLabel) throw extraText(text.slice(start));
  const at = afterColon ?? endOfBareLabel(text, start);
  const word = wordAt(text, at);
  const dash = matchAt(/[-–—](?=\s|$)/y, text, at);
  if (dash) return { closed: true, end: at + dash.length };
  if (word?.meaning === 'none' && /^[.,;)），。]?(?:\s|$)|^，/.test(text.slice(word.end)))
    return { closed: false, end: word.end };
  const quoted = quotedAt(text, at);
  if (quoted) return quoted;

  const found = memoAt(text, at, start);
  const { memo = '' } = found;
  // Without a digit it may be a remark, as in "memo required", or the next label.
  const isRemark = word !== undefined && word.meaning !== 'filler' && word.end >= found.end - 1;
  const mayBeWord = afterColon !== undefined && isMemoLabel && !isRemark;
  if (addressAt(text, at) || !(/\p{Nd}/u.test(memo) || (mayBeWord && /[\p{L}\p{So}]/u.test(memo))))
    throw extraText(text.slice(start, found.end));
  // In "memo #12" the sign may only say "number".
  if (afterColon === undefined && !/^[\p{L}\p{N}]/u.test(memo)) throw unclearMemo(text.slice(start, found.end));
  return found;
}

/** One word, from `at`. `start` is where its label began. */
export function memoAt(text: string, at: number, start: number): Memo {
  const run = untilNextLabel(matchAt(RUN, text, at));
  const unclear = (): Error => unclearMemo(text.slice(start, at + run.length));
  const end = at + run.length;
  const bracketed = [...BRACKETS, ...QUOTES].find((pair) => isOpen(text.slice(0, start), pair));
  const closing = bracketed ? run.replace(/[.,;!]$/, '').lastIndexOf(bracketed.charAt(1)) : -1;
  const closes = closing > 0 && /^.[.,;!]?$/.test(run.slice(closing));
  const separated = !closes && SEPARATOR.test(run.slice(-1));
  const memo = closes ? run.slice(0, closing) : separated ? run.slice(0, -1) : run;
  if (mayHoldPunctuation(memo) || hasLabelInside(memo)) throw unclear();
  return { memo, closed: closes || (!separated && /^[^\S\n]*\n/.test(text.slice(end))), end: at + memo.length };
}

/** Where the value starts, if the label's words lead up to a colon: "Tag/Memo (required):". */
function colonOfLabel(text: string, start: number): number | undefined {
  let at = start;
  for (let word = wordAt(text, at); word && IN_LABEL.includes(word.meaning); word = wordAt(text, at)) {
    at = word.end + matchAt(BETWEEN_LABEL_WORDS, text, word.end).length;
    const colon = matchAt(COLON, text, at);
    // In "memo id:12", the memo may be "id:12".
    const mayBeInMemo = word.meaning !== 'memo' && word.meaning !== 'note' && at === word.end && /^[:=]$/.test(colon);
    if (colon && !(mayBeInMemo && /\s/.test(text.slice(start, at)))) return at + colon.length;
  }
  return undefined;
}

function endOfBareLabel(text: string, start: number): number {
  let at = wordAt(text, start)?.end ?? start;
  for (let slash = matchAt(SYNONYM, text, at); slash; slash = matchAt(SYNONYM, text, at)) {
    const synonym = wordAt(text, at + slash.length);
    if (synonym?.meaning !== 'memo' && synonym?.meaning !== 'note') break;
    at = synonym.end;
  }
  const remark = matchAt(REMARK, text, at);
  const inside = remark ? wordAt(text, at + remark.search(/[(（]/) + 1) : undefined;
  if (inside && IN_LABEL.includes(inside.meaning) && inside.end === at + remark.length - 1) at += remark.length;
  return at + matchAt(GAP, text, at).length;
}

function quotedAt(text: string, at: number): Memo | undefined {
  for (const [opening = '', closing = ''] of [...QUOTES, ['**', '**']]) {
    const from = at + opening.length;
    const to = text.startsWith(opening, at) ? text.indexOf(closing, from) : -1;
    const memo = text.slice(from, to);
    const end = to + closing.length;
    if (to > from && memo === memo.trim() && !memo.includes('\n') && /^(?:$|[\s.,;!)），。；])/.test(text.slice(end)))
      return { memo, closed: true, end };
  }
  return undefined;
}

/** "12,Network:TON" has no space to end its memo. */
function untilNextLabel(run: string): string {
  const next = [...run.matchAll(/[,;|(]/g)].find(({ index }) => {
    const word = wordAt(run, index + 1);
    return word && word.meaning !== 'filler' && /[:：)]/.test(run.charAt(word.end));
  });
  return next ? run.slice(0, next.index) : run;
}

function isOpen(text: string, [opening = '', closing = '']: string): boolean {
  const count = (mark: string): number => text.split(mark).length - 1;
  return opening === closing ? count(opening) % 2 === 1 && /^['"`]/.test(text) : count(opening) > count(closing);
}

/** Its ends may belong to the sentence around it. */
function mayHoldPunctuation(memo: string): boolean {
  const unbalanced = BRACKETS.some(
    (pair) => isOpen(memo, pair) || isOpen(memo, `${pair[1]}${pair[0]}`) || pair === `${memo[0]}${memo.at(-1)}`,
  );
  return unbalanced || /^["'`“„‘«»「『*:：]|[.,;:：…"'`“”’«»」』*！？]$|^[!-~]+\p{sc=Han}/u.test(memo);
}

/** Lines that were joined with nothing between them: "12Network:TON". */
function hasLabelInside(memo: string): boolean {
  const colon = memo.search(/[:：]/);
  return Array.from({ length: Math.max(colon, 0) }, (_, at) => wordAt(memo, at)).some(
    (word) => word?.end === colon && isLabel(word),
  );
}
