import type { TextTable } from '../i18n';

export const text = {
  limited: (host: string) => ({
    en: `${host} is limiting requests. Try again shortly, or add an API key in Settings.`,
    ru: `${host} ограничивает частоту запросов. Повторите позже или добавьте API-ключ в настройках.`,
  }),
  busy: {
    en: 'Too many requests are waiting for the service. Try again shortly.',
    ru: 'Слишком много запросов ждут своей очереди. Повторите позже.',
  },
  timedOut: (host: string) => ({ en: `${host} did not answer in time.`, ru: `${host} не ответил вовремя.` }),
  unreachable: (host: string) => ({ en: `${host} could not be reached.`, ru: `Не удалось связаться с ${host}.` }),
  keyRefused: (host: string) => ({
    en: `${host} refused the API key. Check that it is whole and made for this network.`,
    ru: `${host} не принял API-ключ. Проверьте, что он скопирован целиком и выдан для этой сети.`,
  }),
  accessRefused: (host: string) => ({
    en: `${host} refuses requests without an API key.`,
    ru: `${host} не принимает запросы без API-ключа.`,
  }),
  failed: (host: string, status: number, detail: string) => ({
    en: `${host} answered with error ${status}${detail && ` (${detail})`}.`,
    ru: `${host} ответил ошибкой ${status}${detail && ` (${detail})`}.`,
  }),
  badReply: (host: string) => ({
    en: `${host} sent a reply that Loupe cannot read.`,
    ru: `${host} прислал ответ, который Loupe не может прочитать.`,
  }),
  replyTooLarge: (host: string) => ({
    en: `${host} sent a reply that is too large.`,
    ru: `${host} прислал слишком большой ответ.`,
  }),
  badEndpoint: {
    en: 'The endpoint must be a URL that starts with https:// (or http:// on localhost).',
    ru: 'Адрес сервиса должен начинаться с https:// (или с http:// для localhost).',
  },
  secretInEndpoint: {
    en: 'The endpoint must not have a login or a “?” part. A key goes in its own field.',
    ru: 'В адресе сервиса не должно быть логина и части после «?». Для ключа есть отдельное поле.',
  },
  badKey: {
    en: 'An API key has only Latin letters, digits and punctuation, with no spaces.',
    ru: 'API-ключ состоит только из латинских букв, цифр и знаков, без пробелов.',
  },
  notThisService: (host: string, service: string) => ({
    en: `${host} does not answer as ${service} does. Check the endpoint.`,
    ru: `${host} отвечает не так, как ${service}. Проверьте адрес сервиса.`,
  }),
  otherNetwork: (host: string, network: string) => ({
    en: `${host} serves another network, not ${network}.`,
    ru: `${host} обслуживает другую сеть, а не ${network}.`,
  }),
} satisfies TextTable;
