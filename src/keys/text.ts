import { counted, type TextTable } from '../i18n';

export const text = {
  vaultTitle: { en: 'the vault of recovery phrases', ru: 'хранилище секретных фраз' },
  emptyPhrase: { en: 'The phrase is empty: enter its 12 or 24 words.', ru: 'Фраза пуста: введите её 12 или 24 слова.' },
  tooMuchText: {
    en: 'This text is too long to be a recovery phrase.',
    ru: 'Этот текст слишком длинный для секретной фразы.',
  },
  wrongCount: (count: number) => {
    const words = counted(count, ['word', 'words'], ['слово', 'слова', 'слов']);
    return {
      en: `This has ${words.en}; a recovery phrase has 12 or 24.`,
      ru: `Здесь ${words.ru}, а в секретной фразе их 12 или 24.`,
    };
  },
  unknownWord: (position: number, suggestion: string) => ({
    en: `Check word ${position}: it is not in the word list. Did you mean “${suggestion}”?`,
    ru: `Проверьте слово ${position}: его нет в словаре. Может быть, «${suggestion}»?`,
  }),
  notEnglish: (position: number) => ({
    en: `Check word ${position}: it has letters that are not English. Is the keyboard layout right?`,
    ru: `Проверьте слово ${position}: в нём есть не английские буквы. Верна ли раскладка?`,
  }),
  badNumbering: {
    en: 'The numbers beside the words skip or repeat, so their order is unclear. Correct or remove the numbers.',
    ru: 'Номера слов пропущены или повторяются, поэтому порядок неясен. Исправьте или уберите номера.',
  },
  badChecksum: {
    en: 'These words do not make a valid phrase. One may be wrong, or two may have changed places.',
    ru: 'Эти слова не складываются в верную фразу. Возможно, одно из них ошибочно или два переставлены.',
  },
  shortPassword: (length: number) => ({
    en: `The password needs at least ${length} characters.`,
    ru: `В пароле должно быть не меньше ${length} символов.`,
  }),
  wrongPassword: {
    en: 'Wrong password. Check Caps Lock and the keyboard layout.',
    ru: 'Неверный пароль. Проверьте Caps Lock и раскладку.',
  },
  locked: { en: 'Loupe is locked. Unlock it and try again.', ru: 'Loupe заблокирован. Разблокируйте его и повторите.' },
  noVault: { en: 'Loupe is not set up yet.', ru: 'Loupe ещё не настроен.' },
  vaultExists: { en: 'Loupe already holds a wallet.', ru: 'В Loupe уже есть кошелёк.' },
  secretUnreadable: {
    en: 'The stored key is missing or damaged. Import its recovery phrase again.',
    ru: 'Сохранённый ключ отсутствует или повреждён. Импортируйте секретную фразу заново.',
  },
} satisfies TextTable;
