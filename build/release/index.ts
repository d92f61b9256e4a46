import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { listFiles, zipFiles } from './archive';
import { sourceFiles } from './sources';

const root = fileURLToPath(new URL('../..', import.meta.url));
const releaseFolder = join(root, '.output/release');
const { name, version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as Record<string, string>;

function extensionArchive(browser: 'chrome' | 'firefox'): Uint8Array {
  execFileSync(process.execPath, [join(root, 'node_modules/wxt/bin/wxt.mjs'), 'build', '-b', browser], {
    cwd: root,
    // Any other NODE_ENV in the caller's shell would bring React's development build.
    env: { ...process.env, NODE_ENV: 'production' },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const folder = join(root, '.output', `${browser}-mv3`);
  return zipFiles(folder, listFiles(folder));
}

/** Writes an archive, and gives its line for `sha256sum --check`. */
function save(kind: string, archive: Uint8Array): string {
  const file = `${name}-${version}-${kind}.zip`;
  writeFileSync(join(releaseFolder, file), archive);
  return `${createHash('sha256').update(archive).digest('hex')}  ${file}\n`;
}

rmSync(releaseFolder, { recursive: true, force: true });
mkdirSync(releaseFolder, { recursive: true });
const sums = [
  save('chrome', extensionArchive('chrome')),
  save('firefox', extensionArchive('firefox')),
  save('sources', zipFiles(root, sourceFiles(root))),
].join('');
writeFileSync(join(releaseFolder, 'SHA256SUMS'), sums);
process.stdout.write(`${releaseFolder}\n${sums}`);
