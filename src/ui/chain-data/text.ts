import type { TextTable } from '../../i18n';

export const text = {
  updating: { en: 'Updating…', ru: 'Обновление…' },
  outdated: (moment: string) => ({ en: `Not updated since ${moment}`, ru: `Данные на ${moment}` }),
  scam: { en: 'Scam', ru: 'Мошенничество' },
  unverified: { en: 'Unverified', ru: 'Не проверен' },
  hide: { en: 'Hide', ru: 'Скрыть' },
  unhide: { en: 'Unhide', ru: 'Не скрывать' },
  explorer: { en: 'View in explorer', ru: 'Открыть в обозревателе' },
  copyAddress: { en: 'Copy address', ru: 'Скопировать адрес' },
  more: { en: 'Show more', ru: 'Показать ещё' },
  send: { en: 'Send', ru: 'Отправить' },
  receive: { en: 'Receive', ru: 'Получить' },
  unnamedNft: { en: 'Unnamed NFT', ru: 'NFT без названия' },
  watchOnly: { en: 'Watch-only', ru: 'Только просмотр' },
} satisfies TextTable;
