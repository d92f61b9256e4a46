import type { TextTable } from '../i18n';
import type { Network } from '../ton';

export const text = {
  sitesTitle: { en: 'connected sites', ru: 'подключённые сайты' },
  mailboxTitle: { en: 'messages from connected apps', ru: 'сообщения подключённых приложений' },
  eventsTitle: { en: 'the event counter', ru: 'счётчик событий' },
  otherNetwork: (network: Network) => ({
    en: `The site’s request was for another network, but the connected account is on ${network}. It was refused, and nothing was signed.`,
    ru: `Запрос сайта относится к другой сети, а подключённый аккаунт находится в ${network === 'mainnet' ? 'основной' : 'тестовой'}. Запрос отклонён, ничего не подписано.`,
  }),
  otherAccount: {
    en: 'The site’s request was for another account than the one connected to it. It was refused, and nothing was signed.',
    ru: 'Запрос сайта относится не к тому аккаунту, который к нему подключён. Запрос отклонён, ничего не подписано.',
  },
  notConnectLink: {
    en: 'This is not a TON Connect link. It should start with tc:// or https://, and come from the site’s “Connect wallet” window.',
    ru: 'Это не ссылка TON Connect. Она начинается с tc:// или https:// и берётся из окна подключения кошелька на сайте.',
  },
  linkTooLong: { en: 'The link is too long to be a TON Connect link.', ru: 'Ссылка слишком длинная для TON Connect.' },
  linkVersion: {
    en: 'The link is for another version of TON Connect.',
    ru: 'Ссылка предназначена для другой версии TON Connect.',
  },
  linkDamaged: (part: string) => ({
    en: `The link is damaged or cut short: its “${part}” part cannot be read. Copy it again.`,
    ru: `Ссылка повреждена или обрезана: не читается её часть «${part}». Скопируйте её заново.`,
  }),
  linkUsed: {
    en: 'This link has already been used. Ask the site for a new one.',
    ru: 'Эта ссылка уже использована. Получите на сайте новую.',
  },
  linkRefused: (reason: string) => ({
    en: `The app cannot be connected. ${reason}`,
    ru: `Приложение не удалось подключить. ${reason}`,
  }),
  tooManyLinks: (limit: number) => ({
    en: `${limit} apps are already connected by link. Disconnect one first.`,
    ru: `По ссылке уже подключено ${limit} приложений. Сначала отключите одно из них.`,
  }),
  noWalletsList: {
    en: 'This link was made for another wallet, and the list that names its bridge could not be loaded. Try again, or use the site’s general QR code.',
    ru: 'Ссылка создана для другого кошелька, а список с адресом его моста не загрузился. Повторите или используйте общий QR-код сайта.',
  },
} satisfies TextTable;
