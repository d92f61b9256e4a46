import type { TextTable } from '../../i18n';

export const text = {
  next: { en: 'Continue', ru: 'Продолжить' },
  notNow: { en: 'Not now', ru: 'Не сейчас' },
  languageName: { en: 'English', ru: 'Русский' },

  tagline: { en: 'See what you sign', ru: 'Знайте, что подписываете' },
  intro: {
    en: 'Loupe is a TON wallet that explains every request before you approve it.',
    ru: 'Loupe — кошелёк TON, который объясняет каждый запрос до того, как вы его подтвердите.',
  },
  promiseWords: {
    en: 'What you give, to whom, and what you get, in plain words',
    ru: 'Что вы отдаёте, кому и что получаете — простыми словами',
  },
  promiseChecks: {
    en: 'Warnings about fake tokens and look-alike addresses',
    ru: 'Предупреждения о поддельных токенах и похожих адресах',
  },
  promiseKeys: { en: 'Keys that never leave this device', ru: 'Ключи не покидают это устройство' },
  create: { en: 'Create a new wallet', ru: 'Создать новый кошелёк' },
  import: { en: 'Import a recovery phrase', ru: 'Ввести секретную фразу' },
  addAccount: { en: 'Add an account', ru: 'Добавить аккаунт' },
  addAccountLead: {
    en: 'It joins the accounts you have, under the same password.',
    ru: 'Он появится рядом с остальными, под тем же паролем.',
  },
  unlockToAdd: { en: 'Unlock to add an account.', ru: 'Разблокируйте, чтобы добавить аккаунт.' },
  network: { en: 'Network', ru: 'Сеть' },
  mainnet: { en: 'Mainnet', ru: 'Основная сеть' },
  testnet: { en: 'Testnet', ru: 'Тестовая сеть' },

  backupTitle: { en: 'Write down your recovery phrase', ru: 'Запишите секретную фразу' },
  backupLead: {
    en: 'These 24 words, in this order, are the only way back to your wallet if you lose this browser or your password.',
    ru: 'Только эти 24 слова, в этом порядке, вернут вам кошелёк, если вы потеряете браузер или пароль.',
  },
  backupWarning: {
    en: 'Anyone who has them can take everything. Keep them offline, and never give them to a site or to “support”.',
    ru: 'Любой, кто их узнает, сможет забрать всё. Храните их не в сети и не сообщайте ни сайтам, ни «поддержке».',
  },
  nobodyWatching: { en: 'Make sure nobody can see your screen.', ru: 'Убедитесь, что никто не видит ваш экран.' },
  showPhrase: { en: 'Show the phrase', ru: 'Показать фразу' },
  phrase: { en: 'Recovery phrase', ru: 'Секретная фраза' },
  written: { en: 'I have written it down', ru: 'Фраза записана' },
  checkTitle: { en: 'Check your backup', ru: 'Проверьте запись' },
  checkLead: { en: 'Type these three words from what you wrote down.', ru: 'Введите эти три слова из своей записи.' },
  word: (position: number) => ({ en: `Word ${position}`, ru: `Слово ${position}` }),
  wrongWord: (position: number) => ({
    en: `This is not word ${position}. Go back to see the phrase again.`,
    ru: `Это не слово ${position}. Вернитесь назад, чтобы снова увидеть фразу.`,
  }),

  importTitle: { en: 'Enter your recovery phrase', ru: 'Введите секретную фразу' },
  importLead: {
    en: 'The 24 words of a TON wallet, or the 12 or 24 of a multi-chain one. They stay on this device.',
    ru: '24 слова от кошелька TON либо 12 или 24 от мультивалютного. Они останутся на этом устройстве.',
  },
  importHint: {
    en: 'Type or paste it. Numbers, commas and line breaks are fine.',
    ru: 'Введите или вставьте её. Номера, запятые и переносы строк не помешают.',
  },
  searching: { en: 'Looking for your wallets…', ru: 'Ищем ваши кошельки…' },
  chooseTitle: { en: 'Choose your wallets', ru: 'Выберите кошельки' },
  chooseLead: {
    en: 'One phrase opens a separate address for each wallet version.',
    ru: 'Одна фраза открывает отдельный адрес для каждой версии кошелька.',
  },
  bothSchemes: {
    en: 'This phrase is valid both as a TON phrase and as a multi-chain one, and each opens different addresses.',
    ru: 'Эта фраза подходит и как фраза TON, и как мультивалютная, и адреса у них разные.',
  },
  ton: { en: 'TON phrase', ru: 'Фраза TON' },
  bip39: { en: 'Multi-chain phrase (BIP39)', ru: 'Мультивалютная фраза (BIP39)' },
  fundsUnknown: {
    en: 'Balances could not be loaded. You can still choose by address, and add other versions later.',
    ru: 'Не удалось загрузить балансы. Можно выбрать по адресу, а другие версии добавить позже.',
  },
  noFunds: {
    en: 'No funds were found on these addresses. If you expected some, check that this is the right phrase.',
    ru: 'На этих адресах средств не найдено. Если вы их ожидали, проверьте, та ли это фраза.',
  },
  allAdded: { en: 'Every wallet of this phrase is already in Loupe.', ru: 'Все кошельки этой фразы уже есть в Loupe.' },
  added: { en: 'Already added', ru: 'Уже добавлен' },
  hasTokens: { en: 'Has tokens', ru: 'Есть токены' },
  used: { en: 'Used before', ru: 'Использовался' },
  unknownBalance: { en: 'Balance unknown', ru: 'Баланс неизвестен' },

  passwordTitle: { en: 'Choose a password', ru: 'Придумайте пароль' },
  passwordLead: {
    en: 'It encrypts your keys in this browser. Nobody can recover it: if you forget it, you need your recovery phrase.',
    ru: 'Он шифрует ключи в этом браузере. Восстановить его нельзя: если забудете, понадобится секретная фраза.',
  },
  password: { en: 'Password', ru: 'Пароль' },
  passwordHint: (least: number) => ({
    en: `At least ${least} characters. A few unrelated words make a strong one.`,
    ru: `Не меньше ${least} символов. Надёжный пароль — несколько не связанных между собой слов.`,
  }),
  tooShort: (least: number) => ({ en: `Use at least ${least} characters.`, ru: `Нужно не меньше ${least} символов.` }),
  repeat: { en: 'Type it again', ru: 'Введите ещё раз' },
  mismatch: { en: 'The two passwords differ.', ru: 'Пароли не совпадают.' },
  alreadySetUp: {
    en: 'Loupe has been given a password in the meantime. Go back and continue: this wallet will be added under that password.',
    ru: 'Тем временем у Loupe уже появился пароль. Вернитесь назад и продолжите: кошелёк добавится под тем паролем.',
  },

  pickersTitle: { en: 'Show Loupe on sites?', ru: 'Показывать Loupe на сайтах?' },
  pickersLead: {
    en: 'Sites offer only the wallets on a public list, and Loupe is not on it yet.',
    ru: 'Сайты предлагают только кошельки из общего списка, а Loupe в нём пока нет.',
  },
  pickersHow: {
    en: 'When a page downloads that list, Loupe adds its own entry. Every other request passes untouched.',
    ru: 'Когда страница загружает этот список, Loupe добавляет в него себя. Остальные запросы он не меняет.',
  },
  pickersPrivacy: {
    en: 'A site learns your address only when you connect to it.',
    ru: 'Сайт узнает ваш адрес, только когда вы к нему подключитесь.',
  },
  pickersOtherwise: {
    en: 'Without this, most sites will not offer Loupe. You can change it in Settings.',
    ru: 'Без этого большинство сайтов не предложит Loupe. Выбор можно изменить в настройках.',
  },
  pickersYes: { en: 'Show Loupe on sites', ru: 'Показывать Loupe' },

  accessTitle: { en: 'Allow access to sites', ru: 'Разрешите доступ к сайтам' },
  accessLead: {
    en: 'Your browser keeps extensions away from sites until you allow it. Without access, no site can connect to Loupe, and balances and pictures may not load.',
    ru: 'Браузер не пускает расширения на сайты без вашего разрешения. Без доступа сайты не смогут подключиться к Loupe, а балансы и картинки могут не загрузиться.',
  },
  allow: { en: 'Allow access', ru: 'Разрешить доступ' },
  accessRefused: {
    en: 'Access was not given. Try again, or allow it later in the browser’s extension settings.',
    ru: 'Доступ не выдан. Попробуйте снова или разрешите его позже в настройках расширений браузера.',
  },

  doneTitle: { en: 'Your wallet is ready', ru: 'Кошелёк готов' },
  doneLead: {
    en: 'Pin Loupe in the browser’s extensions menu to keep it one click away.',
    ru: 'Закрепите Loupe в меню расширений браузера, чтобы он всегда был под рукой.',
  },
  copyAddress: { en: 'Copy address', ru: 'Скопировать адрес' },
  openWallet: { en: 'Open wallet', ru: 'Открыть кошелёк' },
} satisfies TextTable;
