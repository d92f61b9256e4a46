import type { TextTable } from '../i18n';

export const text = {
  notUrl: { en: 'This is not a URL.', ru: 'Это не URL.' },
  notPublic: {
    en: 'Only HTTPS addresses on the public internet are fetched.',
    ru: 'Загружаются только HTTPS-адреса из открытого интернета.',
  },
  badStatus: (host: string, status: number) => ({
    en: `${host} answered with status ${status}.`,
    ru: `${host} ответил кодом ${status}.`,
  }),
  timedOut: (host: string) => ({ en: `${host} did not answer in time.`, ru: `${host} не ответил вовремя.` }),
  unreachable: (host: string) => ({ en: `${host} could not be reached.`, ru: `Не удалось связаться с ${host}.` }),
  tooLarge: (kilobytes: number) => ({ en: `The file is over ${kilobytes} kB.`, ru: `Файл больше ${kilobytes} КБ.` }),
} satisfies TextTable;
