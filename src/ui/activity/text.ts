import { counted, type Text, type TextTable } from '../../i18n';
import type { OutboxStatus } from '../../wallet';

export const text = {
  title: { en: 'Activity', ru: 'История' },
  notLoaded: { en: 'The history did not load', ru: 'История не загрузилась' },
  onlyOwn: { en: 'Only what you sent from Loupe is shown', ru: 'Показано только отправленное из Loupe' },
  empty: { en: 'No transactions yet', ru: 'Транзакций пока нет' },
  emptyHint: { en: 'What you send and receive appears here.', ru: 'Здесь появится всё, что вы отправите и получите.' },
  underWay: { en: 'Under way', ru: 'Выполняются' },
  today: { en: 'Today', ru: 'Сегодня' },
  andMore: (count: number) => ({ en: `and ${count} more`, ru: `и ещё ${count}` }),
  spamCount: (count: number) => ({ en: `Dust and spam (${count})`, ru: `Пыль и спам (${count})` }),
  spamWarning: {
    en: 'This looks like spam. Do not copy its address or visit a site it names.',
    ru: 'Похоже на спам. Не копируйте этот адрес и не заходите на указанные здесь сайты.',
  },

  from: { en: 'From', ru: 'Отправитель' },
  to: { en: 'To', ru: 'Получатель' },
  with: { en: 'With', ru: 'Другая сторона' },
  comment: { en: 'Comment', ru: 'Комментарий' },
  fee: { en: 'Fee', ru: 'Комиссия' },
  refund: { en: 'Came back', ru: 'Возвращено' },
  transactionHash: { en: 'Transaction hash', ru: 'Хеш транзакции' },
  messageHash: { en: 'Message hash', ru: 'Хеш сообщения' },
  copyHash: { en: 'Copy hash', ru: 'Скопировать хеш' },
  pendingUntil: (moment: string) => ({
    en: `Signed, and waiting for the network. If it is not taken by ${moment}, it expires and nothing is sent.`,
    ru: `Подписано и ждёт сети. Если сеть не примет перевод до ${moment}, срок истечёт и ничего не будет отправлено.`,
  }),
  relayedUntil: (moment: string) => ({
    en: `Signed for a site, which can submit it until ${moment}.`,
    ru: `Подписано для сайта: он может отправить это до ${moment}.`,
  }),

  export: { en: 'Export to CSV', ru: 'Экспорт в CSV' },
  transactions: (count: number) =>
    counted(count, ['transaction', 'transactions'], ['транзакция', 'транзакции', 'транзакций']),
  exportAll: (count: Text) => ({ en: `The whole history: ${count.en}.`, ru: `Вся история: ${count.ru}.` }),
  exportSome: (count: Text) => ({
    en: `Only the part loaded so far: ${count.en}.`,
    ru: `Только уже загруженная часть: ${count.ru}.`,
  }),
  loadAll: { en: 'Load the whole history', ru: 'Загрузить всю историю' },
  download: { en: 'Download', ru: 'Скачать' },
} satisfies TextTable;

export const STATUS_MEANINGS: Partial<Record<OutboxStatus, Text>> = {
  pending: {
    en: 'It has not finished, and may still fail.',
    ru: 'Транзакция ещё не завершилась и может закончиться ошибкой.',
  },
  failed: {
    en: 'It reached the blockchain, but did not go through in full.',
    ru: 'Транзакция попала в блокчейн, но выполнилась не полностью.',
  },
  refused: { en: 'The network turned it down. Nothing was sent.', ru: 'Сеть отклонила перевод. Ничего не отправлено.' },
  expired: {
    en: 'The network did not take it in time. Nothing was sent, and it is safe to send it again.',
    ru: 'Сеть не приняла перевод вовремя. Ничего не отправлено, его можно повторить.',
  },
  replaced: {
    en: 'Another transaction of this wallet, perhaps from another device, went first. This one was not sent.',
    ru: 'Другая транзакция этого кошелька (возможно, с другого устройства) прошла раньше. Эта отправлена не была.',
  },
  unverified: {
    en: 'The wallet sent a transaction, but no service says whether it was this one. Check your balance before you send it again.',
    ru: 'Кошелёк отправил транзакцию, но сервисы не сообщают, эту ли. Прежде чем повторять перевод, проверьте баланс.',
  },
};
