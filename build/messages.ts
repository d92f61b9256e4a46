import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { type MessageFormatElement, parse, TYPE } from '@formatjs/icu-messageformat-parser';

const FOLDER = fileURLToPath(new URL('../messages/', import.meta.url));
const GENERATED = fileURLToPath(new URL('../src/i18n/', import.meta.url));

type ValueType = 'Value' | 'number' | 'string';

export function languages(): string[] {
  return readdirSync(FOLDER).flatMap((name) => /^(.+)\.json$/.exec(name)?.[1] ?? []);
}

export function sourcesOf(language: string): Record<string, string> {
  return JSON.parse(readFileSync(`${FOLDER}${language}.json`, 'utf8'));
}

export function parseMessage(source: string): MessageFormatElement[] {
  return parse(source, { ignoreTag: true });
}

/** A language's messages, parsed ahead of time so that the extension ships no parser. Fixed ones stay strings. */
export function catalogueOf(language: string): Record<string, string | MessageFormatElement[]> {
  return Object.fromEntries(
    Object.entries(sourcesOf(language)).map(([id, source]) => {
      try {
        const elements = parseMessage(source);
        const [first] = elements;
        return [id, elements.length === 1 && first?.type === TYPE.literal ? first.value : elements];
      } catch (cause) {
        throw new Error(`messages/${language}.json, ${id}: ${(cause as Error).message}`, { cause });
      }
    }),
  );
}

/** The messages whose id the code holds, whole or as the start of a template. */
export function mentionedIn<Message>(code: string, catalogue: Record<string, Message>): Record<string, Message> {
  const whole = new Set(code.match(/(?<=["'`])[\w.-]+(?=["'`])/g));
  const starts = code.match(/(?<=`)\w+\.[\w.-]*(?=\$\{)/g) ?? [];
  return Object.fromEntries(
    Object.entries(catalogue).filter(([id]) => whole.has(id) || starts.some((start) => id.startsWith(start))),
  );
}

/** The values that a message takes, and the type of each. */
export function valuesOf(
  elements: MessageFormatElement[],
  found = new Map<string, ValueType>(),
): Map<string, ValueType> {
  for (const element of elements) {
    if (element.type === TYPE.literal || element.type === TYPE.pound) continue;
    if (element.type !== TYPE.argument) found.set(element.value, element.type === TYPE.select ? 'string' : 'number');
    else if (!found.has(element.value)) found.set(element.value, 'Value');
    if ('options' in element) for (const { value } of Object.values(element.options)) valuesOf(value, found);
  }
  return found;
}

function writeIfChanged(name: string, lines: string[]): void {
  const path = `${GENERATED}${name}`;
  const content = ['// Generated from messages/en.json.', ...lines, ''].join('\n');
  if (!existsSync(path) || readFileSync(path, 'utf8') !== content) writeFileSync(path, content);
}

/** Writes what the source needs from the English catalogue: each message's type, and English itself. */
export default function generateMessages(): void {
  const english = catalogueOf('en');
  const types = Object.entries(english).map(([id, message]) => {
    const values = typeof message === 'string' ? [] : [...valuesOf(message)];
    const fields = values.map(([name, type]) => `${name}: ${type}`).join('; ');
    return `  '${id}': ${fields ? `[values: { ${fields} }]` : '[]'};`;
  });
  writeIfChanged('messages.generated.ts', ['export interface Messages<Value> {', ...types, '}']);
  writeIfChanged('english.generated.ts', [
    "import type { Catalogue } from './text';",
    `export const ENGLISH: Catalogue = JSON.parse(${JSON.stringify(JSON.stringify(english))});`,
  ]);
}
