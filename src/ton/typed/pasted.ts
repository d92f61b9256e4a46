import { asLabel, LoupeError, msg } from '../../i18n';

const INVISIBLE = /[\p{Cf}\p{Default_Ignorable_Code_Point}]/gu;
// Joiners and selectors that spell an emoji, or a word in Persian or an Indic script.
const SPELLING = [
  /\p{Extended_Pictographic}\ufe0f?\p{Emoji_Modifier}?\u200d(?=\p{Extended_Pictographic})/u,
  /\u{1f3f4}[\u{e0061}-\u{e007a}]{5}\u{e007f}/u,
  /\p{Extended_Pictographic}\ufe0f|\ufe0f\u20e3/u,
  /(?<=\p{sc=Arabic}|\p{Mn})(?<!\p{N})[\u200c\u200d](?=\p{L})/u,
];
const SPELLING_OR_INVISIBLE = new RegExp(
  `(${SPELLING.map(({ source }) => source).join('|')})|${INVISIBLE.source}`,
  'gu',
);
const OPENING = /[\s"'`*“”„‘’‚«»‹›<([{（【「『]/u;
const CLOSING = /[\s"'`*“”‘’«»‹›>)\]}）】」』.,;:!?。，、；：！？]/u;

export function withoutInvisible(typed: string): string {
  return typed.replace(INVISIBLE, '');
}

/** Without the marks that only steer layout. Unlike `withoutInvisible`, it changes the spelling of nothing. */
export function withoutFormatting(typed: string): string {
  return typed.replace(SPELLING_OR_INVISIBLE, '$1');
}

/** Undoes an editor's dashes and full-width letters. For an address, whose checksum vouches for it; never for a memo. */
export function repaired(typed: string): string {
  return withoutInvisible(typed)
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[‐‑‒–−]/g, '-')
    .replaceAll('—', '--');
}

/** What a sticky pattern matches at this place, or ''. */
export function matchAt(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0] ?? '';
}

/** Drops what comes along when a word is copied out of a sentence: spaces, quotes, brackets, a full stop. */
export function unwrapped(typed: string): string {
  let start = 0;
  let end = typed.length;
  while (start < end && OPENING.test(typed.charAt(start))) start++;
  while (start < end && CLOSING.test(typed.charAt(end - 1))) end--;
  return typed.slice(start, end);
}

/** A link's parameter that only tells its host where the visitor came from. */
export function isTracking(name: string): boolean {
  return /^(?:utm(?:_\w+)?|fbclid|gclid|yclid)$/.test(name);
}

/** A part of a link that can only name a page or a place on it. */
export function isAnchor(part: string): boolean {
  return /^(?:[a-z_-]*|v\d)$/i.test(part);
}

export function unclearMemo(text: string): LoupeError {
  return new LoupeError('recipient-memo', msg('typed.memoUnclear', { text: asLabel(text, 60) }));
}

export function extraText(text: string): LoupeError {
  return new LoupeError('recipient-extra', msg('typed.extraText', { text: asLabel(unwrapped(text), 60) }));
}
