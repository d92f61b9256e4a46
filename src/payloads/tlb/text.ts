import { asLabel, type Text, type TextTable } from '../../i18n';

export const text = {
  tooManySteps: (limit: number): Text => ({
    en: `Reading it takes more than ${limit} steps.`,
    ru: `Чтение занимает больше ${limit} шагов.`,
  }),
  tooDeep: (limit: number): Text => ({
    en: `It is nested more than ${limit} levels deep.`,
    ru: `Вложенность больше ${limit} уровней.`,
  }),
  leftover: (bits: number, refs: number): Text => ({
    en: `Part of the data is not described (bits left: ${bits}, references left: ${refs}).`,
    ru: `Часть данных не описана (осталось битов: ${bits}, ссылок: ${refs}).`,
  }),
  endsEarly: (field: string): Text => ({
    en: `The data ends before the field “${asLabel(field)}” is read.`,
    ru: `Данные заканчиваются раньше, чем прочитано поле «${asLabel(field)}».`,
  }),
  noConstructor: (type: string): Text => ({
    en: `The data matches no constructor of “${asLabel(type)}”.`,
    ru: `Данные не подходят ни к одному конструктору «${asLabel(type)}».`,
  }),
  outOfRange: {
    en: 'A number is outside the range that the schema allows.',
    ru: 'Число выходит за пределы, заданные схемой.',
  },
  exoticCell: {
    en: 'A special cell stands where data is expected.',
    ru: 'На месте данных стоит специальная ячейка.',
  },
  notText: { en: 'A text field does not hold UTF-8 text.', ru: 'Текстовое поле не содержит текст в UTF-8.' },
  notBytes: { en: 'A field does not hold whole bytes.', ru: 'Поле не состоит из целых байтов.' },
  wrongAddress: { en: 'An address is of the wrong kind.', ru: 'Адрес не того вида.' },
  unknownType: (name: string): Text => ({
    en: `The schema uses the type “${asLabel(name)}” without declaring it.`,
    ru: `В схеме используется необъявленный тип «${asLabel(name)}».`,
  }),
  notANumber: (name: string): Text => ({
    en: `The schema uses “${asLabel(name)}” as a number, which it is not.`,
    ru: `В схеме «${asLabel(name)}» используется как число, но это не число.`,
  }),
  unsupported: (what: string): Text => ({
    en: `The schema uses “${asLabel(what)}” in a way that Loupe does not read.`,
    ru: `Схема использует «${asLabel(what)}» так, как Loupe читать не умеет.`,
  }),
} satisfies TextTable;
