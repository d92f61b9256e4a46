import { asLabel, type Text, type TextTable } from '../../i18n';

export const text = {
  empty: { en: 'The file is empty.', ru: 'Файл пуст.' },
  tooLarge: (kilobytes: number): Text => ({
    en: `The file is larger than ${kilobytes} kB.`,
    ru: `Файл больше ${kilobytes} кБ.`,
  }),
  notText: {
    en: 'The file is not text. Choose a Tact .abi file or TL-B text.',
    ru: 'Файл не текстовый. Выберите файл Tact .abi или текст TL-B.',
  },
  notJson: (detail: string): Text => ({
    en: `The file is not valid JSON: ${asLabel(detail, 120)}`,
    ru: `Файл не является корректным JSON: ${asLabel(detail, 120)}`,
  }),
  notAbi: (path: string): Text => ({
    en: `The file is not a Tact ABI: “${asLabel(path)}” is missing or wrong. Choose the .abi file from Tact’s build folder.`,
    ru: `Это не ABI Tact: «${asLabel(path)}» отсутствует или задано неверно. Выберите файл .abi из папки сборки Tact.`,
  }),
  unknownType: (type: string, user: string): Text => ({
    en: `“${asLabel(user)}” uses the type “${asLabel(type)}”, which the file does not declare.`,
    ru: `«${asLabel(user)}» использует тип «${asLabel(type)}», не объявленный в файле.`,
  }),
  unknownFormat: (format: string, user: string): Text => ({
    en: `“${asLabel(user)}” has the format “${asLabel(format)}”, which Loupe does not read.`,
    ru: `У «${asLabel(user)}» формат «${asLabel(format)}», который Loupe не читает.`,
  }),
  endlessStruct: (name: string): Text => ({
    en: `The struct “${asLabel(name)}” contains itself or is nested too deeply.`,
    ru: `Структура «${asLabel(name)}» содержит саму себя или вложена слишком глубоко.`,
  }),
  noMessages: {
    en: 'The file declares no message. A message starts with a 32-bit op-code, as in “add#0000002a by:uint32 = Msg;”.',
    ru: 'В файле нет ни одного сообщения. Оно начинается с 32-битного кода операции: «add#0000002a by:uint32 = Msg;».',
  },
} satisfies TextTable;
