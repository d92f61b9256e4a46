import type { Text } from '../i18n';
import { COIN } from '../ton';
import type { OutboxStatus } from '../wallet';
import type { OperationKind } from './event';

export const STATUS_NAMES: Record<OutboxStatus, Text> = {
  pending: { en: 'Pending', ru: 'В пути' },
  confirmed: { en: 'Confirmed', ru: 'Подтверждено' },
  failed: { en: 'Failed', ru: 'Ошибка' },
  refused: { en: 'Refused', ru: 'Отклонено' },
  expired: { en: 'Expired', ru: 'Срок истёк' },
  replaced: { en: 'Replaced', ru: 'Заменено' },
  unverified: { en: 'Outcome unknown', ru: 'Исход неизвестен' },
};

const OPERATION_NAMES: Record<OperationKind, Text> = {
  sent: { en: 'Sent', ru: 'Отправлено' },
  received: { en: 'Received', ru: 'Получено' },
  burn: { en: 'Burn', ru: 'Сжигание' },
  mint: { en: 'Mint', ru: 'Выпуск' },
  swap: { en: 'Swap', ru: 'Обмен' },
  purchase: { en: 'Purchase', ru: 'Покупка' },
  sale: { en: 'Sale', ru: 'Продажа' },
  bid: { en: 'Bid', ru: 'Ставка' },
  stake: { en: 'Stake', ru: 'Стейкинг' },
  unstake: { en: 'Stake withdrawal', ru: 'Вывод из стейкинга' },
  call: { en: 'Contract call', ru: 'Вызов контракта' },
  deploy: { en: 'Contract deployment', ru: 'Создание контракта' },
  'remove-spender': { en: 'Plugin removal', ru: 'Удаление плагина' },
  other: { en: 'Transaction', ru: 'Транзакция' },
};

const TRANSFER: Text = { en: 'Transfer', ru: 'Перевод' };

/** "Sent" and "Received" are said only of what has happened. */
export function operationName(kind: OperationKind, done: boolean): Text {
  return !done && (kind === 'sent' || kind === 'received') ? TRANSFER : OPERATION_NAMES[kind];
}

export const CSV_COLUMNS: Text[] = [
  { en: 'Time (UTC)', ru: 'Время (UTC)' },
  { en: 'Status', ru: 'Статус' },
  { en: 'Type', ru: 'Тип' },
  { en: 'Amount', ru: 'Сумма' },
  { en: 'Asset', ru: 'Актив' },
  { en: 'Asset address', ru: 'Адрес актива' },
  { en: 'Counterparty', ru: 'Контрагент' },
  { en: 'Counterparty name', ru: 'Имя контрагента' },
  { en: 'Comment', ru: 'Комментарий' },
  { en: `Fee (${COIN})`, ru: `Комиссия (${COIN})` },
  { en: 'Spam', ru: 'Спам' },
  { en: 'Transaction hash', ru: 'Хеш транзакции' },
];
