import { counted, type Text, type TextTable } from '../i18n';
import type { ContractRole } from '../payloads';

const recipients = (count: number): Text =>
  counted(count, ['recipient', 'recipients'], ['получателя', 'получателей', 'получателей']);

const unquoted = (name: string): string => name.replace(/[“”„"«»]/g, "'");

export const text = {
  thisAccount: { en: 'This account', ru: 'Этот аккаунт' },
  zeroAddress: { en: 'The zero address, which nobody owns', ru: 'Нулевой адрес: у него нет владельца' },
  ownAccount: (name: string) => ({ en: `Your account “${name}”`, ru: `Ваш аккаунт «${name}»` }),
  contact: (name: string) => ({ en: `Your contact “${name}”`, ru: `Ваш контакт «${name}»` }),
  namedByTonapi: (name: string) => ({ en: `“${name}”, according to tonapi`, ru: `«${name}», по данным tonapi` }),

  amount: (number: Text, symbol: string) => ({ en: `${number.en} ${symbol}`, ru: `${number.ru} ${symbol}` }),
  rawUnits: (number: Text) => ({ en: `${number.en} raw units of a token`, ru: `${number.ru} мин. ед. токена` }),
  list: (items: Text[], isCut: boolean) => ({
    en: `${items.map(({ en }) => en).join('; ')}${isCut ? ' and more' : ''}`,
    ru: `${items.map(({ ru }) => ru).join('; ')}${isCut ? ' и не только' : ''}`,
  }),
  // A quotation mark inside would let a name pass for the sentence around it.
  quoted: (name: string) => ({ en: `“${unquoted(name)}”`, ru: `«${unquoted(name)}»` }),
  anNft: { en: 'an NFT', ru: 'NFT' },
  counterfeit: (asset: Text) => ({ en: `${asset.en} (counterfeit)`, ru: `${asset.ru} (подделка)` }),

  none: { en: 'none', ru: 'нет' },
  notRead: { en: 'could not be read', ru: 'не удалось прочитать' },
  variant: { en: 'Variant', ru: 'Вариант' },
  operation: { en: 'Operation', ru: 'Операция' },

  confirmedByBoth: { en: 'Confirmed on this device and by tonapi', ru: 'Подтверждено на этом устройстве и в tonapi' },
  ranOnDevice: { en: 'Previewed on this device only', ru: 'Проверено только на этом устройстве' },
  ranOnTonapi: { en: 'Previewed by tonapi only', ru: 'Проверено только в tonapi' },
  shownFromDevice: {
    en: 'As run on this device; tonapi shows something else',
    ru: 'Результат на этом устройстве; tonapi показывает другое',
  },
  onDevice: (reason: Text) => ({ en: `On this device: ${reason.en}`, ru: `На этом устройстве: ${reason.ru}` }),
  onTonapi: (reason: Text) => ({ en: `tonapi: ${reason.en}`, ru: `tonapi: ${reason.ru}` }),
  noAnswerInTime: { en: 'No answer came in time.', ru: 'Ответ не пришёл вовремя.' },
  privatePreviews: {
    en: 'Private previews are on, so tonapi was not asked.',
    ru: 'Включена приватная проверка, поэтому запрос в tonapi не отправлялся.',
  },
  partial: {
    en: 'The result is partial: the run was stopped before the transactions ended.',
    ru: 'Результат неполный: проверка остановлена раньше, чем закончились транзакции.',
  },
  noKey: { en: 'An account without a key cannot be previewed.', ru: 'Для аккаунта без ключа проверка невозможна.' },
  sentence: (clause: Text) => ({ en: clause.en.replace(/\.?$/, '.'), ru: clause.ru.replace(/\.?$/, '.') }),
  both: (first: Text, second: Text) => ({ en: `${first.en} ${second.en}`, ru: `${first.ru} ${second.ru}` }),
  inMessage: (number: number, reason: Text) => ({
    en: `Message ${number}: ${reason.en}`,
    ru: `Сообщение ${number}: ${reason.ru}`,
  }),
  fileSays: (meaning: string, code: number, file: string) => ({
    en: `“${meaning}” (exit code ${code}, as described in ${file}).`,
    ru: `«${meaning}» (код завершения ${code}, по описанию из ${file}).`,
  }),
  holdsOnly: (held: Text) => ({ en: `You hold only ${held.en}.`, ru: `У вас есть только ${held.ru}.` }),
  notYours: { en: 'This asset does not belong to this account.', ru: 'Этот актив не принадлежит этому аккаунту.' },
  nothingBought: {
    en: 'The NFT does not come to you.',
    ru: 'NFT к вам не переходит.',
  },

  walletRequest: { en: 'Your request', ru: 'Ваш запрос' },
  plainTransfer: { en: 'Transfer', ru: 'Перевод' },
  commented: { en: 'Transfer with text', ru: 'Перевод с текстом' },
  bounce: { en: 'Bounced back', ru: 'Возврат после ошибки' },
  jettonDelivery: { en: 'Token delivery', ru: 'Доставка токенов' },
  jettonNotice: { en: 'Notice of tokens received', ru: 'Уведомление о получении токенов' },
  nftNotice: { en: 'Notice of a new owner', ru: 'Уведомление о новом владельце' },
  burnNotice: { en: 'Notice of a burn', ru: 'Уведомление о сжигании' },
  excess: { en: 'Change returned', ru: 'Возврат остатка' },

  uncheckedBalance: {
    en: 'Your balance and the recipients’ accounts could not be read.',
    ru: 'Не удалось прочитать ваш баланс и аккаунты получателей.',
  },
  uncheckedJetton: {
    en: 'Could not check that the token is genuine.',
    ru: 'Не удалось проверить подлинность токена.',
  },
  uncheckedSymbol: {
    en: 'The token’s description could not be read, so its name was not checked.',
    ru: 'Не удалось прочитать описание токена, поэтому его название не проверено.',
  },
  uncheckedNft: {
    en: 'Could not check that the NFT belongs to its collection.',
    ru: 'Не удалось проверить, что NFT входит в свою коллекцию.',
  },
  standaloneNft: {
    en: 'The NFT belongs to no collection, so nobody vouches for its name or picture.',
    ru: 'NFT не входит в коллекцию, поэтому его название и картинку никто не подтверждает.',
  },
  uncheckedRole: {
    en: 'Could not check what kind of contract the recipient is.',
    ru: 'Не удалось проверить, что за контракт у получателя.',
  },
  uncheckedControl: {
    en: 'Could not check whether the called contract changes hands.',
    ru: 'Не удалось проверить, не сменится ли владелец у вызываемого контракта.',
  },
  uncheckedScam: (count: number) => ({
    en: `Scam reports were not checked for ${recipients(count).en}.`,
    ru: `Жалобы на мошенничество не проверены для ${recipients(count).ru}.`,
  }),
  uncheckedMemo: (count: number) => ({
    en: `Whether a comment is required was not checked for ${recipients(count).en}.`,
    ru: `Нужен ли комментарий, не проверено для ${recipients(count).ru}.`,
  }),
  uncheckedLabelsPrivately: {
    en: 'With private previews, tonapi is not asked about scam reports or required comments.',
    ru: 'При приватной проверке Loupe не спрашивает tonapi о жалобах и обязательных комментариях.',
  },
  uncheckedVariation: {
    en: 'Could not check whether the result depends on chance or time.',
    ru: 'Не удалось проверить, зависит ли результат от случая или времени.',
  },
} satisfies TextTable;

// The standard contracts are known by descriptions, which unlike proper names are translated.
export const RUSSIAN_ROLES: Partial<Record<ContractRole, string>> = {
  'nft-item': 'NFT',
  'nft-collection': 'Коллекция NFT',
  'jetton-master': 'Контракт токена',
  'jetton-wallet': 'Кошелёк токена',
};
