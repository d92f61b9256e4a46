import type { TextTable } from '../i18n';

export const text = {
  settingsTitle: { en: 'settings', ru: 'настройки' },
  contactsTitle: { en: 'the address book', ru: 'адресная книга' },
  notUrl: { en: 'This is not a web address.', ru: 'Это не веб-адрес.' },
  notHttps: {
    en: 'The address must use https://, unless it is on localhost.',
    ru: 'Адрес должен начинаться с https://, если это не localhost.',
  },
  secretInUrl: {
    en: 'The address must have no password or query. A key goes in the API key field.',
    ru: 'В адресе не должно быть пароля или параметров. Ключ укажите в поле для API-ключа.',
  },
  badKey: {
    en: 'An API key has only Latin letters, digits and punctuation.',
    ru: 'API-ключ состоит только из латинских букв, цифр и знаков.',
  },
  emptyName: { en: 'Enter a name.', ru: 'Введите название.' },
  longName: (length: number) => ({
    en: `A name has at most ${length} characters.`,
    ru: `Название не может быть длиннее ${length} символов.`,
  }),
} satisfies TextTable;
