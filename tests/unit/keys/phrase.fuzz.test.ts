import { wordlist } from '@scure/bip39/wordlists/english.js';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { LoupeError } from '../../../src/i18n';
import { parsePhrase } from '../../../src/keys';
import { seeded } from '../support/seeded';

const word = fc.constantFrom(...wordlist);

it('any words, in any case and with any separators, are read in order', () => {
  const typed = fc.tuple(word, fc.boolean(), fc.constantFrom(' ', '\r\n', ', ', '\t', '\u00a0', '; ', ' - ', '  '));
  fc.assert(
    fc.property(fc.array(typed, { minLength: 24, maxLength: 24 }), (parts) => {
      const text = parts.map(([given, upper, gap]) => (upper ? given.toUpperCase() : given) + gap).join('');
      expect(parsePhrase(text)).toEqual(parts.map(([given]) => given));
    }),
    seeded(200),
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
