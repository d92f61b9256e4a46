import type { TextTable } from '../../i18n';

export const text = {
  contractsTitle: { en: 'your own contracts', ru: 'ваши контракты' },
  hiddenTitle: { en: 'hidden assets', ru: 'скрытые активы' },
  recipientsTitle: { en: 'past recipients', ru: 'прошлые получатели' },
  walletName: (number: number) => ({ en: `Wallet ${number}`, ru: `Кошелёк ${number}` }),
  noSuchAccount: { en: 'This account is no longer in Loupe.', ru: 'Этого аккаунта больше нет в Loupe.' },
  accountExists: (name: string) => ({
    en: `This account is already in Loupe, as “${name}”.`,
    ru: `Этот аккаунт уже есть в Loupe под именем «${name}».`,
  }),
  noWalletChosen: { en: 'Choose at least one wallet.', ru: 'Выберите хотя бы один кошелёк.' },
  otherScheme: {
    en: 'This phrase does not open that kind of wallet.',
    ru: 'Эта фраза не открывает кошелёк такого вида.',
  },
  otherNetwork: {
    en: 'The site asks for an account on another network.',
    ru: 'Сайт запрашивает аккаунт в другой сети.',
  },
  contractsTooLarge: (kilobytes: number) => ({
    en: `Your contract files together may take ${kilobytes} kB. Remove one first.`,
    ru: `Файлы контрактов вместе могут занимать ${kilobytes} кБ. Сначала удалите один из них.`,
  }),
  networkRefused: {
    en: 'The network refused the transfer, so nothing was sent. The wallet may have been used from another device, or may lack the fee.',
    ru: 'Сеть отклонила перевод, ничего не отправлено. Возможно, кошельком воспользовались с другого устройства или не хватает на комиссию.',
  },
  confirmed: { en: 'Transaction confirmed', ru: 'Транзакция подтверждена' },
  failed: { en: 'Transaction failed', ru: 'Транзакция не выполнена' },
  refused: { en: 'The network refused a transaction', ru: 'Сеть отклонила транзакцию' },
  expired: { en: 'Transaction expired: nothing was sent', ru: 'Срок транзакции истёк: ничего не отправлено' },
  replaced: {
    en: 'Transaction not sent: another took its place',
    ru: 'Транзакция не отправлена: её место заняла другая',
  },
  unverified: {
    en: 'A transaction’s result is unknown: check your activity',
    ru: 'Итог транзакции неизвестен: проверьте историю',
  },
} satisfies TextTable;
