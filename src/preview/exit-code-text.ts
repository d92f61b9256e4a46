import type { Text } from '../i18n';
import { COIN } from '../ton';

type Meanings = [codes: number[], words: Text][];

/** Raised by the virtual machine, or by a compiler's own checks. */
export const machineCodes: Meanings = [
  [[2, 3, 7, 11, 12], { en: 'The contract’s code broke down', ru: 'В коде контракта произошёл сбой' }],
  [[4, 5], { en: 'A number is out of range', ru: 'Число вышло за допустимые пределы' }],
  [[6], { en: 'The contract’s code has an invalid instruction', ru: 'В коде контракта неверная инструкция' }],
  [[8], { en: 'The data does not fit in a cell', ru: 'Данные не помещаются в ячейку' }],
  [[9], { en: 'The contract could not read the data', ru: 'Контракт не смог прочитать данные' }],
  [[10], { en: 'The contract could not read a dictionary', ru: 'Контракт не смог прочитать словарь' }],
  [[13, -14], { en: 'The contract ran out of gas', ru: 'Контракту не хватило газа' }],
  [
    [129, 130, 0xffff],
    { en: 'The contract does not know this operation', ru: 'Контракт не поддерживает эту операцию' },
  ],
  [[132], { en: 'The sender is not allowed to do this', ru: 'У отправителя нет на это прав' }],
];

export const actionCodes: Meanings = [
  [[32, 34], { en: 'The contract asked for an invalid action', ru: 'Контракт запросил недопустимое действие' }],
  [[33], { en: 'The contract asked for too many actions', ru: 'Контракт запросил слишком много действий' }],
  [[35, 36], { en: 'An outgoing message has an invalid address', ru: 'В исходящем сообщении неверный адрес' }],
  [[37], { en: `The contract has too little ${COIN} to send`, ru: `Контракту не хватает ${COIN} для отправки` }],
  [[38], { en: 'There is too little of an extra currency', ru: 'Не хватает дополнительной валюты' }],
  [
    [39, 40],
    {
      en: 'An outgoing message is too large or cannot pay its way',
      ru: 'Исходящее сообщение слишком велико или его нечем оплатить',
    },
  ],
  [[50], { en: 'The contract’s data would grow too large', ru: 'Данные контракта превысили бы предельный размер' }],
];

/** Of wallets v3, v4 and v5r1. */
export const walletCodes: Meanings = [
  [
    [33, 133],
    { en: 'Another transfer from this wallet came first', ru: 'Другой перевод с этого кошелька прошёл раньше' },
  ],
  [[34, 134], { en: 'The message is for another wallet', ru: 'Сообщение предназначено другому кошельку' }],
  [
    [35, 135],
    { en: 'The wallet refused the signature or deadline', ru: 'Кошелёк не принял подпись или срок действия' },
  ],
  [[36, 136], { en: 'The message has expired', ru: 'Срок действия сообщения истёк' }],
  [[132], { en: 'Signing by key is switched off in this wallet', ru: 'В этом кошельке отключена подпись ключом' }],
  [[140], { en: 'The wallet has no such extension', ru: 'У кошелька нет такого расширения' }],
];

const tooLittleAttached = {
  en: `Too little ${COIN} is attached to pay for the transfer`,
  ru: `Приложено слишком мало ${COIN} для оплаты перевода`,
};

/** Of the reference jetton wallet, and of USDT's. */
export const jettonCodes: Meanings = [
  [[705, 73], { en: 'This jetton wallet belongs to someone else', ru: 'Этот кошелёк жетонов принадлежит не вам' }],
  [[706, 47], { en: 'There are not enough jettons', ru: 'Недостаточно жетонов' }],
  [[709, 48], tooLittleAttached],
  [[45], { en: 'The issuer has locked this jetton wallet', ru: 'Эмитент заблокировал этот кошелёк жетонов' }],
  [[333], { en: 'The recipient is in another workchain', ru: 'Получатель находится в другом воркчейне' }],
];

/** Of the reference NFT item and SBT. */
export const nftCodes: Meanings = [
  [[401], { en: 'The sender does not own this NFT', ru: 'Этот NFT не принадлежит отправителю' }],
  [[402], tooLittleAttached],
  [[413], { en: 'This item cannot be transferred', ru: 'Этот предмет нельзя передать' }],
];
