import type { TextTable } from '../i18n';

export const text = {
  siteQueueFull: (limit: number) => ({
    en: `Too many requests: ${limit} from this site are already waiting for the user.`,
    ru: `Слишком много запросов: ${limit} от этого сайта уже ждут решения.`,
  }),
  queueFull: {
    en: 'Too many requests are already waiting for the user.',
    ru: 'Слишком много запросов уже ждут решения.',
  },
  intentChanged: {
    en: 'This is not the request that was reviewed. Nothing was signed.',
    ru: 'Это не тот запрос, который был показан. Ничего не подписано.',
  },
  dismissed: { en: 'The request was withdrawn.', ru: 'Запрос отозван.' },
  expired: {
    en: 'The request’s deadline (valid_until) passed before it was signed. If this keeps happening, check the computer’s clock.',
    ru: 'Срок запроса (valid_until) истёк до подписания. Если это повторяется, проверьте часы компьютера.',
  },
} satisfies TextTable;
