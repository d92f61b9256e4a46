import { type Appearance, looksTheSame } from './appearance';
import { EVERYDAY_WORDS, GAIN_WORDS, NATIVE_NAMES } from './comment-words';
import { multiplierOf, valuesOf } from './numerals';
import { COIN_NAMES, lookOf, type Original, originalOf } from './originals';
import { isNumber, plainWording, TICKER, type Word, wordsIn } from './words';

const YEAR = /^20[1-3]\d$/;
/** It has a serial number, or says what it is. */
const PLAINLY_AN_NFT = /[#№]\s?\d|\b(NFTs?|collection)\b/i;
const DOLLARS = /^\W*(\$ ?\d[\d,. ]*|\d[\d,. ]*\$)\W*$/;

/** "101 Dogs" and "Storm" name no token, but nothing excuses the coin's names. */
function isEveryday(word: string, original: string): boolean {
  return EVERYDAY_WORDS.test(word) && !COIN_NAMES.includes(original) && (word.length < 3 || /\p{Ll}/u.test(word));
}

function tokenCalled(word: Word | undefined, tokens: Original[], appearance: Appearance): string | undefined {
  if (!word || isNumber(word)) return undefined;
  const native = NATIVE_NAMES.find(([name]) => name.test(word.text))?.[1];
  const look = lookOf(word.text, appearance);
  const token = tokens.find(({ name, looks }) => name === native || looks.some((known) => looksTheSame(look, known)));
  return token && !isEveryday(word.text, token.name) ? token.name : undefined;
}

/** A number beside a token's symbol. "Top 100 TON Holders" and "2025 TON Hackathon" count no coins. */
function countedToken(text: string, tokens: Original[], appearance: Appearance): string | undefined {
  const words = wordsIn(text);
  const promises = GAIN_WORDS.test(text);
  for (const [at, word] of words.entries()) {
    if (!isNumber(word) || /[#№] ?$/.test(text.slice(0, word.start))) continue;
    const factor = multiplierOf(words[at + 1]?.text ?? '');
    const unitAt = factor ? at + 2 : at + 1;
    const isYear = YEAR.test(word.text) && !promises;
    const isLarge = (valuesOf(word.text)[0] ?? 0) * (factor ?? 1) >= 1000 && !isYear;
    const ends = unitAt === words.length - 1;
    const isAmount = promises || isLarge || ends || (at === 0 && !isYear);
    const after = isAmount ? tokenCalled(words[unitAt], tokens, appearance) : undefined;
    const followsSymbol = at === 1 && unitAt === words.length && !isYear;
    const token = after ?? (followsSymbol ? tokenCalled(words[0], tokens, appearance) : undefined);
    if (token) return token;
  }
  return undefined;
}

/** The token that an NFT's or a collection's name passes for, or for an amount of. */
export function tokenNamedIn(label: string, tokens: Original[], appearance: Appearance): string | undefined {
  const text = plainWording(label);
  const counted = countedToken(text.replace(/[#№]\s?\d+$/, ''), tokens, appearance);
  if (counted || PLAINLY_AN_NFT.test(text)) return counted;
  const whole = originalOf([label], tokens, appearance);
  const words = wordsIn(text).filter((word) => !isNumber(word));
  // A serial number is no letter, though "Dog 5" looks like "Dogs".
  const isSerial = /\s\d+$/.test(text);
  return whole && !isSerial && !words.some((word) => isEveryday(word.text, whole)) ? whole : undefined;
}

/** The unit of a name that is nothing but an amount, as "5,000 USDC" is, whatever that unit may be. */
export function unitOfAmount(label: string): string | undefined {
  const text = plainWording(label);
  if (DOLLARS.test(text)) return 'USD';
  const [number, unit, ...rest] = wordsIn(text);
  const isAmount = number && isNumber(number) && !YEAR.test(number.text) && !PLAINLY_AN_NFT.test(text);
  return isAmount && unit && rest.length === 0 && TICKER.test(unit.text) ? unit.text : undefined;
}
