import type { MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import type { Messages } from './messages.generated';

/** What a message's placeholder can hold. */
export type Value =
  | string
  | number
  | Text
  /** An exact number such as `1234.5`, to be written the reader's way. */
  | { decimal: string }
  /** A message that starts with a capital, set inside another. */
  | { midSentence: Text }
  /** A clause, given its full stop. */
  | { asSentence: Text }
  /** A finished sentence from stored format 1. */
  | { en: string; ru: string };

export type MessageId = keyof Messages<unknown>;

/** A message's id and values. Plain JSON, so pure code can make it, and any page can show it in its own language. */
export interface Text {
  readonly id: MessageId;
  readonly values?: Readonly<Record<string, Value>>;
}

/** One language's messages by id, as `build/messages.ts` compiles them. */
export type Catalogue = Readonly<Record<string, string | MessageFormatElement[]>>;

export function msg<Id extends MessageId>(id: Id, ...[values]: Messages<Value>[Id]): Text {
  return values ? { id, values } : { id };
}

/** Something that is not translated: a name, an address, a number. */
export function verbatim(text: Value): Text {
  return msg('verbatim', { text });
}

export function sentences(texts: Text[]): Text {
  return texts.length > 0 ? texts.reduce((first, rest) => msg('sentences', { first, rest })) : verbatim('');
}

/** Equal for texts that say the same. */
export function textKey(text: Text): string {
  return JSON.stringify(text);
}
