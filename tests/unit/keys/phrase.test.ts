import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { catalogueOf, languages } from '../../../build/messages';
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

const rows = (given: string[], width: number) =>
  Array.from({ length: Math.ceil(given.length / width) }, (_, row) =>
    given.slice(row * width, (row + 1) * width).join(' '),
  ).join('\n');
const LAYOUTS: ((given: string[]) => string)[] = [
  (given) => given.join(' '),
  (given) => given.join(', '),
  (given) => rows(given, 1),
  (given) => rows(given, 4),
  (given) => rows(given, 7),
  (given) => given.map((word, at) => `${at + 1}. ${word}`).join('\r\n'),
  (given) => given.map((word, at) => `${at + 1}: ${word}`).join(' '),
];
const TWELVE = 'subway drink video gap drastic subway trick various rally win knee chuckle'.split(' ');

describe('a phrase among other text', () => {
  const titles = [
    ...languages().map((language) => catalogueOf(language)['ui.onboarding.phrase']),
    ...['Seed', 'Seed phrase', 'Secret seed phrase', 'My 24 words', 'TON wallet #2 (2024-05-01)', '# Backup'],
  ];
  it.each(titles)('under or after “%s”', (title) => {
    for (const given of [words, TWELVE])
      for (const layout of LAYOUTS)
        for (const gap of ['\n', ':\r\n\r\n', ': ', '：', ' = ']) {
          const text = title + gap + layout(given);
          expect(parsePhrase(text), text).toEqual(given);
        }
  });

  it.each<[string, (given: string[]) => string]>([
    ['a variable', (given) => `WALLET_MNEMONIC=${given.join(' ')}`],
    [
      'an .env file',
      (given) => `# main net\nAPI_KEY=9f3a\nexport SEED_PHRASE="${given.join(' ')}" # old one\nVERSION=v4\n`,
    ],
    ['JSON', (given) => JSON.stringify({ name: 'Main', mnemonic: given.join(' '), address: 'UQAb-3_x', index: 0 })],
    ['indented JSON', (given) => JSON.stringify({ version: 1, seed: given, network: 'test' }, null, 2)],
    ['JSON with escapes', (given) => JSON.stringify({ note: given.join('\n') })],
    ['JSON by number', (given) => JSON.stringify(Object.fromEntries(given.map((word, at) => [`word${at + 1}`, word])))],
    ['YAML', (given) => `wallet:\n  words:\n${given.map((word) => `    - ${word}\n`).join('')}  version: v5`],
    ['code', (given) => `const mnemonic = '${given.join(' ')}'.split(' ');`],
    ['a sentence', (given) => `Моя фраза «${given.join(' ')}», никому не говори`],
    ['a form', (given) => given.map((word, at) => `Palabra ${at + 1}: ${word}`).join('\n')],
    ['a note', (given) => `Tonkeeper\n2024-05-01\n\n${rows(given, 6)}\n\nDo not share with anyone!\nPassword: tiger`],
    ['a title of listed words', (given) => `Old family account: ${given.join(' ')}`],
    ['such a title on its own line', (given) => `Travel cash\n${given.join(' ')}`],
    ['such a title before numbers', (given) => `Old family safe ${LAYOUTS[5](given).replaceAll('\r\n', ' ')}`],
    ['colons', (given) => given.join(':')],
    ['backslashes', (given) => given.join('\\')],
    ['two strings', (given) => `"${given.slice(0, 12).join(' ')} " +\n"${given.slice(12).join(' ')}"`],
  ])('in %s', (_, write) => {
    for (const given of [words, TWELVE]) expect(parsePhrase(write(given))).toEqual(given);
  });

  const first = (count: number) => words.slice(0, count).join(' ');
  it.each([
    ['a title in the same line', `助记词 ${phrase}`, /Word 1 of 25 is not in the word list/],
    ['a word in the middle', phrase.replace('bag', 'and bag'), /Word 5 of 25/],
    ['a title of listed words in the same line', `seed phrase ${phrase}`, /Word 1 may begin a title/],
    ['a title that would make 15 words', `Old family safe\n${TWELVE.join(' ')}`, /Word 1 may begin a title/],
    ['a note that would make 15 words', `${TWELVE.join(' ')}\nKeep this safe`, /Word 13 may begin a title or a note/],
    ['a title that would make up for two words', `Seed phrase\n${first(22)}`, /may begin a title/],
    ['a title that would make up for one', `Seed\n${first(23)}`, /may begin a title/],
    ['a label that would', `Secret key: ${first(22)}`, /22 words/],
    ['a slip in the first line', `Título\n${rows(['lfit', ...words.slice(1)], 1)}`, /Check word 1:/],
    ['slips all over the first line', rows(['lfit', 'bgein', ...words.slice(2)], 3), /Check word 1:/],
    ['a slip in the last line', `${rows(words, 1)}x\nDo not share`, /Check word 24:/],
    ['two phrases', `A=${phrase}\nB=${TWELVE.join(' ')}`, /more than one place/],
    ['a label after half of it', `${first(12)}\n${words.slice(12).join(' ')} password: x`, /more than one place/],
  ])('%s is pointed out', (_, text, cause) => expect(() => parsePhrase(text)).toThrow(cause));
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
