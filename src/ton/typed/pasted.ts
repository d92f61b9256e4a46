const INVISIBLE = /\p{Cf}|\ufe0f/gu;
const OPENING = /[\s"'`*“”„‘’‚«»‹›<([{「『]/u;
const CLOSING = /[\s"'`*“”‘’«»‹›>)\]}」』.,;:!?。，、]/u;

export function withoutInvisible(typed: string): string {
  return typed.replace(INVISIBLE, '');
}

/** Drops what comes along when a word is copied out of a sentence: spaces, quotes, brackets, a full stop. */
export function unwrapped(typed: string): string {
  let start = 0;
  let end = typed.length;
  while (start < end && OPENING.test(typed.charAt(start))) start++;
  while (start < end && CLOSING.test(typed.charAt(end - 1))) end--;
  return typed.slice(start, end);
}
