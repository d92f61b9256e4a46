import { english, type Text } from '../../src/i18n';

/** A message in English, where there is one. */
export const said = (text: Text | undefined) => text && english(text);

/** Matches a message whose English is `words`, or fits a pattern or another matcher. */
export const says = (words: string | RegExp | { asymmetricMatch(other: unknown): boolean }) => ({
  $$typeof: Symbol.for('jest.asymmetricMatcher'),
  asymmetricMatch(text: Text | undefined) {
    const sentence = said(text);
    if (sentence === undefined || typeof words === 'string') return sentence === words;
    return words instanceof RegExp ? words.test(sentence) : words.asymmetricMatch(sentence);
  },
  toString: () => 'Says',
  toAsymmetricMatcher: () => `Says<${words}>`,
});
