import type { TextTable } from '../../i18n';

export const text = {
  locked: { en: 'Loupe is locked', ru: 'Loupe заблокирован' },
  enterPassword: { en: 'Enter your password to go on.', ru: 'Введите пароль, чтобы продолжить.' },
  password: { en: 'Password', ru: 'Пароль' },
  unlock: { en: 'Unlock', ru: 'Разблокировать' },
  forgot: { en: 'Forgot password', ru: 'Не помню пароль' },

  welcome: { en: 'Welcome to Loupe', ru: 'Добро пожаловать в Loupe' },
  noWallet: {
    en: 'Create a wallet, or bring the one you have. It takes a few minutes.',
    ru: 'Создайте кошелёк или перенесите свой. Это займёт несколько минут.',
  },
  setUp: { en: 'Set up Loupe', ru: 'Настроить Loupe' },

  unreadable: { en: 'Loupe cannot read its data', ru: 'Loupe не может прочитать свои данные' },
  untouched: {
    en: 'Nothing has been changed or erased, and your funds are still on the blockchain.',
    ru: 'Ничего не изменено и не удалено, а ваши средства по-прежнему в блокчейне.',
  },

  reset: { en: 'Reset Loupe', ru: 'Сбросить Loupe' },
  resetIntro: {
    en: 'Nobody can recover your password or data. A reset erases from this browser:',
    ru: 'Восстановить пароль или данные не может никто. Сброс удалит из этого браузера:',
  },
  lostPhrases: { en: 'every recovery phrase and account', ru: 'все секретные фразы и аккаунты' },
  lostSites: {
    en: 'connected and blocked sites, waiting requests',
    ru: 'подключённые и заблокированные сайты, ожидающие запросы',
  },
  lostSettings: {
    en: 'the address book, imported contracts, settings and API keys',
    ru: 'адресную книгу, импортированные контракты, настройки и ключи API',
  },
  resetWarning: {
    en: 'Funds stay on the blockchain, but only your recovery phrase opens them again. Without it they are lost for good.',
    ru: 'Средства останутся в блокчейне, но вернуть к ним доступ можно только по секретной фразе. Без неё они пропадут навсегда.',
  },
  resetConsent: {
    en: 'I have my recovery phrases, or accept losing the funds',
    ru: 'У меня есть секретные фразы, или я принимаю потерю средств',
  },
  erase: { en: 'Erase everything', ru: 'Удалить всё' },
} satisfies TextTable;
