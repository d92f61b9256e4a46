import type { Text, TextTable } from '../i18n';

export const text = {
  badFile: (file: string, cause: Text) => ({
    en: `Your file ${file} could not be used. ${cause.en}`,
    ru: `Не удалось применить ваш файл ${file}. ${cause.ru}`,
  }),
  brokeDown: (cause: Text) => ({
    en: `The checks stopped early. ${cause.en}`,
    ru: `Проверки прервались. ${cause.ru}`,
  }),
  cutShort: { en: 'The trial run was stopped before it ended.', ru: 'Пробный запуск остановлен до завершения.' },
} satisfies TextTable;
