import type { TextTable } from '../i18n';

export const text = {
  accountsTitle: { en: 'the list of accounts', ru: 'список аккаунтов' },
  outboxTitle: { en: 'the list of recent transfers', ru: 'список недавних переводов' },
  expired: {
    en: 'The request’s deadline (valid_until) has passed. Nothing was signed.',
    ru: 'Срок запроса (valid_until) истёк. Ничего не подписано.',
  },
  balanceFell: {
    en: 'The balance does not cover this transfer. Nothing was signed.',
    ru: 'Баланса не хватает на этот перевод. Ничего не подписано.',
  },
  tooDeep: (depth: number) => ({
    en: `The signed message would be deeper than the network’s limit of ${depth} cells.`,
    ru: `Подписанное сообщение превысит предел сети по глубине: ${depth} ячеек.`,
  }),
  tooLarge: (bytes: number) => ({
    en: `The signed message would be larger than the network’s limit of ${bytes} bytes.`,
    ru: `Подписанное сообщение превысит предел сети по размеру: ${bytes} байт.`,
  }),
  watchOnly: {
    en: 'This account is watch-only: Loupe has no key for it.',
    ru: 'Этот аккаунт только для просмотра: у Loupe нет его ключа.',
  },
  frozen: {
    en: 'This account is frozen for unpaid storage fees.',
    ru: 'Аккаунт заморожен из-за неоплаченного хранения.',
  },
  noWalletData: { en: 'The service did not return the wallet’s state.', ru: 'Сервис не вернул состояние кошелька.' },
  needsV5: {
    en: 'Only a v5r1 wallet can sign a message for a site to submit.',
    ru: 'Подписать сообщение для отправки сайтом может только кошелёк v5r1.',
  },
  noSpenders: { en: 'This wallet version has no plugins.', ru: 'У этой версии кошелька нет плагинов.' },
} satisfies TextTable;
