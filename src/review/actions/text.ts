import { counted, type Text, type TextTable } from '../../i18n';

const lowerFirst = (words: string): string => words.charAt(0).toLowerCase() + words.slice(1);

export const text = {
  send: (asset: Text) => ({ en: `Send ${asset.en}`, ru: `Отправить ${asset.ru}` }),
  andSend: (headline: Text, value: Text) => ({
    en: `${headline.en}, along with ${value.en}`,
    ru: `${headline.ru}, приложив ${value.ru}`,
  }),
  looksLike: (headline: Text) => ({
    en: `Looks like a request to ${lowerFirst(headline.en)}`,
    ru: `Похоже на запрос: ${lowerFirst(headline.ru)}`,
  }),
  sendLike: (asset: Text, what: Text) => ({
    en: `Send ${asset.en}: looks like ${what.en}`,
    ru: `Отправить ${asset.ru}: похоже на ${what.ru}`,
  }),
  wholeBalance: (about: Text) => ({
    en: `your whole balance, about ${about.en}`,
    ru: `весь баланс, около ${about.ru}`,
  }),
  contractBalance: { en: 'the contract’s whole balance', ru: 'весь баланс контракта' },
  attached: { en: 'Attached', ru: 'Приложено' },
  attachedForFees: { en: 'Attached for fees', ru: 'Приложено на комиссии' },
  alsoSent: { en: 'Also sent (extra currency)', ru: 'Также уходит (доп. валюта)' },
  changeGoesTo: { en: 'Change goes to', ru: 'Остаток получит' },
  dressedAs: { en: 'Dressed as', ru: 'Замаскировано под' },
  aTokenTransfer: { en: 'a token or NFT transfer', ru: 'перевод токена или NFT' },
  comment: { en: 'Comment', ru: 'Комментарий' },
  encrypted: { en: 'encrypted', ru: 'зашифрован' },
  forRecipient: { en: 'Also carries', ru: 'Также содержит' },
  unreadInstruction: { en: 'an instruction Loupe cannot read', ru: 'инструкцию, которую не удалось прочитать' },

  anNft: { en: 'an NFT', ru: 'NFT' },
  burn: (asset: Text) => ({ en: `Burn ${asset.en}`, ru: `Сжечь ${asset.ru}` }),
  destroy: (asset: Text) => ({ en: `Destroy ${asset.en}`, ru: `Уничтожить ${asset.ru}` }),
  mint: (asset: Text) => ({ en: `Mint ${asset.en}`, ru: `Выпустить ${asset.ru}` }),
  mintNft: { en: 'Mint an NFT', ru: 'Выпустить NFT' },
  mintNfts: (count: number) => ({ en: `Mint ${count} NFTs`, ru: `Выпустить ${count} NFT` }),
  issuer: { en: 'Token contract', ru: 'Контракт токена' },
  itemNumber: { en: 'Item number', ru: 'Номер в коллекции' },
  newOwner: { en: 'Owner', ru: 'Владелец' },
  ownersInAll: { en: 'Owners in all', ru: 'Всего владельцев' },
  askNft: (nft: Text) => ({
    en: `Ask ${nft.en} for its number and collection`,
    ru: `Запросить номер и коллекцию: ${nft.ru}`,
  }),
  prove: (nft: Text) => ({ en: `Prove that you own ${nft.en}`, ru: `Подтвердить, что ${nft.ru} принадлежит вам` }),
  revoke: (nft: Text) => ({ en: `Revoke ${nft.en}`, ru: `Отозвать ${nft.ru}` }),
  proofGoesTo: { en: 'Proof goes to', ru: 'Подтверждение получит' },
  newContent: { en: 'New description', ru: 'Новое описание' },

  list: (nft: Text, price: Text) => ({
    en: `List ${nft.en} for sale at ${price.en}`,
    ru: `Выставить ${nft.ru} на продажу за ${price.ru}`,
  }),
  sendLikeListing: (nft: Text) => ({
    en: `Send ${nft.en}: looks like a listing for sale`,
    ru: `Отправить ${nft.ru}: похоже на выставление на продажу`,
  }),
  buy: (nft: Text, price: Text) => ({ en: `Buy ${nft.en} for ${price.en}`, ru: `Купить ${nft.ru} за ${price.ru}` }),
  sendLikePurchase: (value: Text) => ({
    en: `Send ${value.en}: looks like a purchase`,
    ru: `Отправить ${value.ru}: похоже на покупку`,
  }),
  cancelSale: (nft: Text) => ({ en: `Cancel the sale of ${nft.en}`, ru: `Снять ${nft.ru} с продажи` }),
  changePrice: (nft: Text, price: Text) => ({
    en: `Change the price of ${nft.en} to ${price.en}`,
    ru: `Изменить цену ${nft.ru} на ${price.ru}`,
  }),
  createSale: { en: 'Create a sale contract', ru: 'Создать контракт продажи' },
  setUpSale: (value: Text) => ({
    en: `Send ${value.en} to set up the sale`,
    ru: `Отправить ${value.ru} на подготовку продажи`,
  }),
  price: { en: 'Price', ru: 'Цена' },
  marketplaceFee: { en: 'Marketplace fee', ru: 'Комиссия площадки' },
  royalty: { en: 'Royalty', ru: 'Роялти' },
  feeInPrice: { en: 'Marketplace fee, in the price', ru: 'Комиссия площадки, в цене' },
  royaltyInPrice: { en: 'Royalty, in the price', ru: 'Роялти, в цене' },
  youGetWhenSold: { en: 'You get when it sells', ru: 'Вы получите после продажи' },
  sellerGets: { en: 'The seller gets', ru: 'Продавец получит' },
  seller: { en: 'Seller', ru: 'Продавец' },
  sentWithChange: { en: 'Sent, with a margin for fees', ru: 'Уходит, с запасом на комиссии' },
  otherPrices: { en: 'Other prices', ru: 'Другие цены' },
  alsoForJettons: {
    en: 'also sold for tokens, at prices not shown',
    ru: 'продаётся и за токены; эти цены не показаны',
  },
  marketplace: { en: 'Marketplace', ru: 'Площадка' },
  feeGoesTo: { en: 'Fee goes to', ru: 'Комиссию получит' },
  royaltyGoesTo: { en: 'Royalty goes to', ru: 'Роялти получит' },

  bid: (value: Text) => ({ en: `Bid ${value.en} at auction`, ru: `Сделать ставку ${value.ru} на аукционе` }),
  bidOnExpired: (value: Text) => ({
    en: `Bid ${value.en} for an expired domain`,
    ru: `Сделать ставку ${value.ru} на истёкший домен`,
  }),
  sendLikeBid: (value: Text) => ({
    en: `Send ${value.en}: looks like a bid at auction`,
    ru: `Отправить ${value.ru}: похоже на ставку на аукционе`,
  }),
  startAuction: { en: 'Put an item up for auction', ru: 'Выставить на аукцион' },
  cancelAuction: { en: 'Cancel an auction', ru: 'Отменить аукцион' },
  finishAuction: { en: 'Finish an auction', ru: 'Завершить аукцион' },
  lowestBid: { en: 'Lowest bid', ru: 'Минимальная ставка' },
  buyNow: { en: 'Buy-now price', ru: 'Цена выкупа' },
  duration: { en: 'Lasts', ru: 'Длительность' },
  hours: (count: number) => counted(count, ['hour', 'hours'], ['час', 'часа', 'часов']),
  proceedsGoTo: { en: 'Proceeds go to', ru: 'Выручку получит' },
  domain: { en: 'Name', ru: 'Имя' },
  setRecord: { en: 'Change a domain’s record', ru: 'Изменить запись домена' },
  deleteRecord: { en: 'Delete a domain’s record', ru: 'Удалить запись домена' },
  renewDomain: { en: 'Renew a domain', ru: 'Продлить домен' },
  record: { en: 'Record', ru: 'Запись' },
  pointsTo: { en: 'Will point to', ru: 'Будет указывать на' },

  swap: (asset: Text, protocol: string) => ({
    en: `Swap ${asset.en} on ${protocol}`,
    ru: `Обменять ${asset.ru} на бирже ${protocol}`,
  }),
  aSwap: (protocol: string) => ({ en: `a ${protocol} swap`, ru: `обмен в ${protocol}` }),
  addLiquidity: (asset: Text, protocol: string) => ({
    en: `Add ${asset.en} to a ${protocol} pool`,
    ru: `Внести ${asset.ru} в пул ${protocol}`,
  }),
  aLiquidityDeposit: (protocol: string) => ({ en: `a deposit to a ${protocol} pool`, ru: `взнос в пул ${protocol}` }),
  stake: (asset: Text, protocol: string) => ({
    en: `Stake ${asset.en} with ${protocol}`,
    ru: `Внести ${asset.ru} в стейкинг ${protocol}`,
  }),
  aStake: (protocol: string) => ({ en: `staking with ${protocol}`, ru: `стейкинг в ${protocol}` }),
  withdrawLiquidity: (protocol: string) => ({
    en: `Withdraw from a ${protocol} pool`,
    ru: `Вывести средства из пула ${protocol}`,
  }),
  unstake: (protocol: string) => ({
    en: `Withdraw a stake from ${protocol}`,
    ru: `Вывести средства из стейкинга ${protocol}`,
  }),
  goesIn: { en: 'Amount in the order', ru: 'Сумма в заявке' },
  minimumOut: { en: 'Minimum to receive', ru: 'Минимум к получению' },
  noMinimum: { en: 'no minimum: any price is accepted', ru: 'без минимума: подойдёт любая цена' },
  deadline: { en: 'Order expires', ru: 'Заявка действует до' },
  passesThrough: { en: 'Passes through', ru: 'Проходит через' },
  resultGoesTo: { en: 'Result goes to', ru: 'Получатель' },

  deploy: (value: Text) => ({
    en: `Deploy a contract with ${value.en}`,
    ru: `Развернуть контракт, отправив ему ${value.ru}`,
  }),
  deployKnown: (name: string, value: Text) => ({
    en: `Deploy a contract (${name}) with ${value.en}`,
    ru: `Развернуть контракт (${name}), отправив ему ${value.ru}`,
  }),
  sendCommand: (value: Text) => ({
    en: `Send ${value.en} and a text command to a contract`,
    ru: `Отправить контракту ${value.ru} и текстовую команду`,
  }),
  sendAndCall: (value: Text) => ({
    en: `Send ${value.en} and call a contract`,
    ru: `Отправить ${value.ru} и вызвать контракт`,
  }),
  sendAndUnknown: (value: Text) => ({
    en: `Send ${value.en} with an unknown instruction`,
    ru: `Отправить ${value.ru} с неизвестной инструкцией`,
  }),
  call: { en: 'Call', ru: 'Вызов' },
  looksLikeCall: { en: 'Looks like', ru: 'Похоже на' },
  give: (what: Text) => ({ en: `Change a contract’s ${what.en}`, ru: `Сменить ${what.ru} контракта` }),
  take: (what: Text) => ({ en: `Become a contract’s ${what.en}`, ru: `Принять права ${what.ru} контракта` }),
  remove: (what: Text) => ({ en: `Remove a contract’s ${what.en}`, ru: `Убрать ${what.ru} контракта` }),
  change: { en: 'Also', ru: 'Также' },
  givenTo: { en: 'Given to', ru: 'Права получит' },
  takenFrom: { en: 'Taken from', ru: 'Права потеряет' },
  multisigOrder: { en: 'Create a multisig order', ru: 'Создать заявку в мультиподписи' },
  haveSent: { en: 'Have a contract act for you', ru: 'Поручить контракту действовать за вас' },
  approveOrder: { en: 'Approve a multisig order', ru: 'Одобрить заявку в мультиподписи' },
  order: { en: 'The order', ru: 'Заявка' },
  orderNotShown: {
    en: 'is kept in that contract and is not shown here',
    ru: 'хранится в этом контракте и здесь не показана',
  },
  removePlugin: { en: 'Remove a plugin from this wallet', ru: 'Удалить плагин из этого кошелька' },
  removeExtension: { en: 'Remove an extension from this wallet', ru: 'Удалить расширение из этого кошелька' },
  losesAccess: { en: 'Can no longer spend', ru: 'Больше не сможет тратить' },

  destination: { en: 'Sent to', ru: 'Адрес сообщения' },
  value: { en: 'Value', ru: 'Сумма' },
  bounces: { en: 'Returns on failure', ru: 'Возврат при ошибке' },
  yes: { en: 'yes', ru: 'да' },
  no: { en: 'no', ru: 'нет' },
  ifActive: { en: 'if the account is active', ru: 'если аккаунт активен' },
  claimedMaster: { en: 'Token’s master', ru: 'Мастер-контракт токена' },
  claimedCollection: { en: 'Collection', ru: 'Коллекция' },
  deploys: { en: 'Deploys', ru: 'Развёртывает' },
  codeHash: { en: 'Code hash', ru: 'Хеш кода' },
  opcode: { en: 'Operation code', ru: 'Код операции' },
} satisfies TextTable;

export const contentText = {
  collection: { en: 'Change a collection’s description and royalty', ru: 'Изменить описание и роялти коллекции' },
  nft: { en: 'Change an NFT’s description', ru: 'Изменить описание NFT' },
  jetton: { en: 'Change a token’s description', ru: 'Изменить описание токена' },
} satisfies TextTable;

// The Russian is in the accusative.
export const controlText = {
  owner: { en: 'owner', ru: 'владельца' },
  admin: { en: 'admin', ru: 'администратора' },
  role: { en: 'role holder', ru: 'обладателя роли' },
  code: { en: 'code', ru: 'код' },
  signers: { en: 'signers', ru: 'подписантов' },
  extension: { en: 'extension', ru: 'расширение' },
  key: { en: 'key', ru: 'ключ' },
} satisfies TextTable;
