import type { TextTable } from '../i18n';

export const text = {
  notMetadata: {
    en: 'The contract keeps its description in no standard form.',
    ru: 'Контракт хранит своё описание в нестандартном виде.',
  },
  notJson: { en: 'The description file is not a JSON object.', ru: 'Файл с описанием не является объектом JSON.' },
  badDecimals: {
    en: 'The token’s number of decimals is not a number from 0 to 255.',
    ru: 'Число десятичных знаков токена — не число от 0 до 255.',
  },
} satisfies TextTable;
