import type { Text, TextTable } from '../../language';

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
} satisfies TextTable;
