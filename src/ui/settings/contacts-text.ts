import type { TextTable } from '../../i18n';

export const contactsText = {
  add: { en: 'Add a contact', ru: 'Добавить контакт' },
  edit: { en: 'Edit contact', ru: 'Изменить контакт' },
  editNamed: (name: string) => ({ en: `Edit ${name}`, ru: `Изменить: ${name}` }),
  none: { en: 'No contacts yet', ru: 'Контактов пока нет' },
  noneHint: {
    en: 'Loupe names a saved address in every review, and warns you of one that imitates it.',
    ru: 'Loupe называет сохранённый адрес по имени при каждой проверке и предупреждает, если другой адрес под него подделан.',
  },
  nameResolvedOnce: {
    en: 'For a name, Loupe saves the address that it points to now.',
    ru: 'Для имени Loupe сохранит адрес, на который оно указывает сейчас.',
  },
  alreadySaved: (name: string) => ({
    en: `This address is already saved as “${name}”.`,
    ru: `Этот адрес уже сохранён как «${name}».`,
  }),
} satisfies TextTable;
