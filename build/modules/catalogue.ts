import { createHash } from 'node:crypto';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { defineWxtModule } from 'wxt/modules';
import { type Annotation, OPERATIONS } from '../../src/payloads/operation';
import generateMessages from '../messages';

const FAMILY = /^\/\/ family: (.+?)\s*$/m;
const PARSER = 'src/payloads/tlb/parse.ts';
const OPERATION = 'src/payloads/operation.ts';
const CATALOGUE = 'src/payloads/catalogue';

function annotationOf(written: string): Annotation {
  const [name, ...options] = written.trim().split(/\s+/);
  const operation = OPERATIONS.find((each) => each === name);
  if (!operation) throw new Error(`@${name} is not an operation of ${OPERATION}`);
  const annotation: Annotation = { operation };
  for (const option of options) {
    const [key, field] = option.split(':');
    if ((key !== 'amount' && key !== 'recipient') || !field) throw new Error(`@${name} cannot take "${option}"`);
    annotation[key] = field;
  }
  return annotation;
}

/** By the index of the declaration that each one follows. */
export function annotationsIn(source: string): Record<number, Annotation> {
  const ends = [...source.replace(/\/\/(?! @).*/g, '').matchAll(/;(?: *\/\/ @(.*))?/g)];
  return Object.fromEntries(ends.flatMap(([, written], at) => (written ? [[at, annotationOf(written)]] : [])));
}

async function generate(root: string, folder: string): Promise<void> {
  const read = (...path: string[]): Promise<string> => readFile(join(root, ...path), 'utf8');
  const names = (await readdir(join(root, folder))).filter((name) => name.endsWith('.tlb')).sort();
  const sources = await Promise.all(names.map((name) => read(folder, name)));

  // Parsing takes seconds, so it is skipped while its inputs stay the same.
  const inputs = JSON.stringify([sources, await read(PARSER), OPERATIONS]);
  const stamp = `// Generated from the .tlb files: ${createHash('sha256').update(inputs).digest('hex')}`;
  if ((await read(folder, 'layouts.generated.ts').catch(() => '')).startsWith(stamp)) return;

  // The parser words its errors from the catalogue of messages.
  generateMessages();
  const { parseTlb } = await import('../../src/payloads/tlb/parse');
  const families = sources.map((source, at) => {
    try {
      const declarations = parseTlb(source, source.length).map(({ declaration }) => declaration);
      return { family: FAMILY.exec(source)?.[1], declarations, annotations: annotationsIn(source) };
    } catch (cause) {
      throw new Error(`${names[at]}: ${(cause as Error).message}`, { cause });
    }
  });
  // As one string it loads faster than as a literal, and costs the type checker nothing.
  const lines = [
    stamp,
    `import type { Family } from '${folder === CATALOGUE ? '.' : '..'}';`,
    `export const FAMILIES: Family[] = JSON.parse(${JSON.stringify(JSON.stringify(families))});`,
  ];
  await writeFile(join(root, folder, 'layouts.generated.ts'), `${lines.join('\n')}\n`);
}

/** Parses the catalogue's TL-B files ahead of time, so that the extension reads payloads without the parser. */
export default defineWxtModule(async ({ config }) => {
  for (const folder of [CATALOGUE, `${CATALOGUE}/long-tail`]) await generate(config.root, folder);
});
