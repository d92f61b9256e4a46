import type { TextTable } from '../../i18n';

export const text = {
  amountEmpty: { en: 'The amount is empty. Enter a number.', ru: 'Сумма не указана. Введите число.' },
  amountNegative: { en: 'The amount cannot be negative.', ru: 'Сумма не может быть отрицательной.' },
  amountNotPlain: {
    en: 'This is not a plain number. Write digits only, such as 1250.5, with no unit or exponent.',
    ru: 'Это не обычное число. Введите только цифры, например 1250,5, без валюты и степени.',
  },
  amountGrouping: {
    en: 'The digits are grouped oddly. Write the number with no separator but the decimal point.',
    ru: 'Разряды разделены неверно. Оставьте в числе только десятичную запятую.',
  },
  amountAmbiguous: (small: string, large: string) => ({
    en: `This is ambiguous: it could be ${small} or ${large}. Write the one you mean.`,
    ru: `Непонятно, это ${small} или ${large}. Введите один из этих вариантов.`,
  }),
  amountTooPrecise: (decimals: number) => ({
    en: `This asset has at most ${decimals} ${decimals === 1 ? 'decimal' : 'decimals'}.`,
    ru: `Слишком много знаков после запятой: у этого актива их не больше ${decimals}.`,
  }),
  amountTooLarge: { en: 'The amount is too large to send.', ru: 'Такую большую сумму отправить нельзя.' },

  recipientEmpty: {
    en: 'The recipient is empty. Enter an address or a name.',
    ru: 'Введите адрес или имя получателя.',
  },
  recipientUnknown: {
    en: 'This is not a TON address, nor a .ton or .t.me name.',
    ru: 'Это не адрес TON и не имя в зоне .ton или .t.me.',
  },
  letterCase: {
    en: 'Letter case matters in an address, and this one has lost it. Copy it again.',
    ru: 'В адресе важен регистр букв, а здесь он потерян. Скопируйте адрес заново.',
  },
  tooShort: (length: number, needed: number) => ({
    en: `The address is too short: ${length} characters instead of ${needed}.`,
    ru: `Адрес слишком короткий: символов ${length}, а нужно ${needed}.`,
  }),
  tooLong: (length: number, needed: number) => ({
    en: `The address is too long: ${length} characters instead of ${needed}.`,
    ru: `Адрес слишком длинный: символов ${length}, а нужно ${needed}.`,
  }),
  shortened: {
    en: 'This is a shortened address, with its middle left out. Copy the whole address.',
    ru: 'Это сокращённый адрес, без середины. Скопируйте его целиком.',
  },
  otherChain: (chain: string) => ({
    en: `This looks like an address of another chain (${chain}), not of TON.`,
    ru: `Похоже, это адрес другой сети (${chain}), а не TON.`,
  }),
  noWorkchain: {
    en: 'This may be a hash or a key. A raw address starts with its workchain, as in 0:…',
    ru: 'Возможно, это хеш или ключ. Адрес в формате raw начинается с воркчейна, например 0:…',
  },
  foreignCharacter: (character: string) => ({
    en: `“${character}” is not a Latin letter or a digit, so it cannot be part of an address or a name.`,
    ru: `«${character}» — не латинская буква и не цифра, в адресе или имени такого символа быть не может.`,
  }),
  severalAddresses: {
    en: 'There are several addresses here. Keep one.',
    ru: 'Здесь несколько адресов. Оставьте один.',
  },
  linkWithoutAddress: { en: 'This link has no TON address in it.', ru: 'В этой ссылке нет адреса TON.' },

  notTransferLink: { en: 'This is not a ton://transfer link.', ru: 'Это не ссылка ton://transfer.' },
  linkTooLong: { en: 'The link is too long.', ru: 'Ссылка слишком длинная.' },
  linkEncoding: {
    en: 'The link is damaged: its percent-encoding is not valid UTF-8.',
    ru: 'Ссылка повреждена: символы с % не складываются в UTF-8.',
  },
  linkFragment: {
    en: 'The link’s text has a bare “#”, so it is unclear where the comment ends. It must be written as %23.',
    ru: 'В тексте ссылки есть знак «#», и непонятно, где кончается комментарий. Его нужно записать как %23.',
  },
  linkRepeats: (name: string) => ({
    en: `The link has ${name} given twice.`,
    ru: `В ссылке дважды указан параметр ${name}.`,
  }),
  linkConflict: (first: string, second: string) => ({
    en: `The link has ${first} and ${second} together; it may have only one of them.`,
    ru: `В ссылке есть и ${first}, и ${second}, а допустим только один из них.`,
  }),
  linkAmount: {
    en: 'The link’s amount must be whole nanograms, or whole elementary units of its jetton.',
    ru: 'Сумма в ссылке должна быть целым числом нанограммов или минимальных единиц жетона.',
  },
  linkExpiry: { en: 'The link’s exp must be Unix seconds.', ru: 'Параметр exp должен быть временем Unix в секундах.' },
  linkExpired: { en: 'The link has expired. Ask for a new one.', ru: 'Срок действия ссылки истёк. Запросите новую.' },
  linkParameter: (name: string, cause: { en: string; ru: string }) => ({
    en: `The link’s ${name} is wrong. ${cause.en}`,
    ru: `Ошибка в параметре ${name} ссылки. ${cause.ru}`,
  }),
  notStateInit: { en: 'This is not a StateInit.', ru: 'Это не StateInit.' },
} satisfies TextTable;
