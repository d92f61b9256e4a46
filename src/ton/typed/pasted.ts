import { asLabel, LoupeError, msg } from '../../i18n';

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

/** A link's parameter that only tells its host where the visitor came from. */
export function isTracking(name: string): boolean {
  return /^(?:utm(?:_\w+)?|fbclid|gclid|yclid)$/.test(name);
}

/** A part of a link that can only name a page or a place on it. */
export function isAnchor(part: string): boolean {
  return /^(?:[a-z_-]*|v\d)$/i.test(part);
}

export function extraText(text: string): LoupeError {
  return new LoupeError('recipient-extra', msg('typed.extraText', { text: asLabel(unwrapped(text), 60) }));
}
