import { cp, mkdtemp, readFile, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';

export const PRODUCTION_BUILD = fileURLToPath(new URL('../../.output/chrome-mv3', import.meta.url));

const PROBE = '<script src="/probe.js"></script>';

function bundle(name: string, outDir: string) {
  const input = fileURLToPath(new URL(`pages/${name}.ts`, import.meta.url));
  return build({
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    build: {
      outDir,
      emptyOutDir: false,
      reportCompressedSize: false,
      rolldownOptions: {
        input,
        output: { format: 'iife', entryFileNames: `${name}.js` },
        transform: { inject: { Buffer: ['buffer', 'Buffer'] } },
      },
    },
  });
}

/** A copy of the production build with the baselines beside it, and a probe in the two pages that are timed. */
export async function instrumentedCopy(): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'loupe-bench-extension-'));
  await cp(PRODUCTION_BUILD, folder, { recursive: true });
  for (const name of ['probe', 'lab', 'stock-executor']) await bundle(name, folder);
  await writeFile(join(folder, 'lab.html'), '<!doctype html><meta charset="utf-8"><script src="/lab.js"></script>');
  await writeFile(join(folder, 'empty.html'), `<!doctype html>${PROBE}<p id="empty">Empty</p>`);
  for (const page of ['approval.html', 'popup.html'].map((name) => join(folder, name))) {
    await writeFile(page, (await readFile(page, 'utf8')).replace('<title>', `${PROBE}<title>`));
  }
  return folder;
}
