import type { TextTable } from '../../i18n';
import { COIN } from '../../ton';

export const text = {
  title: { en: 'NFTs', ru: 'NFT' },
  notLoaded: { en: 'NFTs did not load', ru: 'NFT не загрузились' },
  empty: { en: 'No NFTs to show', ru: 'Здесь пока нет NFT' },
  emptyHint: {
    en: 'Collectibles, gifts and domains sent to your address appear here.',
    ru: 'Здесь появятся коллекционные предметы, подарки и домены, отправленные на ваш адрес.',
  },
  loose: { en: 'No collection', ru: 'Без коллекции' },
  unnamedCollection: { en: 'Unnamed collection', ru: 'Коллекция без названия' },
  listed: { en: 'On tonapi’s list of known collections', ru: 'В списке известных коллекций tonapi' },
  hiddenCount: (count: number) => ({ en: `Hidden (${count})`, ru: `Скрытые (${count})` }),
  hiddenTitle: { en: 'Hidden and spam', ru: 'Скрытые и спам' },
  hiddenHint: {
    en: 'What you have hidden, and what is flagged as a scam or a counterfeit. They are still yours.',
    ru: 'То, что вы скрыли, а также мошеннические и поддельные NFT. Они по-прежнему принадлежат вам.',
  },
  nothingHidden: { en: 'Nothing is hidden', ru: 'Ничего не скрыто' },

  collection: { en: 'Collection', ru: 'Коллекция' },
  mine: { en: 'Mine', ru: 'Мои' },
  whole: { en: 'Whole collection', ru: 'Вся коллекция' },
  emptyCollection: { en: 'This collection has no items', ru: 'В этой коллекции ничего нет' },
  noneOfCollection: { en: 'None of yours to show', ru: 'Ваших NFT здесь нет' },

  item: { en: 'NFT', ru: 'NFT' },
  notFound: { en: 'tonapi knows no NFT at this address', ru: 'tonapi не знает NFT с таким адресом' },
  scam: {
    en: 'tonapi lists this NFT as a scam. Do not visit any site it names.',
    ru: 'По данным tonapi, это мошеннический NFT. Не заходите на сайты, которые в нём указаны.',
  },
  counterfeit: {
    en: 'A counterfeit: the collection it names does not recognise it.',
    ru: 'Это подделка: коллекция, которую называет этот NFT, его не признаёт.',
  },
  claimedCollection: { en: 'Claims to be of', ru: 'Выдаёт себя за' },
  none: { en: 'None', ru: 'Нет' },
  provenance: { en: 'Provenance', ru: 'Подлинность' },
  verified: { en: 'Verified by its collection', ru: 'Подтверждена коллекцией' },
  failed: { en: 'Not recognised', ru: 'Не подтверждена' },
  unchecked: { en: 'Could not check', ru: 'Не удалось проверить' },
  alone: { en: 'Stands alone', ru: 'Отдельный NFT' },
  royalty: { en: 'Royalty', ru: 'Роялти' },
  sale: { en: 'Sale', ru: 'Продажа' },
  forSale: { en: 'For sale', ru: 'Продаётся' },
  forSaleOn: (market: string) => ({ en: `For sale on ${market}`, ru: `Продаётся на ${market}` }),
  notForSale: { en: 'Not for sale', ru: 'Не продаётся' },
  cancelSaleFirst: {
    en: 'The sale contract holds it. To send or burn it, first cancel the sale on the marketplace.',
    ru: 'NFT находится у контракта продажи. Чтобы отправить или сжечь его, сначала снимите его с продажи на маркетплейсе.',
  },
  owner: { en: 'Owner', ru: 'Владелец' },
  you: { en: 'This account', ru: 'Этот аккаунт' },
  address: { en: 'NFT address', ru: 'Адрес NFT' },
  attributes: { en: 'Attributes', ru: 'Свойства' },
  description: { en: 'The issuer’s description', ru: 'Описание от создателя' },

  checking: { en: 'Checking whether it can be sent or burnt…', ru: 'Проверяем, можно ли его отправить или сжечь…' },
  leaving: { en: 'A transaction with this NFT is pending.', ru: 'Транзакция с этим NFT ещё в пути.' },
  needsCoins: (amount: string) => ({
    en: `To send or burn it, the account needs ${amount} ${COIN} for fees. Most of that comes back.`,
    ru: `Чтобы отправить или сжечь его, на аккаунте нужно ${amount} ${COIN} для комиссии. Большая часть вернётся.`,
  }),
  notTried: { en: 'Could not check whether it can be sent', ru: 'Не удалось проверить, можно ли его отправить' },
  cannotSend: { en: 'It cannot be sent', ru: 'Его нельзя отправить' },
  cannotSendOrBurn: { en: 'It cannot be sent or burnt', ru: 'Его нельзя ни отправить, ни сжечь' },
  cannotBurn: { en: 'Its contract does not let it be burnt.', ru: 'Контракт этого NFT не позволяет его сжечь.' },
  soulbound: {
    en: 'This is a soulbound token (SBT): it stays with its owner.',
    ru: 'Это именной токен (SBT): он навсегда привязан к владельцу.',
  },
  burn: { en: 'Burn', ru: 'Сжечь' },
  burnTitle: { en: 'Burn this NFT?', ru: 'Сжечь этот NFT?' },
  burnWarning: {
    en: 'Nobody can ever get it back, and burning costs a fee. To be rid of spam, Hide is free and safer.',
    ru: 'Вернуть его не сможет никто, а за сжигание берётся комиссия. Спам проще скрыть: это бесплатно и безопаснее.',
  },
  reviewBurn: { en: 'Review', ru: 'Проверить' },
} satisfies TextTable;
