import type { TextTable } from '../../i18n';

export const text = {
  sections: { en: 'Sections', ru: 'Разделы' },
  wallet: { en: 'Wallet', ru: 'Кошелёк' },
  nfts: { en: 'NFTs', ru: 'NFT' },
  activity: { en: 'Activity', ru: 'История' },
  sites: { en: 'Sites', ru: 'Сайты' },
  settings: { en: 'Settings', ru: 'Настройки' },
  accounts: { en: 'Accounts', ru: 'Аккаунты' },
  switchAccount: (name: string) => ({ en: `${name}: switch account`, ru: `${name}: сменить аккаунт` }),
  lock: { en: 'Lock', ru: 'Заблокировать' },
  openInTab: { en: 'Open in a tab', ru: 'Открыть во вкладке' },
  noAccount: { en: 'No account to show', ru: 'Нет ни одного аккаунта' },
  noAccountHint: {
    en: 'Create or import one. Testnet accounts appear only in developer mode.',
    ru: 'Создайте или импортируйте аккаунт. Аккаунты тестовой сети видны только в режиме разработчика.',
  },
  addAccount: { en: 'Add an account', ru: 'Добавить аккаунт' },
} satisfies TextTable;
