import { entropyToMnemonic, validateMnemonic } from '@scure/bip39';
import { wordlist } from '@scure/bip39/wordlists/english.js';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { LoupeError } from '../../../src/i18n';
import { parsePhrase } from '../../../src/keys';
import { isTitleWord } from '../../../src/keys/phrase-text';
import { seeded } from '../support/seeded';

const word = fc.constantFrom(...wordlist);

it('any words, in any case and with any separators, are read in order', () => {
  const typed = fc.tuple(word, fc.boolean(), fc.constantFrom(' ', '\r\n', ', ', '\t', '\u00a0', '; ', ' - ', '  '));
  fc.assert(
    fc.property(fc.array(typed, { minLength: 24, maxLength: 24 }), (parts) => {
      const text = parts.map(([given, upper, gap]) => (upper ? given.toUpperCase() : given) + gap).join('');
      const words = parts.map(([given]) => given);
      // A first line that is all title words, or after which a whole phrase follows, has two readings.
      const firstLine = words.slice(0, parts.findIndex(([, , gap]) => gap === '\r\n') + 1 || 24);
      fc.pre(!firstLine.every(isTitleWord) && !validateMnemonic(words.slice(firstLine.length).join(' '), wordlist));
      expect(parsePhrase(text)).toEqual(words);
    }),
    seeded(200),
  );
}, 600_000);

it('a phrase under a title of any words, in any layout, is that phrase or an error, and never another', () => {
  const entropy = fc
    .constantFrom(16, 20, 24, 28, 32)
    .chain((bytes) => fc.uint8Array({ minLength: bytes, maxLength: bytes }));
  const title = fc.array(fc.oneof(word, fc.constantFrom('seed', 'phrase', 'wallet', '助记词')), {
    minLength: 1,
    maxLength: 4,
  });
  const width = fc.constantFrom(1, 5, 6, 7, 12, 24);
  fc.assert(
    fc.property(entropy, title, fc.constantFrom(': ', '=', '\n', ':\n'), width, (bytes, titleWords, gap, perLine) => {
      const given = entropyToMnemonic(bytes, wordlist).split(' ');
      const body = given.map((each, at) => each + ((at + 1) % perLine === 0 ? '\n' : ' ')).join('');
      let read: string[];
      try {
        read = parsePhrase(titleWords.join(' ') + gap + body);
      } catch (error) {
        return void expect(error).toBeInstanceOf(LoupeError);
      }
      expect(read).toEqual(given);
    }),
    seeded(300),
  );
}, 600_000);

it('any text gives words or a clear error', () => {
  const piece = fc.oneof(word, fc.constantFrom('1.', '13', '\n', ','), fc.string({ unit: 'binary', maxLength: 6 }));
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 40, size: 'max' }), (pieces) => {
      let words: string[];
      try {
        words = parsePhrase(pieces.join(' '));
      } catch (error) {
        return void expect(error).toBeInstanceOf(LoupeError);
      }
      expect([12, 15, 18, 21, 24]).toContain(words.length);
    }),
    seeded(300),
  );
}, 600_000);
