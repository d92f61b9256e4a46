import { counted, type TextTable } from '../../i18n';
import { COIN } from '../../ton';

export const text = {
  title: { en: 'Wallet', ru: 'Кошелёк' },
  total: (value: string) => ({ en: `Total ≈ ${value}`, ru: `Всего ≈ ${value}` }),
  pending: (count: number) =>
    counted(
      count,
      ['transaction is pending', 'transactions are pending'],
      ['транзакция в пути', 'транзакции в пути', 'транзакций в пути'],
    ),
  frozen: {
    en: 'This account is frozen for unpaid storage fees, and cannot send.',
    ru: 'Аккаунт заморожен из-за неоплаченного хранения, отправлять с него нельзя.',
  },
  noBalance: { en: 'The balance did not load', ru: 'Баланс не загрузился' },
  noTokens: { en: 'Tokens did not load', ru: 'Токены не загрузились' },
  empty: { en: 'Nothing here yet', ru: 'Здесь пока пусто' },
  emptyHint: {
    en: `Press Receive to get your address, and send some ${COIN} to it.`,
    ru: `Нажмите «Получить» и переведите немного ${COIN} на свой адрес.`,
  },
  extraCurrency: (id: string) => ({ en: `Extra currency ${id}`, ru: `Доп. валюта ${id}` }),
  unverified: { en: 'Unverified tokens', ru: 'Непроверенные токены' },
  hidden: { en: 'Hidden tokens', ru: 'Скрытые токены' },
  showAll: (count: number) => ({ en: `Show all (${count})`, ru: `Показать все (${count})` }),
  showHidden: (count: number) => ({ en: `Show hidden (${count})`, ru: `Показать скрытые (${count})` }),

  token: { en: 'Token', ru: 'Токен' },
  notHeld: { en: 'This account has none of this token', ru: 'На этом аккаунте нет такого токена' },
  price: { en: 'Price', ru: 'Цена' },
  tokenAddress: { en: 'Token address', ru: 'Адрес токена' },
  imitation: (symbol: string) => ({
    en: `This is not ${symbol}: it is another token that copies the name.`,
    ru: `Это не ${symbol}, а другой токен с похожим названием.`,
  }),
  scamToken: {
    en: 'tonapi lists this token as a scam. Do not visit any site it names. Hiding it costs nothing.',
    ru: 'По данным tonapi, это мошеннический токен. Не заходите на сайты из его названия. Скрыть его можно бесплатно.',
  },
  unverifiedToken: {
    en: 'Anyone can make a token and give it any name. Check its address before you trust it.',
    ru: 'Создать токен с любым названием может кто угодно. Прежде чем доверять ему, сверьте адрес.',
  },
  mintless: {
    en: 'This airdrop is not on the blockchain yet. Your first transfer claims it.',
    ru: 'Эта раздача ещё не записана в блокчейн. Токены будут получены при первом переводе.',
  },

  qrCode: { en: 'QR code for paying this account', ru: 'QR-код для перевода на этот аккаунт' },
  copyLink: { en: 'Copy link', ru: 'Скопировать ссылку' },
  askForAmount: { en: 'Ask for an amount', ru: 'Запросить сумму' },
  amount: { en: 'Amount', ru: 'Сумма' },
  onlyTon: {
    en: `Takes ${COIN}, tokens and NFTs on the TON network only. No comment is needed.`,
    ru: `Принимает ${COIN}, токены и NFT только в сети TON. Комментарий не нужен.`,
  },
  onlyTestnet: {
    en: 'A testnet address: do not send real funds to it.',
    ru: 'Это адрес тестовой сети: не отправляйте на него настоящие средства.',
  },
  watchedAddress: {
    en: 'Loupe has no key for this address, and cannot spend what arrives at it.',
    ru: 'У Loupe нет ключа от этого адреса: потратить поступившее отсюда не получится.',
  },
} satisfies TextTable;
