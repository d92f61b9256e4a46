import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { newPhrase, parsePhrase, schemesOf } from '../../../src/keys';

const { phrase, phrases } = JSON.parse(readFileSync(new URL('../../cases/typed-input.json', import.meta.url), 'utf8'));
const words: string[] = phrase.split(' ');
const ERRORS = { 'error: word 7, with a suggestion': /word 7\b.*away/i, 'error: 23 words': /23 words/ };

describe('a phrase as people type it', () => {
  it.each(phrases)('$name', ({ text, expect: expected }) => {
    if (expected === 'same') expect(parsePhrase(text)).toEqual(words);
    else expect(() => parsePhrase(text)).toThrow(ERRORS[expected]);
  });

  const numbered = (at: number) => `${at + 1}) ${words[at]}`;
  it.each([
    ['as a JSON array', JSON.stringify(words)],
    ['after a label', `Recovery phrase: ${phrase}.`],
    ['numbered without spaces', words.map((word, at) => `${at + 1}${word}`).join(' ')],
    ['across three columns', words.map((_, at) => numbered((at % 3) * 8 + Math.floor(at / 3))).join('\t')],
    ['with zero-width spaces for spaces', words.join('\u200b')],
    ['with soft hyphens inside words', words.map((word) => `${word[0]}\u00ad${word.slice(1)}`).join(' ')],
    ['in full-width letters', phrase.replace(/[a-z]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) + 0xfee0))],
  ])('%s', (_, text) => expect(parsePhrase(text)).toEqual(words));

  it.each([
    ['nothing', '', 'phrase-empty'],
    ['a Cyrillic letter', phrase.replace('argue', '\u0430rgue'), 'phrase-word'],
    ['a number used twice', words.map((_, at) => numbered(at).replace(/^5\)/, '4)')).join('\n'), 'phrase-numbering'],
  ])('names the cause for %s', (_, text, code) => {
    expect(() => parsePhrase(text)).toThrow(expect.objectContaining({ code }));
  });
});

it.each([
  'ábaco abdomen abeja abierto abogado abono aborto abrazo abrir abuelo abuso acabar',
  'あいこくしん　あいさつ　あいだ　あおぞら　あかちゃん　あきる　あけがた　あける　あこがれる　あさい　あさひ　あしあと',
])('a phrase in another language is not taken for a slip in one word: %s', (text) => {
  expect(() => parsePhrase(text)).toThrow(/another language/);
});

it('a new phrase is TON’s alone, and two swapped words fail its checksum', async () => {
  expect(await schemesOf(await newPhrase())).toEqual(['ton']);
  await expect(schemesOf([words[1], words[0], ...words.slice(2)])).rejects.toMatchObject({ code: 'phrase-checksum' });
});
