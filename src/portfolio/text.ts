import type { TextTable } from '../language';

export const text = {
  unknownName: (name: string) => ({
    en: `${name} is not registered, or has expired.`,
    ru: `Имя ${name} не зарегистрировано или истекло.`,
  }),
  nameWithoutWallet: (name: string) => ({
    en: `${name} exists, but its owner has not linked a wallet to it.`,
    ru: `Имя ${name} существует, но владелец не привязал к нему кошелёк.`,
  }),
  nameNotServed: (name: string) => ({
    en: `tonapi cannot look up a name of ${name.length} characters. Ask for the address instead.`,
    ru: `tonapi не умеет искать имена такой длины (${name.length}). Попросите у получателя адрес.`,
  }),
} satisfies TextTable;
