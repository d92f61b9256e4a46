import { asLabel, type Text, type TextTable } from '../../i18n';

export const text = {
  empty: { en: 'The schema has no declaration.', ru: 'В схеме нет ни одного объявления.' },
  tooLong: (limit: number): Text => ({
    en: `The schema is longer than ${limit} characters, comments aside.`,
    ru: `Схема длиннее ${limit} символов без учёта комментариев.`,
  }),
  tooLongDeclaration: (line: number, limit: number): Text => ({
    en: `The declaration on line ${line} is longer than ${limit} characters.`,
    ru: `Объявление в строке ${line} длиннее ${limit} символов.`,
  }),
  tooNested: (line: number): Text => ({
    en: `The declaration on line ${line} has too many nested brackets.`,
    ru: `В объявлении в строке ${line} слишком много вложенных скобок.`,
  }),
  notTlb: (line: number, source: string): Text => ({
    en: `The declaration on line ${line} is not valid TL-B: ${asLabel(source)}`,
    ru: `Объявление в строке ${line} не является корректным TL-B: ${asLabel(source)}`,
  }),
  badTag: (line: number, tag: string): Text => ({
    en: `The tag “${asLabel(tag)}” on line ${line} is not a hexadecimal or binary number of at most 64 bits.`,
    ru: `Тег «${asLabel(tag)}» в строке ${line} не является шестнадцатеричным или двоичным числом до 64 бит.`,
  }),
} satisfies TextTable;
