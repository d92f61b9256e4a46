import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { sourcesOf } from '../../../build/messages';

const UI = fileURLToPath(new URL('../../../src/ui/', import.meta.url));

function found(inFiles: RegExp, pattern: RegExp): string[] {
  const files = readdirSync(UI, { recursive: true, encoding: 'utf8' }).filter((file) => inFiles.test(file));
  return files.flatMap((file) => [...readFileSync(UI + file, 'utf8').matchAll(pattern)].map((match) => match[1]!));
}

/** Each screen, dialog and step whose title is a message, with the titles that it can have in English. */
export function titledScreens(): RegExp[] {
  const english = sourcesOf('en');
  const titles = found(/\.tsx$/, /<(?:Screen|\w*Dialog|Step|Prompt)\s+title=\{((?:[^{}]|\{[^{}]*\})*)\}/g);
  // A title that falls back on a message is otherwise the name of something.
  return titles.flatMap((title) => {
    const ids = title.includes('??') ? [] : [...title.matchAll(/msg\('([\w.-]+)'/g)].map(([, id]) => id!);
    const patterns = ids.map((id) => english[id]!.replace(/[.?()]/g, '\\$&').replace(/\{.*\}/, '.+'));
    return patterns.length > 0 ? [new RegExp(`^(${patterns.join('|')})$`)] : [];
  });
}

/** The words by which the routers choose a screen. */
export function routeSegments(): string[] {
  const routers = /(Routes|Screen)\.tsx$/;
  return [
    ...found(routers, /^ {2}\['([\w-]+)', /gm),
    ...found(routers, /\b(?:section|page|view|segments\[\d\]) === '([\w-]+)'/g),
  ];
}
