import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Those of a build's files that draw the price chart, known by a class name that only it uses. */
export function chartScripts(files: string[], build = '.output/chrome-mv3'): string[] {
  return [...new Set(files)].filter(
    (file) => file.endsWith('.js') && readFileSync(join(build, file), 'utf8').includes('chart-plot'),
  );
}
