import { createHash } from 'node:crypto';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { defineWxtModule } from 'wxt/modules';

const FAMILY = /^\/\/ family: (.+?)\s*$/m;
const PARSER = '../tlb/parse.ts';

/** Parses the catalogue's TL-B files ahead of time, so that the extension reads payloads without the parser. */
export default defineWxtModule(async (wxt) => {
  const folder = join(wxt.config.root, 'src/payloads/catalogue');
  const read = (name: string): Promise<string> => readFile(join(folder, name), 'utf8');
  const names = (await readdir(folder)).filter((name) => name.endsWith('.tlb')).sort();
  const sources = await Promise.all(names.map(read));

  // Parsing takes seconds, so it is skipped while its inputs stay the same.
  const inputs = JSON.stringify([sources, await read(PARSER)]);
  const stamp = `// Generated from the .tlb files: ${createHash('sha256').update(inputs).digest('hex')}`;
  if ((await read('layouts.generated.ts').catch(() => '')).startsWith(stamp)) return;

  const { parseTlb } = await import('../../src/payloads/tlb/parse');
  const families = sources.map((source, at) => {
    try {
      const declarations = parseTlb(source, source.length).map(({ declaration }) => declaration);
      return { family: FAMILY.exec(source)?.[1], declarations };
    } catch (cause) {
      throw new Error(`${names[at]}: ${(cause as Error).message}`, { cause });
    }
  });
  const lines = [
    stamp,
    "import type { Declaration } from '../tlb/schema';",
    `export const FAMILIES: { family?: string; declarations: Declaration[] }[] = ${JSON.stringify(families)};`,
  ];
  await writeFile(join(folder, 'layouts.generated.ts'), `${lines.join('\n')}\n`);
});
