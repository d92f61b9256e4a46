import type { TextTable } from '../../i18n';

export const text = {
  settings: { en: 'Settings', ru: 'Настройки' },
  accounts: { en: 'Accounts', ru: 'Аккаунты' },
  addressBook: { en: 'Address book', ru: 'Адресная книга' },
  removeNamed: (name: string) => ({ en: `Remove ${name}`, ru: `Удалить: ${name}` }),
  confirmRemoval: (name: string) => ({ en: `Remove “${name}”?`, ru: `Удалить «${name}»?` }),

  general: { en: 'General', ru: 'Общие' },
  language: { en: 'Language', ru: 'Язык' },
  browserLanguage: { en: 'As in the browser', ru: 'Как в браузере' },
  currency: { en: 'Currency', ru: 'Валюта' },
  notifications: { en: 'Notifications', ru: 'Уведомления' },
  notificationsHint: {
    en: 'When your transaction lands or fails.',
    ru: 'Когда ваша транзакция прошла или не удалась.',
  },

  security: { en: 'Security and privacy', ru: 'Безопасность и приватность' },
  autoLock: { en: 'Lock when idle for', ru: 'Автоблокировка' },
  privatePreviews: { en: 'Private previews', ru: 'Приватный предпросмотр' },
  privatePreviewsHint: {
    en: 'Preview on this device only, without tonapi’s second opinion. Nobody gets the unsigned message, but the services still see which accounts are read.',
    ru: 'Только на этом устройстве, без сверки с tonapi. Неподписанное сообщение никто не получит, но сервисы по-прежнему видят, какие аккаунты запрошены.',
  },

  changePassword: { en: 'Change password', ru: 'Сменить пароль' },
  currentPassword: { en: 'Current password', ru: 'Текущий пароль' },
  newPassword: { en: 'New password', ru: 'Новый пароль' },
  newPasswordHint: {
    en: 'A few unrelated words make a strong one.',
    ru: 'Надёжный пароль — несколько не связанных между собой слов.',
  },
  repeatPassword: { en: 'Type it again', ru: 'Введите ещё раз' },
  mismatch: { en: 'The two passwords differ.', ru: 'Пароли не совпадают.' },
  change: { en: 'Change', ru: 'Сменить' },
  passwordChanged: { en: 'Password changed', ru: 'Пароль изменён' },
  phrasesUnchanged: {
    en: 'Use the new one from now on. Your recovery phrases are the same as before.',
    ru: 'Теперь вводите новый. Секретные фразы остались прежними.',
  },
  done: { en: 'Done', ru: 'Готово' },

  connections: { en: 'Connections', ru: 'Подключения' },
  pickers: { en: 'Show Loupe on sites', ru: 'Показывать Loupe на сайтах' },
  pickersHint: {
    en: 'Adds Loupe to the list of wallets that a site downloads. Without it, most sites will not offer Loupe. Reload open sites after a change.',
    ru: 'Добавляет Loupe в список кошельков, который загружает сайт. Без этого большинство сайтов не предложит Loupe. После изменения обновите открытые сайты.',
  },
  sites: { en: 'Connected and blocked sites', ru: 'Сайты и блокировки' },
  services: { en: 'API keys and endpoints', ru: 'API-ключи и серверы' },

  developers: { en: 'For developers', ru: 'Разработчикам' },
  developerMode: { en: 'Developer mode', ru: 'Режим разработчика' },
  developerModeHint: {
    en: 'Shows testnet accounts, and lets you add them.',
    ru: 'Показывает аккаунты тестовой сети и позволяет их добавлять.',
  },
  contracts: { en: 'Your contracts', ru: 'Ваши контракты' },

  reset: { en: 'Reset Loupe', ru: 'Сбросить Loupe' },
  licences: { en: 'Third-party licences', ru: 'Сторонние лицензии' },
} satisfies TextTable;
