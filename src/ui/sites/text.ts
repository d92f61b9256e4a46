import type { TextTable } from '../../i18n';

export const text = {
  connected: { en: 'Connected sites', ru: 'Подключённые сайты' },
  noSites: { en: 'No connected sites', ru: 'Подключённых сайтов нет' },
  noSitesHint: {
    en: 'Press “Connect wallet” on a site and choose Loupe.',
    ru: 'Нажмите на сайте «Подключить кошелёк» и выберите Loupe.',
  },
  sees: (account: string) => ({ en: `Account: ${account}`, ru: `Аккаунт: ${account}` }),
  seesHidden: {
    en: 'Account: on testnet, shown in developer mode',
    ru: 'Аккаунт: в тестовой сети, виден в режиме разработчика',
  },
  connectedAt: (moment: string) => ({ en: `Connected ${moment}`, ru: `Подключён ${moment}` }),
  linkedAt: (moment: string) => ({ en: `Connected by link ${moment}`, ru: `Подключён по ссылке ${moment}` }),
  disconnect: { en: 'Disconnect', ru: 'Отключить' },

  noAccess: { en: 'Sites cannot see Loupe', ru: 'Сайты не видят Loupe' },
  noAccessHint: {
    en: 'Your browser keeps Loupe away from sites. Allow access, then reload the site.',
    ru: 'Браузер не пускает Loupe на сайты. Разрешите доступ и обновите страницу сайта.',
  },
  allow: { en: 'Allow access', ru: 'Разрешить доступ' },

  blocked: { en: 'Blocked sites', ru: 'Заблокированные сайты' },
  noneBlocked: { en: 'No blocked sites', ru: 'Заблокированных сайтов нет' },
  block: { en: 'Block', ru: 'Заблокировать' },
  blockNamed: (host: string) => ({ en: `Block ${host}?`, ru: `Заблокировать ${host}?` }),
  blockLead: {
    en: 'A blocked site is disconnected, and its requests are refused without asking you.',
    ru: 'Заблокированный сайт отключается, а его запросы отклоняются без вашего участия.',
  },
  siteToBlock: { en: 'Site to block', ru: 'Какой сайт заблокировать' },
  unblock: { en: 'Unblock', ru: 'Разблокировать' },
  notHost: {
    en: 'This is not a site’s address. Enter one such as example.com.',
    ru: 'Это не адрес сайта. Введите, например, example.com.',
  },
  noWildcards: {
    en: 'Sites are blocked one by one: enter the whole name, without *.',
    ru: 'Сайты блокируются по одному: введите имя целиком, без *.',
  },

  byLink: { en: 'Connect by link or QR code', ru: 'По ссылке или QR-коду' },
  qrCode: { en: 'QR code', ru: 'QR-код' },
  scanTab: { en: 'Scan the QR code in this tab', ru: 'Считать QR-код с этой вкладки' },
  chooseImage: { en: 'Choose an image', ru: 'Выбрать изображение' },
  pasteImage: {
    en: 'Or paste a screenshot of it here. The picture never leaves this device.',
    ru: 'Или вставьте сюда снимок экрана с кодом. Изображение не покидает это устройство.',
  },
  link: { en: 'Connection link', ru: 'Ссылка для подключения' },
  linkHint: {
    en: 'A link made for another TON wallet works too.',
    ru: 'Подойдёт и ссылка для другого кошелька TON.',
  },
  review: { en: 'Continue', ru: 'Продолжить' },
  linkWarning: {
    en: 'A link cannot prove which site made it. Use only one from a site that you opened yourself.',
    ru: 'Ссылка не доказывает, какой сайт её создал. Берите её только с сайта, который открыли сами.',
  },
  noQrInTab: {
    en: 'No QR code was found in this tab. Bring the whole code into view, or copy the site’s link.',
    ru: 'На этой вкладке QR-код не найден. Сделайте так, чтобы он был виден целиком, или скопируйте ссылку с сайта.',
  },
  noQrInImage: {
    en: 'No QR code was found in this image. It must show one code, whole and sharp.',
    ru: 'На изображении QR-код не найден. Код должен быть один, целый и чёткий.',
  },
  cannotSeeTab: {
    en: 'The browser does not let Loupe see this tab. Paste a screenshot or the link.',
    ru: 'Браузер не даёт Loupe увидеть эту вкладку. Вставьте снимок экрана или ссылку.',
  },
  notImage: {
    en: 'This file is not a picture that Loupe can read. Use PNG, JPEG or WebP.',
    ru: 'Loupe не может прочитать этот файл как изображение. Подойдут PNG, JPEG и WebP.',
  },
  imageTooLarge: (megabytes: number) => ({
    en: `This image is over ${megabytes} MB. Crop it to the QR code.`,
    ru: `Изображение больше ${megabytes} МБ. Обрежьте его до QR-кода.`,
  }),
} satisfies TextTable;
