/** What a text looks like: lower case, without accents or hidden characters, and in Latin letters where it can be. */
export type Appearance = (text: string) => string;

const HIDDEN = /⟨U\+[0-9A-F]+⟩|[\p{M}\p{Cf}\p{Default_Ignorable_Code_Point}]/gu;
const OUTSIDE_ASCII = /\P{ASCII}/gu;

/** Unicode's data goes no further than these small capitals and signs, which people read as plain letters. */
const NEAR_LATIN = new Map(
  'ᴀa ʙb ᴄc ᴅd Ԁd ᴇe ꞓe Ꞓe ꜰf ɢg ʜh ɪi ᴊj ᴋk ĸk ʟl ᴍm ʍm ɴn Ռn ᴏo ᴘp ꞯq ʀr ꜱs ᴛt ᴜu ᴠv ᴡw ʏy ᴢz'
    .split(' ')
    .map(([twin = '', latin = '']) => [twin, latin]),
);
/** Where the alphabets of white-on-black letters and of flag letters begin. They have no decomposition. */
const BOXED_ALPHABETS = [0x1f150, 0x1f170, 0x1f1e6];
const ASCII_TWINS: Record<string, string> = { i: 'l', 1: 'l', 0: 'o', 5: 's', rn: 'm', vv: 'w' };

function nearLatin(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  const start = BOXED_ALPHABETS.find((first) => code >= first && code < first + 26);
  return start ? String.fromCharCode(0x61 + code - start) : (NEAR_LATIN.get(character) ?? character);
}

function appearanceBy(prototypes: Record<string, string>): Appearance {
  const latinOf = (character: string): string | undefined => {
    const look = (NEAR_LATIN.get(character) ?? prototypes[character] ?? character).replace(HIDDEN, '');
    const latin = look.replace(OUTSIDE_ASCII, nearLatin);
    return /^[a-z\d]+$/i.test(latin) ? latin : undefined;
  };
  const read = (character: string): string =>
    latinOf(character) ?? latinOf(character.toUpperCase()) ?? prototypes[character] ?? character;
  // Decomposing first would turn some twins into letters that are none, as Ϲ into Σ.
  const readWhole = (character: string): string =>
    latinOf(character) ?? character.normalize('NFKD').replace(HIDDEN, '').replace(OUTSIDE_ASCII, read);
  return (text) =>
    text
      .replace(HIDDEN, '')
      .replace(OUTSIDE_ASCII, readWhole)
      .toLowerCase()
      .replace(/rn|vv|[i105]/g, (twin) => ASCII_TWINS[twin] ?? twin);
}

/** Enough for ASCII, and for the registry's own names once ₮ is read. */
export const plainAppearance: Appearance = appearanceBy({ '₮': 'T' });

let unicodeAppearance: Appearance | undefined;

/** Enough for every text that `appearanceFor` has resolved for. */
export const loadedAppearance = (): Appearance => unicodeAppearance ?? plainAppearance;

/** Fetches Unicode's confusables data only if one of the texts needs it. Rejects if it then cannot be loaded. */
export async function appearanceFor(texts: string[]): Promise<Appearance> {
  if (!texts.some((text) => /[^\p{ASCII}₮’]/u.test(text))) return plainAppearance;
  // confusables.txt 13.0 of UTS #39, © Unicode, Inc.
  // The package's own function compiles all 6,000 characters into one expression before it answers.
  const prototypes = await import('unhomoglyph/data.json', { with: { type: 'json' } });
  unicodeAppearance ??= appearanceBy(prototypes.default);
  return unicodeAppearance;
}

export const wordsOf = (look: string): string[] => look.split(/[^\p{L}\p{N}]+/u).filter(Boolean);

/** Unicode's data lags behind new characters, so a few unknown letters among Latin ones are taken for twins too. */
export function looksTheSame(look: string, original: string): boolean {
  const letters = [...look];
  if (letters.length !== original.length) return false;
  const strangers = letters.filter((letter, at) => letter !== original[at]);
  const isAlphabetic = (letter: string): boolean => /^[^\p{ASCII}\p{Lo}]$/u.test(letter);
  return strangers.length * 3 <= letters.length && strangers.every(isAlphabetic);
}
