// Controls (except tab and line ends), format characters such as direction overrides, and blank-looking fillers.
const HIDDEN = /[^\P{Cc}\t\n\r]|[\p{Cf}\p{Zl}\p{Zp}\u115f\u1160\u3164\uffa0]/gu;
const EMOJI_BEFORE = /(?:\p{Extended_Pictographic}|\p{Emoji_Modifier}|\ufe0f)$/u;
const EMOJI_AFTER = /^\p{Extended_Pictographic}/u;
const ARABIC = /(?=\p{L})\p{Script=Arabic}/u;

function joinsEmoji(text: string, at: number): boolean {
  return (
    text[at] === '\u200d' &&
    EMOJI_BEFORE.test(text.slice(Math.max(0, at - 2), at)) &&
    EMOJI_AFTER.test(text.slice(at + 1, at + 3))
  );
}

/** Persian spells many everyday words with a non-joiner between two letters. */
function partsArabicLetters(text: string, at: number): boolean {
  return text[at] === '\u200c' && ARABIC.test(text[at - 1] ?? '') && ARABIC.test(text[at + 1] ?? '');
}

/** Spells out characters that would hide or reorder what a person reads, as ⟨U+202E⟩. */
export function revealHidden(text: string): string {
  return text.replace(HIDDEN, (character: string, at: number) => {
    if (joinsEmoji(text, at) || partsArabicLetters(text, at)) return character;
    return `⟨U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}⟩`;
  });
}

/** A name from a site or a token, made fit for one line. */
export function asLabel(text: string, maxLength = 64): string {
  const characters = [
    ...revealHidden(
      text
        .slice(0, maxLength * 4)
        .replace(/\s+/g, ' ')
        .trim(),
    ),
  ];
  return characters.length > maxLength ? `${characters.slice(0, maxLength - 1).join('')}…` : characters.join('');
}
