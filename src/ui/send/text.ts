import type { TextTable } from '../../i18n';

export const text = {
  watchOnly: { en: 'This account is watch-only', ru: 'Этот аккаунт только для просмотра' },
  watchOnlyHint: {
    en: 'Loupe has no key for it. To send, import its recovery phrase or choose another account.',
    ru: 'У Loupe нет его ключа. Чтобы отправлять, импортируйте секретную фразу или выберите другой аккаунт.',
  },
  restored: { en: 'Kept from your last visit.', ru: 'Сохранено с прошлого раза.' },
  clear: { en: 'Clear', ru: 'Очистить' },
  from: { en: 'From', ru: 'Откуда' },

  recipient: { en: 'Recipient', ru: 'Получатель' },
  recipientHint: { en: 'Address, name.ton, @username or link', ru: 'Адрес, имя .ton, @username или ссылка' },
  resolving: { en: 'Looking up the address…', ru: 'Ищем адрес…' },
  pointsTo: (name: string) => ({ en: `${name} points to`, ru: `${name} указывает на адрес` }),
  contactNamed: (name: string) => ({ en: `Your contact “${name}”`, ru: `Ваш контакт «${name}»` }),
  accountNamed: (name: string) => ({ en: `Your account “${name}”`, ru: `Ваш аккаунт «${name}»` }),
  sameAccount: { en: 'The account you are sending from', ru: 'Тот же аккаунт, с которого вы отправляете' },
  choose: { en: 'Choose a contact or an account', ru: 'Выбрать контакт или аккаунт' },
  chooseTitle: { en: 'Send to', ru: 'Кому отправить' },
  contacts: { en: 'Address book', ru: 'Адресная книга' },
  ownAccounts: { en: 'Your accounts', ru: 'Ваши аккаунты' },
  nobody: {
    en: 'Contacts that you save in Settings, and your other accounts, will be listed here.',
    ru: 'Здесь появятся контакты, сохранённые в настройках, и ваши другие аккаунты.',
  },

  asset: { en: 'Asset', ru: 'Актив' },
  otherToken: { en: 'Another token', ru: 'Другой токен' },
  tokenNotHeld: {
    en: 'This account has none of the token that was asked for.',
    ru: 'На этом аккаунте нет запрошенного токена.',
  },
  nftNotOwned: { en: 'This account does not hold this NFT.', ru: 'Этот NFT не находится на вашем аккаунте.' },
  amount: { en: 'Amount', ru: 'Сумма' },
  max: { en: 'Max', ru: 'Всё' },
  available: { en: 'Available:', ru: 'Доступно:' },
  allLessFee: { en: 'Everything, less the fee', ru: 'Весь баланс за вычетом комиссии' },

  comment: { en: 'Comment', ru: 'Комментарий' },
  commentHint: {
    en: 'Optional and public. An exchange’s memo goes here.',
    ru: 'Необязателен, виден всем. Сюда же — memo биржи.',
  },
  linkBody: {
    en: 'The link attaches data for a contract: the review will show what it does.',
    ru: 'Ссылка добавляет данные для контракта: что они делают, вы увидите при проверке.',
  },
  linkDeploys: { en: 'The link deploys a contract.', ru: 'Ссылка создаёт контракт.' },
  linkExpires: (moment: string) => ({ en: `The link is valid until ${moment}.`, ru: `Ссылка действует до ${moment}.` }),

  review: { en: 'Review', ru: 'Проверить' },
  awaitingApproval: {
    en: 'Nothing is sent until you approve it in the review window.',
    ru: 'Ничего не будет отправлено, пока вы не подтвердите перевод в окне проверки.',
  },
} satisfies TextTable;
