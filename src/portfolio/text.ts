import type { TextTable } from '../i18n';
import { COIN, formatAmount } from '../ton';
import type { Unit } from './assets';

export const text = {
  unknownName: (name: string) => ({
    en: `${name} is not registered, or has expired.`,
    ru: `Имя ${name} не зарегистрировано или истекло.`,
  }),
  nameWithoutWallet: (name: string) => ({
    en: `${name} exists, but its owner has not linked a wallet to it.`,
    ru: `Имя ${name} существует, но владелец не привязал к нему кошелёк.`,
  }),
  nameNotServed: (name: string) => ({
    en: `tonapi cannot look up a name of ${name.length} characters. Ask for the address instead.`,
    ru: `tonapi не умеет искать имена такой длины (${name.length}). Попросите у получателя адрес.`,
  }),

  zeroAmount: { en: 'Enter an amount above zero.', ru: 'Введите сумму больше нуля.' },
  belowOneUnit: {
    en: 'This is less than the smallest amount the token can move.',
    ru: 'Это меньше наименьшей суммы, которую можно перевести в этом токене.',
  },
  nothingToSend: (symbol: string) => ({ en: `This account has no ${symbol}.`, ru: `На этом аккаунте нет ${symbol}.` }),
  jettonNotHeld: { en: 'This account has none of this token.', ru: 'На этом аккаунте нет такого токена.' },
  overBalance: (balance: bigint, { decimals, symbol }: Unit) => ({
    en: `You have only ${formatAmount(balance, decimals, 'en')} ${symbol}.`,
    ru: `У вас только ${formatAmount(balance, decimals, 'ru')} ${symbol}.`,
  }),
  nothingForFee: {
    en: `That leaves no ${COIN} for the fee. Press Max to send everything, less the fee.`,
    ru: `На комиссию не останется ${COIN}. Нажмите «Всё», чтобы отправить весь баланс за вычетом комиссии.`,
  },
  commentTooLong: (bytes: number, limit: number) => ({
    en: `The comment takes ${bytes} bytes, and the limit is ${limit}.`,
    ru: `Комментарий занимает ${bytes} байт, а можно не больше ${limit}.`,
  }),
} satisfies TextTable;
