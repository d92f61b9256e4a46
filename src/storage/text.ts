import type { Text, TextTable } from '../i18n';

export const text = {
  damaged: (title: Text) => ({
    en: `Stored data is damaged: ${title.en}. Loupe has left it untouched.`,
    ru: `Сохранённые данные повреждены: ${title.ru}. Loupe их не изменял.`,
  }),
  newer: (title: Text) => ({
    en: `Stored data comes from a newer version of Loupe: ${title.en}. Update Loupe to open it; nothing was changed.`,
    ru: `Данные сохранены более новой версией Loupe: ${title.ru}. Обновите Loupe, чтобы открыть их; ничего не изменено.`,
  }),
  setAside: (title: Text) => ({
    en: `Some stored data could not be read and starts afresh: ${title.en}. The damaged copy is kept, and your recovery phrases are safe.`,
    ru: `Часть данных не удалось прочитать, и они начаты заново: ${title.ru}. Повреждённая копия сохранена, секретные фразы в безопасности.`,
  }),
  invalid: (title: Text) => ({
    en: `This value cannot be stored in: ${title.en}.`,
    ru: `Это значение нельзя сохранить в разделе «${title.ru}».`,
  }),
  writeFailed: {
    en: 'The browser could not save the change, so nothing was changed. The disk may be full.',
    ru: 'Браузер не смог сохранить изменение, поэтому всё осталось как было. Возможно, диск заполнен.',
  },
} satisfies TextTable;
