import type { TextTable } from '../../i18n';

export const text = {
  save: { en: 'Save', ru: 'Сохранить' },
  remove: { en: 'Remove', ru: 'Удалить' },
  name: { en: 'Name', ru: 'Название' },
  address: { en: 'Address', ru: 'Адрес' },
  addressHint: { en: 'An address, or a .ton or .t.me name', ru: 'Адрес либо имя .ton или .t.me' },
  enterAddress: { en: 'Enter an address.', ru: 'Введите адрес.' },
  network: { en: 'Network', ru: 'Сеть' },
  mainnet: { en: 'Mainnet', ru: 'Основная сеть' },
  testnet: { en: 'Testnet', ru: 'Тестовая сеть' },
  testnetAddress: {
    en: 'This address is marked for testnet only. To use testnet, turn on developer mode in Settings and choose that network.',
    ru: 'Этот адрес предназначен только для тестовой сети. Чтобы работать с ней, включите режим разработчика в настройках и выберите эту сеть.',
  },
} satisfies TextTable;
