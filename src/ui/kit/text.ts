import type { TextTable } from '../../i18n';

export const text = {
  back: { en: 'Back', ru: 'Назад' },
  cancel: { en: 'Cancel', ru: 'Отмена' },
  close: { en: 'Close', ru: 'Закрыть' },
  copy: { en: 'Copy', ru: 'Скопировать' },
  copied: { en: 'Copied', ru: 'Скопировано' },
  copyFailed: { en: 'Could not copy', ru: 'Не удалось скопировать' },
  loading: { en: 'Loading…', ru: 'Загрузка…' },
  retry: { en: 'Try again', ru: 'Повторить' },
  failed: { en: 'Something went wrong', ru: 'Что-то пошло не так' },
  reveal: { en: 'Show characters', ru: 'Показать символы' },
  conceal: { en: 'Hide characters', ru: 'Скрыть символы' },
  rawUnits: { en: 'raw units', ru: 'мин. единиц' },
  testnet: { en: 'Testnet: these coins have no value', ru: 'Тестовая сеть: эти монеты ничего не стоят' },
} satisfies TextTable;
