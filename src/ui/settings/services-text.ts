import type { TextTable } from '../../i18n';

export const servicesText = {
  lead: {
    en: 'Loupe works without any of these. API keys make it faster. Empty a field to go back to the default.',
    ru: 'Loupe работает и без этих настроек, а с API-ключами — быстрее. Очистите поле, чтобы вернуть значение по умолчанию.',
  },
  toncenter: {
    en: 'Account states and sending. Keys come from toncenter.com.',
    ru: 'Состояния аккаунтов и отправка. Ключ выдаёт toncenter.com.',
  },
  tonapi: {
    en: 'Tokens, NFTs, history and the second preview. Keys come from tonconsole.com.',
    ru: 'Токены, NFT, история и второй предпросмотр. Ключ выдаёт tonconsole.com.',
  },
  apiKey: { en: 'API key', ru: 'API-ключ' },
  noKey: { en: 'None', ru: 'Без ключа' },
  endpoint: { en: 'Endpoint', ru: 'Адрес сервера' },
  publicEndpoint: { en: 'The public one', ru: 'Общедоступный' },
  checkAndSave: { en: 'Check and save', ru: 'Проверить и сохранить' },
  saved: { en: 'Saved', ru: 'Сохранено' },

  url: { en: 'Web address', ru: 'Веб-адрес' },
  ipfsGateway: { en: 'IPFS gateway', ru: 'Шлюз IPFS' },
  ipfsGatewayLead: {
    en: 'Fetches the names and pictures of tokens that are kept on IPFS.',
    ru: 'Загружает названия и картинки токенов, которые хранятся в IPFS.',
  },
  bridgeUrl: { en: 'TON Connect bridge', ru: 'Мост TON Connect' },
  bridgeUrlLead: {
    en: 'Answers new tc:// links. Sites listen only on the bridges of listed wallets.',
    ru: 'Отвечает на новые ссылки tc://. Сайты слушают только мосты кошельков из общего списка.',
  },
} satisfies TextTable;
