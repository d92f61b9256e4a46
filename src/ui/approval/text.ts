import { counted, type TextTable } from '../../i18n';

export const text = {
  connectRequest: { en: 'Connection request', ru: 'Запрос на подключение' },
  transferRequest: { en: 'Transaction request', ru: 'Запрос транзакции' },
  relayRequest: { en: 'Sign now, send later', ru: 'Подпись без отправки' },
  dataRequest: { en: 'Signature request', ru: 'Запрос подписи' },

  connect: { en: 'Connect', ru: 'Подключить' },
  approve: { en: 'Approve', ru: 'Подтвердить' },
  reject: { en: 'Reject', ru: 'Отклонить' },
  rejectAll: { en: 'Reject all', ru: 'Отклонить все' },
  queued: (count: number) => ({ en: `Request 1 of ${count}`, ru: `Запрос 1 из ${count}` }),
  nothingWaiting: { en: 'No requests are waiting', ru: 'Запросов нет' },
  unlockFor: (host: string) => ({
    en: `Unlock to review a request from ${host}.`,
    ru: `Разблокируйте, чтобы проверить запрос от ${host}.`,
  }),
  unlockToReview: {
    en: 'A request is waiting. Unlock to review it.',
    ru: 'Вас ждёт запрос. Разблокируйте, чтобы проверить его.',
  },
  refused: { en: 'Refused by Loupe', ru: 'Отклонено кошельком' },
  dismiss: { en: 'Dismiss', ru: 'Понятно' },

  ownTransfer: { en: 'Your own transfer', ru: 'Ваш перевод' },
  madeInLoupe: { en: 'Started in Loupe', ru: 'Создан в Loupe' },
  embeddedIn: { en: 'In a frame on', ru: 'Во фрейме на' },
  blockSite: { en: 'Block site', ru: 'Заблокировать сайт' },
  blockQuestion: { en: 'Block this site?', ru: 'Заблокировать этот сайт?' },
  blockEffect: (host: string) => ({
    en: `${host} will be disconnected, and its requests refused without asking you. You can undo this under Sites in the wallet.`,
    ru: `${host} будет отключён, а его запросы будут отклоняться без вопросов. Отменить блокировку можно в кошельке, в разделе «Сайты».`,
  }),
  block: { en: 'Block', ru: 'Заблокировать' },

  findings: { en: 'What Loupe found', ru: 'Что обнаружил Loupe' },
  acknowledge: { en: 'I understand this risk', ru: 'Я понимаю этот риск' },
  thisAddress: { en: 'In this request', ru: 'В этом запросе' },
  unchecked: { en: 'Could not be checked', ru: 'Не удалось проверить' },
  reviewBroke: { en: 'The checks could not start', ru: 'Не удалось запустить проверки' },
  notSigned: { en: 'Nothing was signed', ru: 'Ничего не подписано' },

  youSend: { en: 'You send', ru: 'Вы отправляете' },
  messages: (count: number) => counted(count, ['message', 'messages'], ['сообщение', 'сообщения', 'сообщений']),
  message: (number: number, count: number) => ({
    en: `Message ${number} of ${count}`,
    ru: `Сообщение ${number} из ${count}`,
  }),
  inAll: { en: 'In all', ru: 'Всего' },
  nfts: (count: number) => ({ en: `${count} NFTs`, ru: `${count} NFT` }),
  to: { en: 'To', ru: 'Кому' },
  siteComment: { en: 'Comment, written by the site', ru: 'Комментарий, написанный сайтом' },
  ownComment: { en: 'Comment', ru: 'Комментарий' },
  binaryComment: { en: 'Comment, in bytes that are not text', ru: 'Комментарий из байтов, не текст' },
  readWith: (file: string) => ({ en: `Read with your file ${file}`, ru: `Прочитано по вашему файлу ${file}` }),
  nested: { en: 'It carries', ru: 'Внутри' },
  nft: { en: 'NFT', ru: 'NFT' },
  farFuture: { en: 'The far future', ru: 'Далёкое будущее' },

  expected: { en: 'Expected result', ru: 'Ожидаемый результат' },
  youGet: { en: 'You get', ru: 'Вы получите' },
  alsoLeaves: { en: 'Also leaves your account', ru: 'Также уйдёт с аккаунта' },
  comesBack: { en: 'Comes back to you', ru: 'Вернётся вам' },
  toResult: { en: 'Jump to the result', ru: 'К результату' },
  nothingBack: { en: 'Nothing', ru: 'Ничего' },
  fee: { en: 'Network fee', ru: 'Комиссия сети' },

  account: { en: 'Account', ru: 'Аккаунт' },
  deadline: { en: 'Valid until', ru: 'Действует до' },
  lifetime: (minutes: number) => ({ en: `${minutes} min after approval`, ru: `${minutes} мин после подтверждения` }),
  lifetimeCap: (minutes: number) => ({
    en: `${minutes} min after approval at most`,
    ru: `не дольше ${minutes} мин после подтверждения`,
  }),
  signedFor: { en: 'Valid only for', ru: 'Действует только для' },

  details: { en: 'Details', ru: 'Подробности' },
  theMessage: { en: 'Message', ru: 'Сообщение' },
  body: { en: 'Body (BoC)', ru: 'Тело (BoC)' },
  stateInit: { en: 'StateInit (BoC)', ru: 'StateInit (BoC)' },
  cell: { en: 'Cell (BoC)', ru: 'Ячейка (BoC)' },
  schema: { en: 'Schema, given by the site', ru: 'Схема, указанная сайтом' },
  copyOf: (what: string) => ({ en: `Copy: ${what}`, ru: `Скопировать: ${what}` }),
  trace: { en: 'Trace', ru: 'Цепочка транзакций' },
  depth: (depth: number) => ({ en: `Step ${depth}`, ru: `Шаг ${depth}` }),
  hopFee: { en: 'fee', ru: 'комиссия' },
  showAll: { en: 'Show all', ru: 'Показать полностью' },
  showMore: (left: number) => ({ en: `Show more (${left} left)`, ru: `Показать ещё (осталось ${left})` }),

  youSign: { en: 'You sign', ru: 'Вы подписываете' },
  siteText: { en: 'Text, written by the site', ru: 'Текст, написанный сайтом' },
  siteFields: { en: 'Field names are the site’s own', ru: 'Названия полей задал сайт' },
  rawData: { en: 'Data that Loupe cannot read', ru: 'Данные, которые Loupe не может прочитать' },
  readingData: { en: 'Reading the data…', ru: 'Читаем данные…' },
  dataMeaning: {
    en: 'Signing sends no transaction, but the site or a contract may take it as your consent.',
    ru: 'Подпись не отправляет транзакцию, но сайт или контракт может счесть её вашим согласием.',
  },

  siteMay: { en: 'If you connect', ru: 'Если вы подключитесь' },
  learns: {
    en: 'The site sees your address and public key, and so your balance and history.',
    ru: 'Сайт увидит ваш адрес и открытый ключ, а значит, баланс и историю.',
  },
  signsIn: (domain: string) => ({
    en: `You sign in to ${domain}: a signature proves that the account is yours.`,
    ru: `Вы войдёте на ${domain}: подпись подтвердит, что аккаунт ваш.`,
  }),
  cannotSpend: {
    en: 'It can send you requests. Nothing moves until you approve one.',
    ru: 'Сайт сможет присылать запросы. Без вашего подтверждения средства не уйдут.',
  },
  challenge: { en: 'Sign-in challenge, written by the site', ru: 'Строка для входа, заданная сайтом' },
  watchOnly: { en: 'Watch-only', ru: 'Только просмотр' },
  watchOnlyBlock: {
    en: 'This account is watch-only: Loupe has no key for it. Choose another one.',
    ru: 'Этот аккаунт только для просмотра: у Loupe нет его ключа. Выберите другой.',
  },
  testnet: { en: 'Testnet', ru: 'Тестовая сеть' },
  noAccount: {
    en: 'You have no account on the network this site asks for.',
    ru: 'У вас нет аккаунта в сети, которую запрашивает сайт.',
  },
} satisfies TextTable;

/** Why the decision cannot be made yet, or how it is going. */
export const statusText = {
  checking: { en: 'Checking this request…', ru: 'Проверяем запрос…' },
  unacknowledged: { en: 'To go on, tick each danger above.', ru: 'Чтобы продолжить, отметьте каждую опасность выше.' },
  blocked: { en: 'Loupe cannot sign this request.', ru: 'Loupe не может подписать этот запрос.' },
  waiting: {
    en: 'Waiting for your earlier transfer to land. This one is signed next.',
    ru: 'Ждём завершения предыдущего перевода. Этот будет подписан следом.',
  },
  partlyChecked: { en: 'Some checks did not run.', ru: 'Часть проверок не выполнена.' },
  signing: { en: 'Signing…', ru: 'Подписываем…' },
} satisfies TextTable;

export const levelText = {
  block: { en: 'Cannot go ahead', ru: 'Выполнить нельзя' },
  danger: { en: 'Danger', ru: 'Опасность' },
  warning: { en: 'Warning', ru: 'Предупреждение' },
} satisfies TextTable;

export const outcomeText = {
  running: { en: 'Running a preview…', ru: 'Выполняем пробный запуск…' },
  unavailable: { en: 'No preview', ru: 'Результат неизвестен' },
  succeeds: { en: 'Should succeed', ru: 'Должно пройти успешно' },
  fails: { en: 'Will fail', ru: 'Завершится ошибкой' },
} satisfies TextTable;

export const provenanceText = {
  nft: { en: 'Verified by its collection', ru: 'Подтверждён коллекцией' },
  fungible: { en: 'Verified by its issuer', ru: 'Подтверждён эмитентом' },
  failed: { en: 'Failed verification', ru: 'Проверка не пройдена' },
  unchecked: { en: 'Could not check', ru: 'Не удалось проверить' },
  checking: { en: 'Checking…', ru: 'Проверяем…' },
} satisfies TextTable;

export const markText = {
  deployed: { en: 'Deployed', ru: 'Развёрнут' },
  bounced: { en: 'Bounced', ru: 'Возврат' },
  destroyed: { en: 'Destroyed', ru: 'Удалён' },
  frozen: { en: 'Frozen', ru: 'Заморожен' },
} satisfies TextTable;
