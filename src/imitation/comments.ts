import { WELL_KNOWN_JETTONS } from '../registry';
import { COIN } from '../ton';
import { type Appearance, appearanceFor, looksTheSame, plainAppearance } from './appearance';
import {
  EVERYDAY_WORDS,
  GAIN_SIGNS,
  GAIN_WORDS,
  LURE_WORDS,
  NATIVE_NAMES,
  PAID_WITH,
  REFERENCE_WORDS,
  TOTAL_WORDS,
} from './comment-words';
import { multiplierOf, valuesOf } from './numerals';
import { COIN_NAMES } from './originals';
import { withoutGoods } from './purchases';
import { isRecord } from './records';
import { isNumber, plainWording, TICKER, wordsIn } from './words';

export interface NamedAmount {
  /** What the number may mean, in whole tokens, likeliest first. People round, so floating point will do. */
  values: number[];
  /** In capitals: the coin's or a well-known token's symbols, or else the word that looks like one. */
  symbols: string[];
  wellKnown: boolean;
  /** The number may belong to something else, and the symbol only say what is paid with. */
  loose: boolean;
  /** It is named as a whole, as in "12 TON of 120 TON". */
  isTotal: boolean;
  quote: string;
}

export interface CommentReading {
  amounts: NamedAmount[];
  /** It speaks of getting something. */
  promises: boolean;
  /** It does so in words that honest payments hardly use. */
  lures: boolean;
  /** It is written for a program, as JSON or as pairs of keys and values. */
  isRecord: boolean;
}

type Unit = Pick<NamedAmount, 'symbols' | 'wellKnown'>;

// As in the Polish "TONów".
const CASE_ENDING = /(?<=^[A-Z]{3,})\p{Ll}{1,3}$/u;
const MAX_QUOTE_LENGTH = 48;

const UNITS = [
  { symbols: COIN_NAMES, names: COIN_NAMES },
  ...WELL_KNOWN_JETTONS.map(({ symbol, name, aliases = [] }) => ({
    symbols: [symbol, ...aliases],
    names: [symbol, ...aliases, ...(name.endsWith('coin') ? [name] : [])],
  })),
].map(({ symbols, names }) => ({
  symbols: symbols.map((symbol) => symbol.toUpperCase()),
  looks: names.map(plainAppearance),
}));

function unitOf(word: string, appearance: Appearance): Unit | undefined {
  const native = NATIVE_NAMES.find(([name]) => name.test(word))?.[1];
  const forms = [word, word.replace(CASE_ENDING, '')].map((form) => appearance(form));
  const known = UNITS.find(({ symbols, looks }) =>
    native ? symbols.includes(native) : forms.some((form) => looks.some((other) => looksTheSame(form, other))),
  );
  if (known) return { symbols: known.symbols, wellKnown: true };
  return TICKER.test(word) ? { symbols: [word], wellKnown: false } : undefined;
}

function amountsIn(text: string, promises: boolean, appearance: Appearance): NamedAmount[] {
  const words = wordsIn(text);
  const units = new Map([...new Set(words.map((word) => word.text))].map((word) => [word, unitOf(word, appearance)]));
  const between = (at: number): string => text.slice(words[at - 1]?.end, words[at]?.start);
  const joins = (at: number): boolean => at < words.length && !/[,;/\n]|\. /.test(between(at));
  const isShouted = !/\p{Ll}/u.test(text);

  /** "500 gram of tea", "2 X mugs" and "ORDER 12 NOT PAID" name no asset. */
  function assetAt(at: number, value: number): Unit | undefined {
    const word = words[at]?.text ?? '';
    const unit = units.get(word);
    if (!unit || !EVERYDAY_WORDS.test(word) || between(at).endsWith('$')) return unit;
    const isCoin = unit.symbols.includes(COIN);
    const following = joins(at + 1) ? words[at + 1]?.text : undefined;
    if (word === word.toUpperCase() && word.length > 2 && (isCoin || !isShouted || !following)) return unit;
    if (following) return isCoin && promises && following !== 'of' ? unit : undefined;
    return promises || (value >= 1000 && word.length > 2) ? unit : undefined;
  }

  /** A word or two may come between, as in "5000 worth of USDT" or "USDT payout: 5000". */
  function beyond(from: number, step: 1 | -1): number[] {
    const fillers = [from + step, from + 2 * step];
    const stop = fillers.findIndex((at) => isNumber(words[at]) || PAID_WITH.test(words[at]?.text ?? ''));
    return fillers.slice(0, stop < 0 ? undefined : stop).map((at) => at + step);
  }

  /** Where a promise ends in its figure, as in "USDT in the amount of 5000". */
  function clauseBefore(at: number): number[] {
    const places = [at - 2, at - 3, at - 4, at - 5];
    const stop = places.findIndex((place) => isNumber(words[place + 1]));
    return places.slice(0, stop < 0 ? undefined : stop);
  }

  function amountAt(at: number): NamedAmount | undefined {
    const word = words[at];
    if (!word) return undefined;
    // "five thousand USDT" is at least a thousand.
    const spelt = word.text.length > 2 && !isNumber(words[at - 1]) ? multiplierOf(word.text) : undefined;
    if (!isNumber(word) && !spelt) return undefined;
    const isNumbered = /[#№]\s?$/.test(between(at));
    const isReference = isNumbered || REFERENCE_WORDS.test(words[at - 1]?.text ?? '');
    // An invoice has a number, but "Invoice 5000 USDT" is also how its sum is written.
    const mayBeSum = !isNumbered && between(at + 2).trim() !== '/';
    const endsDate = isNumber(words[at - 1]) && isNumber(words[at - 2]) && /^[-/:]$/.test(between(at));
    if (endsDate || (isReference && !promises && !mayBeSum)) return undefined;
    const factor = spelt || !joins(at + 1) ? undefined : multiplierOf(words[at + 1]?.text ?? '');
    const values = spelt ? [spelt] : valuesOf(word.text).map((value) => value * (factor ?? 1));
    const [value = 0] = values;
    const last = factor ? at + 1 : at;

    const isRound = value % 100 === 0 || !/^\d+$/.test(word.text) || factor !== undefined;
    const isTempting = !isReference && (promises || (isRound && value >= 1000));
    const isCounted = /^[个個枚개]$/.test(words[last + 1]?.text ?? '');
    const after = joins(last + 1) || factor ? [last + 1, ...(isCounted ? [last + 2] : [])] : [];
    // "USDT 5,000" is an amount, but "TON 2026" and "USDT 83421" are a year and a memo.
    const before = (promises || (isRound && !isReference)) && joins(at) && !/[-_#]/.test(between(at)) ? [at - 1] : [];
    const farther = isTempting ? [last + 1, ...beyond(last, 1), ...beyond(at, -1)] : [];
    const endsPromise = promises && isTempting && isRound && value >= 1000 && !joins(last + 1);
    // A symbol that has a number of its own is not this one's.
    const places = [...after, ...before, ...farther, ...(endsPromise ? clauseBefore(at) : [])].filter(
      (place) => place === last + 1 || !isNumber(words[place - 1]),
    );
    const found = places.flatMap((place) => {
      const unit = assetAt(place, value);
      return unit && (unit.wellKnown || place === last + 1) ? [{ place, unit }] : [];
    });
    const chosen = found.find(({ unit }) => unit.wellKnown) ?? found[0];
    if (!chosen) return undefined;
    const goesOn = joins(Math.max(last, chosen.place) + 1);
    const loose = after.includes(chosen.place)
      ? !isRound && ((value >= 1000 && goesOn) || (isReference && !promises))
      : goesOn || !before.includes(chosen.place);
    const quote = text.slice(words[Math.min(at, chosen.place)]?.start, words[Math.max(last, chosen.place)]?.end);
    return {
      ...chosen.unit,
      loose,
      isTotal: TOTAL_WORDS.test(words[at - 1]?.text ?? ''),
      // A promise is taken at its most tempting.
      values: promises ? [value] : values,
      quote: quote.slice(0, MAX_QUOTE_LENGTH),
    };
  }

  return words.flatMap((_, at) => amountAt(at) ?? []);
}

/** The amounts that a comment names, in any language and digits. Rejects if Unicode's data is needed and cannot load. */
export async function readComment(comment: string): Promise<CommentReading> {
  const text = plainWording(comment);
  const appearance = await appearanceFor(/\d/.test(text) ? [text] : []);
  const rest = withoutGoods(text, (sentence) =>
    amountsIn(sentence, true, appearance).flatMap(({ wellKnown, quote }) => (wellKnown ? quote : [])),
  );
  const promises = GAIN_WORDS.test(rest) || GAIN_SIGNS.test(rest);
  const amounts = amountsIn(text, promises, appearance);
  return { amounts, promises, lures: LURE_WORDS.test(rest), isRecord: isRecord(comment) };
}
