import { readdirSync, readFileSync } from 'node:fs';
import { type MessageFormatElement, TYPE } from '@formatjs/icu-messageformat-parser';
import { describe, expect, it } from 'vitest';
import { catalogueOf, languages, parseMessage, sourcesOf, valuesOf } from '../../../build/messages';
import { LANGUAGES, languageOf, localeFor, msg, type Text, translator, verbatim } from '../../../src/i18n';

const SRC = new URL('../../../src/', import.meta.url);
const ENGLISH = sourcesOf('en');

const choices = (elements: MessageFormatElement[]) =>
  elements.flatMap((element) =>
    'options' in element ? [element, ...Object.values(element.options).flatMap(({ value }) => choices(value))] : [],
  );

it('has a file for each language, and no other', () => {
  expect(languages().sort()).toEqual([...LANGUAGES].sort());
});

it('has no message that the source does not use', () => {
  const source = readdirSync(SRC, { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.tsx?$/.test(path) && !path.includes('.generated.'))
    .map((path) => readFileSync(new URL(path, SRC), 'utf8'))
    .join('\n');
  // An id may be put together, as in `status.${status}`: each part that is filled in must then occur in the source.
  const templates = [...source.matchAll(/`([a-z]\w*\.[\w.-]*\$\{[^`]*)`/g)].map(
    ([, id]) =>
      new RegExp(
        `^${id!
          .replace(/\$\{[^}]*\}/g, '@')
          .replace(/[^\w@-]/g, '\\$&')
          .replaceAll('@', '([\\w-]+)')}$`,
      ),
  );
  const occurs = (part: string) => source.includes(`'${part}'`) || source.includes(` ${part}:`);
  const isUsed = (id: string) =>
    source.includes(`'${id}'`) || templates.some((template) => template.exec(id)?.slice(1).every(occurs));
  expect(Object.keys(ENGLISH).filter((id) => !isUsed(id))).toEqual([]);
});

describe.each(LANGUAGES)('%s', (language) => {
  const sources = sourcesOf(language);

  it('has every message, and no other', () => {
    expect(Object.keys(sources).sort()).toEqual(Object.keys(ENGLISH).sort());
    expect(Object.keys(sources).filter((id) => !sources[id]!.trim())).toEqual([]);
  });

  it('takes the same values as English, and makes the same choices', () => {
    const shape = (source: string) => ({
      values: Object.fromEntries(valuesOf(parseMessage(source))),
      selects: new Set(
        choices(parseMessage(source))
          .filter(({ type }) => type === TYPE.select)
          .flatMap(({ value, options }) => Object.keys(options).map((option) => `${value} ${option}`)),
      ),
    });
    for (const [id, source] of Object.entries(sources)) expect(shape(source), id).toEqual(shape(ENGLISH[id]!));
  });

  it('keeps the words that go into a CSV file free of its separators', () => {
    const cells = Object.entries(sources).filter(([id]) => /^(csv|status|operation)\./.test(id));
    expect(cells.filter(([, source]) => /[,;"\n]|^[=+@-]/.test(source))).toEqual([]);
  });

  it('has each plural form that a count can need', () => {
    const rules = new Intl.PluralRules(language);
    const needed = [...new Set(Array.from({ length: 200 }, (_, count) => rules.select(count)))];
    for (const [id, source] of Object.entries(sources)) {
      for (const { type, options } of choices(parseMessage(source))) {
        if (type === TYPE.plural) expect(Object.keys(options), id).toEqual(expect.arrayContaining(needed));
      }
    }
  });
});

describe('a message', () => {
  const inLocale = (locale: string) => translator(catalogueOf(locale.slice(0, 2)), locale);

  it('counts and writes numbers as the locale does', () => {
    const hours = [1, 2, 5, 1021].map((count) => inLocale('ru')(msg('action.hours', { count })));
    expect(hours).toEqual(['1 час', '2 часа', '5 часов', '1\u00a0021 час']);
    const exact = verbatim({ decimal: '123456789012345678901.000000000000000000000001' });
    expect(inLocale('en')(exact)).toBe('123,456,789,012,345,678,901.000000000000000000000001');
    expect(inLocale('en-IN')(verbatim({ decimal: '-1234567.5' }))).toBe('−12,34,567.5');
  });

  it('set inside another loses its capital, unless it starts with a name', () => {
    const within = (locale: string, headline: Text) =>
      inLocale(locale)(msg('action.looksLike', { headline: { midSentence: headline } }));
    const unstake = msg('action.unstake', { protocol: 'Tonstakers' });
    expect(within('en', unstake)).toBe('Looks like a request to withdraw a stake from Tonstakers');
    const named = msg('action.andSend', { headline: verbatim('Tonstakers'), value: '1 GRAM' });
    expect(within('en', named)).toContain('Tonstakers');
    expect(within('ru', msg('action.anNft'))).toContain('NFT');
  });

  it('in Persian keeps an address or an amount in its own order', () => {
    expect(inLocale('fa')(msg('action.send', { asset: '12.5 GRAM' }))).toContain('\u206812.5 GRAM\u2069');
    const amounts = Object.values(sourcesOf('fa')).filter((source) => /\} (GRAM|\{symbol\}|\{to\})/.test(source));
    expect(amounts.length).toBeGreaterThan(10);
    expect(amounts.filter((source) => !source.includes('\u2066'))).toEqual([]);
  });

  it('keeps a value as text, whatever syntax it holds', () => {
    expect(inLocale('en')(verbatim("{count} <b>'#'</b>"))).toBe("{count} <b>'#'</b>");
  });

  it('from another release shows its id and values', () => {
    expect(inLocale('en')({ id: 'gone', values: { code: 47 } } as never)).toBe('gone 47');
  });
});

it.each([
  ['auto', ['fr-FR', 'de-CH', 'en'], 'de-CH', 'de'],
  ['auto', ['ja'], 'en', 'en'],
  ['auto', ['zh-CN'], 'zh-CN', 'zh-Hans'],
  ['auto', ['zh-TW'], 'zh-TW', 'zh-Hant'],
  ['auto', ['zh-HK'], 'zh-HK', 'zh-Hant'],
  ['auto', ['es-419'], 'es-419', 'es'],
  ['auto', ['fa-IR'], 'fa-IR-u-nu-latn', 'fa'],
  ['pt', ['en-US', 'pt-PT'], 'pt-PT', 'pt'],
  ['zh-Hant', ['zh-CN'], 'zh-Hant', 'zh-Hant'],
] as const)('the setting %s in a browser of %j formats by %s, in %s', (setting, browser, locale, language) => {
  expect(localeFor(setting, browser)).toBe(locale);
  expect(languageOf(locale)).toBe(language);
});
