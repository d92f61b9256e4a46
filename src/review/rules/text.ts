import type { Text, TextTable } from '../../i18n';

export const text = {
  checkFailed: (id: string, cause: Text) => ({
    en: `The check “${id}” broke down on this request, so it has not passed: ${cause.en}`,
    ru: `Проверка «${id}» дала сбой на этом запросе и не считается пройденной: ${cause.ru}`,
  }),

  watchOnly: {
    en: 'This account is watch-only: Loupe has no key to sign with.',
    ru: 'Этот аккаунт только для просмотра: у Loupe нет ключа для подписи.',
  },
  originMismatch: (real: string, claimed: string) => ({
    en: `This request comes from ${real}, but presents itself as ${claimed}.`,
    ru: `Запрос пришёл с ${real}, но выдаёт себя за ${claimed}.`,
  }),
  originUnverified: (host: string) => ({
    en: `Connected by a link or QR code, so Loupe cannot confirm that this is really ${host}.`,
    ru: `Подключение по ссылке или QR-коду: Loupe не может подтвердить, что это действительно ${host}.`,
  }),
  unreadableBytes: {
    en: 'Loupe cannot show what this data means, and your signature on it could authorise anything.',
    ru: 'Loupe не может показать смысл этих данных, а ваша подпись под ними может разрешать что угодно.',
  },
  unreadableCell: (reason: Text) => ({
    en: `The site’s description does not fit this data, so you would sign something unknown. ${reason.en}`,
    ru: `Описание от сайта не подходит к этим данным: вы подпишете неизвестно что. ${reason.ru}`,
  }),
  partlyReadCell: {
    en: 'The site’s description leaves part of this data unexplained, and you would sign that part too.',
    ru: 'Описание от сайта объясняет эти данные не полностью, а подпишете вы их целиком.',
  },
  deferredFor: (minutes: number) => ({
    en: `Loupe sends nothing: the site gets your signed transfer and can submit it for up to ${minutes} minutes after you approve.`,
    ru: `Loupe ничего не отправит: сайт получит подписанный перевод и сможет отправить его в течение ${minutes} минут после подтверждения.`,
  }),
  deferredUntil: (deadline: Date) => ({
    en: `Loupe sends nothing: the site gets your signed transfer and can submit it until ${deadline.toLocaleTimeString('en-GB')}.`,
    ru: `Loupe ничего не отправит: сайт получит подписанный перевод и сможет отправить его до ${deadline.toLocaleTimeString('ru')}.`,
  }),

  lacksCoins: (needed: Text, held: Text) => ({
    en: `This needs ${needed.en} plus the network fee, and you have ${held.en}.`,
    ru: `Нужно ${needed.ru} и комиссия сети, а у вас ${held.ru}.`,
  }),
  lacksFee: (held: Text) => ({
    en: `Your ${held.en} does not cover the network fee.`,
    ru: `Ваших ${held.ru} не хватает на комиссию сети.`,
  }),
  lacksCurrency: (needed: Text, held: Text) => ({
    en: `This needs ${needed.en}, and you have ${held.en}.`,
    ru: `Нужно ${needed.ru}, а у вас ${held.ru}.`,
  }),

  unvouchedJetton: {
    en: 'This token is counterfeit: the issuer it names does not recognise it.',
    ru: 'Токен поддельный: эмитент, на которого он ссылается, его не признаёт.',
  },
  notAJetton: {
    en: 'This is dressed as a token transfer, but it goes to an account that is no token.',
    ru: 'Это замаскировано под перевод токенов, но адресат не является токеном.',
  },
  fakeJettonArrives: {
    en: 'The tokens you seem to receive are counterfeit: no issuer confirms them as yours.',
    ru: 'Токены, которые вы якобы получите, поддельные: эмитент не подтверждает, что они ваши.',
  },
  imitatesToken: (symbol: string) => ({
    en: `This token is not the real ${symbol}: it only copies the name.`,
    ru: `Это не настоящий ${symbol}: токен лишь копирует название.`,
  }),
  unvouchedNft: {
    en: 'This NFT is counterfeit: the collection it names does not recognise it.',
    ru: 'NFT поддельный: коллекция, на которую он ссылается, его не признаёт.',
  },
  notAnNft: {
    en: 'This is presented as an NFT, but the account is no NFT.',
    ru: 'Это выдаётся за NFT, но по этому адресу нет NFT.',
  },
  fakeNftArrives: {
    en: 'The NFT you seem to receive is counterfeit, or does not become yours.',
    ru: 'NFT, который вы якобы получите, поддельный или не станет вашим.',
  },

  pastRecipient: { en: 'an address you have sent to', ru: 'адрес, на который вы уже отправляли' },
  savedContact: (name: string) => ({ en: `your contact “${name}”`, ru: `ваш контакт «${name}»` }),
  ownAccount: (name: string) => ({ en: `your account “${name}”`, ru: `ваш аккаунт «${name}»` }),
  lookalike: (known: Text) => ({
    en: `This address starts and ends like ${known.en}, but it is a different one.`,
    ru: `Этот адрес начинается и заканчивается так же, как ${known.ru}, но это другой адрес.`,
  }),
  toJettonWallet: {
    en: 'The recipient is a token’s own holding contract, not a person’s wallet: what you send there is lost.',
    ru: 'Получатель — служебный контракт токена, а не чей-то кошелёк: отправленное туда пропадёт.',
  },
  toJettonMaster: {
    en: 'The recipient is a token’s issuing contract, not a person’s wallet: what you send there is lost.',
    ru: 'Получатель — контракт-эмитент токена, а не чей-то кошелёк: отправленное туда пропадёт.',
  },
  toNftItem: {
    en: 'The recipient is an NFT, not a person’s wallet: what you send there is lost.',
    ru: 'Получатель — NFT, а не чей-то кошелёк: отправленное туда пропадёт.',
  },
  toWrongSale: {
    en: 'The NFT goes to a sale contract that is not set up to sell it for you: you would lose it.',
    ru: 'NFT уходит на контракт продажи, который не настроен продавать его для вас: вы его потеряете.',
  },
  burnsJettons: { en: 'These tokens are burnt for good.', ru: 'Эти токены сжигаются безвозвратно.' },
  destroysSbt: { en: 'This badge (SBT) is destroyed for good.', ru: 'Этот значок (SBT) уничтожается безвозвратно.' },
  toZeroAddress: {
    en: 'This goes to an address that nobody owns, and can never be taken back.',
    ru: 'Перевод уходит на адрес без владельца, вернуть его невозможно.',
  },
  scam: (address: string) => ({
    en: `tonapi lists the recipient as a scam: ${address}`,
    ru: `tonapi считает получателя мошенником: ${address}`,
  }),
  memoRequired: (name: string | undefined) => ({
    en: `${name ? `“${name}”` : 'The recipient'} needs a comment (memo) to know whose deposit this is, and there is none.`,
    ru: `Получателю${name ? ` «${name}»` : ''} нужен комментарий (memo), чтобы понять, чей это перевод, а его нет.`,
  }),
  testnetAddress: {
    en: 'The address is marked for the test network, but you are sending real funds.',
    ru: 'Адрес помечен как тестовый, а вы отправляете настоящие средства.',
  },
  willBounce: {
    en: 'The recipient’s account is not active, so the transfer will come back, less fees.',
    ru: 'Аккаунт получателя не активен, поэтому перевод вернётся за вычетом комиссий.',
  },
  stateInitMismatch: {
    en: 'The attached contract code belongs to another address, so it will not be deployed.',
    ru: 'Приложенный код контракта относится к другому адресу и развёрнут не будет.',
  },

  drainsAssets: (assets: Text) => ({
    en: `Several of your assets go to someone else, in full or nearly so: ${assets.en}.`,
    ru: `Вы отдаёте другим несколько активов целиком или почти целиком: ${assets.ru}.`,
  }),
  drainsNfts: (count: number) => ({
    en: `This gives away ${count} NFTs at once.`,
    ru: `Вы отдаёте сразу ${count} NFT.`,
  }),
  mostOfBalance: (assets: Text) => ({
    en: `This is all or nearly all that you have: ${assets.en}.`,
    ru: `Это всё или почти всё, что у вас есть: ${assets.ru}.`,
  }),
  foreignExcess: (attached: Text, address: string) => ({
    en: `The change from the attached ${attached.en} goes to someone else: ${address}`,
    ru: `Остаток от приложенных ${attached.ru} получит кто-то другой: ${address}`,
  }),
  foreignOutput: (address: string) => ({
    en: `What you pay for, or its refund, goes to someone else: ${address}`,
    ru: `То, за что вы платите, или возврат получит кто-то другой: ${address}`,
  }),
  foreignProceeds: (address: string) => ({
    en: `All or most of the money from this sale goes to someone else: ${address}`,
    ru: `Всю выручку от продажи или большую её часть получит кто-то другой: ${address}`,
  }),
  hiddenValue: (attached: Text) => ({
    en: `${attached.en} leaves along with this transfer, far more than fees need, and is not seen to come back.`,
    ru: `Вместе с переводом уходит ${attached.ru} — намного больше, чем нужно на комиссии, и возврата не видно.`,
  }),
  nothingInReturn: {
    en: 'This looks like a swap, but in the preview you do not get what it promises.',
    ru: 'Это похоже на обмен, но при проверке вы не получаете обещанного.',
  },
  misleadingComment: {
    en: 'The comment promises you something, but it is you who sends, and you get nothing for it.',
    ru: 'Комментарий что-то вам обещает, но отправляете здесь вы — и ничего не получаете взамен.',
  },

  givesControl: (address: string) => ({
    en: `This gives control of a contract to someone else: ${address}`,
    ru: `Вы передаёте управление контрактом другому адресу: ${address}`,
  }),
  changesControl: { en: 'This changes who controls a contract.', ru: 'Меняется то, кто управляет контрактом.' },
  mayChangeControl: {
    en: 'This looks like a change of who controls a contract or domain, written so that Loupe cannot read it.',
    ru: 'Похоже на смену управления контрактом или доменом, но запрос записан так, что Loupe не может его прочитать.',
  },
  losesControl: {
    en: 'In the preview, a contract of yours stops being yours.',
    ru: 'При проверке ваш контракт перестаёт быть вашим.',
  },
  removesControl: {
    en: 'This takes away rights over a contract, perhaps for good.',
    ru: 'Права на управление контрактом снимаются — возможно, навсегда.',
  },
  replacesCode: {
    en: 'This replaces a contract’s code: the new code can do anything with what the contract holds.',
    ru: 'Код контракта заменяется: новый код сможет сделать с его средствами что угодно.',
  },
  repointsDomain: (address: string) => ({
    en: `This points your domain at someone else’s address: ${address}`,
    ru: `Ваш домен будет указывать на чужой адрес: ${address}`,
  }),
  repointsSite: {
    en: 'This changes the site or files that your domain leads to.',
    ru: 'Меняется сайт или хранилище, на которое ведёт ваш домен.',
  },
  unknownCall: {
    en: 'Loupe cannot read part of this request, so judge it by the expected result.',
    ru: 'Loupe не может прочитать часть запроса, поэтому судите по ожидаемому результату.',
  },
  unknownAndDeferred: {
    en: 'Loupe cannot read what the contract is told to do, and the preview does not reach it: you would sign blind.',
    ru: 'Loupe не может прочитать поручение контракту, и проверка до него не доходит: вы подпишете вслепую.',
  },
  unknownAndBlind: {
    en: 'Loupe can neither read this request in full nor preview it: you would sign blind.',
    ru: 'Loupe не может ни прочитать запрос целиком, ни проверить результат: вы подпишете вслепую.',
  },

  willFail: (reason: Text) => ({
    en: `This will fail. ${reason.en}`,
    ru: `Перевод не пройдёт. ${reason.ru}`,
  }),
  noPreview: {
    en: 'No preview could run, so the result and the fee are unknown.',
    ru: 'Проверить перевод не удалось: результат и комиссия неизвестны.',
  },
  previewsDiffer: {
    en: 'This device and tonapi disagree about what will move, so neither result can be trusted.',
    ru: 'Это устройство и tonapi по-разному показывают движение средств: доверять результату нельзя.',
  },
  moreLeaves: (assets: Text) => ({
    en: `More leaves your account than the request says: ${assets.en}.`,
    ru: `С аккаунта уходит больше, чем указано в запросе: ${assets.ru}.`,
  }),
  previewContradictsBytes: {
    en: 'The preview does not show the amount or the recipient that the request names.',
    ru: 'При проверке сумма или получатель не совпадают с указанными в запросе.',
  },
  outcomeVaries: {
    en: 'The result depends on chance or on the time, so it may differ from the one shown.',
    ru: 'Результат зависит от случая или времени и может отличаться от показанного.',
  },
} satisfies TextTable;
