import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles } from './archive';

function trackedFiles(root: string): string[] {
  const paths = execFileSync('git', ['ls-files', '-z'], { cwd: root, encoding: 'utf8' }).split('\0');
  return paths.filter((path) => path !== '' && existsSync(join(root, path)));
}

function namePattern(line: string): RegExp {
  const name = line.replace(/\/$/, '');
  if (/[/![\\]/.test(name)) throw new Error(`Without git, only names and * are understood in .gitignore: ${line}`);
  return new RegExp(`^${name.replace(/[^\w*]/g, '\\$&').replaceAll('*', '.*')}$`);
}

function unignoredFiles(root: string): string[] {
  const patterns = readFileSync(join(root, '.gitignore'), 'utf8')
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map(namePattern);
  return listFiles(root, (name) => patterns.some((pattern) => pattern.test(name)));
}

/** What git tracks, so that no stray file is published; in an unpacked source archive, all that is not ignored. */
export function sourceFiles(root: string): string[] {
  return existsSync(join(root, '.git')) ? trackedFiles(root) : unignoredFiles(root);
}
