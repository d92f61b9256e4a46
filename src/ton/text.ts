import type { TextTable } from '../i18n';

export const text = {
  notAnAddress: { en: 'This is not a TON address.', ru: 'Это не адрес TON.' },
  badChecksum: {
    en: 'The address has a mistake: its checksum does not match.',
    ru: 'В адресе ошибка: не сходится контрольная сумма.',
  },
  unknownWorkchain: (workchain: number) => ({
    en: `The address is in workchain ${workchain}, which does not exist.`,
    ru: `Адрес относится к несуществующему воркчейну ${workchain}.`,
  }),
  notBase64: { en: 'This is not base64.', ru: 'Это не base64.' },
  notBoc: { en: 'This is not a bag of cells (BoC).', ru: 'Это не набор ячеек (BoC).' },
  damagedBoc: { en: 'The BoC is damaged or cut short.', ru: 'BoC повреждён или обрезан.' },
  notStateInit: { en: 'The cell is not a StateInit.', ru: 'Ячейка не является StateInit.' },
  notOneRoot: { en: 'The BoC must have exactly one root.', ru: 'У BoC должен быть ровно один корень.' },
  bocTooLarge: (bytes: number) => ({ en: `The BoC is over ${bytes} bytes.`, ru: `BoC больше ${bytes} байт.` }),
  tooManyCells: (cells: number) => ({ en: `The BoC has over ${cells} cells.`, ru: `В BoC больше ${cells} ячеек.` }),
  bocTooDeep: (depth: number) => ({
    en: `The BoC is over ${depth} cells deep.`,
    ru: `Глубина BoC больше ${depth} ячеек.`,
  }),
} satisfies TextTable;
