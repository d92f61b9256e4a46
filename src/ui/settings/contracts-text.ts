import { counted, type TextTable, verbatim } from '../../i18n';

export const contractsText = {
  none: { en: 'No imported contracts', ru: 'Импортированных контрактов нет' },
  lead: {
    en: 'Import a Tact .abi file or a TL-B schema, and reviews show that contract’s messages field by field.',
    ru: 'Импортируйте файл .abi из Tact или схему TL-B, и при проверке сообщения этого контракта будут показаны по полям.',
  },
  'tact-abi': verbatim('Tact ABI'),
  tlb: verbatim('TL-B'),
  forAddress: { en: 'For the contract at', ru: 'Для контракта по адресу' },
  forCode: { en: 'For every contract with the code hash', ru: 'Для всех контрактов с хешем кода' },
  removeLead: {
    en: 'Reviews will no longer read this contract’s messages with it.',
    ru: 'Сообщения этого контракта больше не будут читаться по этому файлу.',
  },

  importFile: { en: 'Import a file', ru: 'Импортировать файл' },
  import: { en: 'Import', ru: 'Импортировать' },
  file: { en: 'Tact .abi or TL-B file', ru: 'Файл .abi из Tact или TL-B' },
  describes: (count: number) => {
    const messages = counted(count, ['message', 'messages'], ['сообщение', 'сообщения', 'сообщений']);
    return { en: `It describes ${messages.en}`, ru: `Файл описывает ${messages.ru}` };
  },
  target: { en: 'Contract address or code hash', ru: 'Адрес контракта или хеш кода' },
  targetHint: {
    en: 'A code hash covers every contract with that code. An earlier file for the same address or hash is replaced.',
    ru: 'Хеш охватывает все контракты с этим кодом. Прежний файл для того же адреса или хеша будет заменён.',
  },
  trustWarning: {
    en: 'Loupe cannot check that a file tells the truth about a contract. Import only your own.',
    ru: 'Loupe не может проверить, правду ли файл говорит о контракте. Импортируйте только свои файлы.',
  },
  enterTarget: { en: 'Enter an address or a code hash.', ru: 'Введите адрес или хеш кода.' },
  hashLength: {
    en: 'A code hash has 64 hexadecimal digits, or 44 characters in base64.',
    ru: 'В хеше кода 64 шестнадцатеричные цифры или 44 символа в base64.',
  },
  nameAsTarget: {
    en: 'Enter the address itself: a name can later point to another contract.',
    ru: 'Введите сам адрес: имя позже может указать на другой контракт.',
  },
} satisfies TextTable;
