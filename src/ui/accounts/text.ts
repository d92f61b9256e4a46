import type { TextTable } from '../../i18n';

export const text = {
  accounts: { en: 'Accounts', ru: 'Аккаунты' },
  noAccounts: { en: 'No accounts', ru: 'Аккаунтов нет' },
  phrase: { en: 'Recovery phrase', ru: 'Секретная фраза' },
  numberedPhrase: (number: number) => ({ en: `Recovery phrase ${number}`, ru: `Секретная фраза ${number}` }),
  current: { en: 'current account', ru: 'текущий аккаунт' },
  manage: (name: string) => ({ en: `Manage ${name}`, ru: `Настроить: ${name}` }),
  add: { en: 'Create or import a wallet', ru: 'Создать или импортировать кошелёк' },

  watchOnly: { en: 'Watch-only', ru: 'Только просмотр' },
  watch: { en: 'Watch an address', ru: 'Следить за адресом' },
  startWatching: { en: 'Watch', ru: 'Следить' },
  watchLead: {
    en: 'You see its balance, NFTs and activity. Loupe has no key for it, so it cannot send or sign.',
    ru: 'Вы видите баланс, NFT и историю. Ключа от этого адреса у Loupe нет: отправлять и подписывать нельзя.',
  },

  rename: { en: 'Rename', ru: 'Переименовать' },

  showPhrase: { en: 'Show recovery phrase', ru: 'Показать секретную фразу' },
  nobodyWatching: {
    en: 'Make sure nobody can see your screen. No site and no “support” ever needs these words.',
    ru: 'Убедитесь, что никто не видит ваш экран. Эти слова не нужны ни сайтам, ни «поддержке».',
  },
  password: { en: 'Password', ru: 'Пароль' },
  show: { en: 'Show', ru: 'Показать' },
  hidePhrase: { en: 'Hide', ru: 'Скрыть' },
  phraseWarning: {
    en: 'Anyone who has these words can take everything.',
    ru: 'Любой, кто узнает эти слова, сможет забрать всё.',
  },

  addVersion: { en: 'Add another version', ru: 'Добавить другую версию' },
  versionsLead: {
    en: 'The same phrase opens a separate address, with its own balance, for each wallet version.',
    ru: 'Для каждой версии кошелька та же фраза открывает отдельный адрес со своим балансом.',
  },
  version: { en: 'Wallet version', ru: 'Версия кошелька' },
  v5r1: { en: 'The newest: up to 255 messages at once', ru: 'Новейшая: до 255 сообщений за раз' },
  v4r2: { en: 'The usual one before v5r1', ru: 'Была основной до v5r1' },
  v3r2: { en: 'An older wallet', ru: 'Более старый кошелёк' },
  v3r1: { en: 'The oldest that Loupe opens', ru: 'Самая старая из тех, что открывает Loupe' },
  alreadyAdded: { en: 'Already added', ru: 'Уже добавлена' },
  addIt: { en: 'Add', ru: 'Добавить' },

  remove: { en: 'Remove account', ru: 'Удалить аккаунт' },
  removeNamed: (name: string) => ({ en: `Remove “${name}”?`, ru: `Удалить «${name}»?` }),
  removeLead: {
    en: 'Its sites will be disconnected. Its funds stay on the blockchain.',
    ru: 'Его сайты будут отключены. Средства останутся в блокчейне.',
  },
  removeWatched: {
    en: 'Loupe will stop showing this address. You can watch it again at any time.',
    ru: 'Loupe перестанет показывать этот адрес. Добавить его снова можно в любой момент.',
  },
  phraseStays: (name: string) => ({
    en: `The recovery phrase stays in Loupe, because “${name}” uses it too.`,
    ru: `Секретная фраза останется в Loupe: её использует и «${name}».`,
  }),
  addAgain: { en: 'You can add this version again from there.', ru: 'Оттуда эту версию можно добавить снова.' },
  siblingHidden: {
    en: 'That is a testnet account, shown only in developer mode.',
    ru: 'Это аккаунт тестовой сети, он виден только в режиме разработчика.',
  },
  phraseErased: {
    en: 'Its recovery phrase will be erased from this browser. Without your own copy, the funds are lost for good.',
    ru: 'Секретная фраза будет удалена из этого браузера. Без вашей копии средства пропадут навсегда.',
  },
  backedUp: { en: 'I have this phrase written down', ru: 'Эта фраза у меня записана' },

  extensions: { en: 'Wallet extensions', ru: 'Расширения кошелька' },
  plugins: { en: 'Wallet plugins', ru: 'Плагины кошелька' },
  noSpenders: { en: 'None: only your key can spend.', ru: 'Их нет: тратить может только ваш ключ.' },
  notChecked: { en: 'Could not check', ru: 'Не удалось проверить' },
  spendersWarning: {
    en: 'Each contract below can spend from this account without asking you. Remove any that you do not know.',
    ru: 'Каждый контракт ниже может тратить средства этого аккаунта без вашего ведома. Удалите незнакомые.',
  },
  removing: { en: 'Removing…', ru: 'Удаляется…' },
} satisfies TextTable;
