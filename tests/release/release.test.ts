import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { unzipSync } from 'fflate';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { sourceFiles } from '../../build/release/sources';
import { API_KEYS, PHRASE } from '../devnet';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'loupe-release-'));
const clone = join(scratch, 'fresh clone');

// What a user's shell has: npm and Vitest add variables that point at this project.
const SHELL = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(package|lifecycle|config_local)|VITEST|NODE_ENV)/.test(name)),
);

async function run(cwd: string, [command, ...args]: string[], env = {}): Promise<string> {
  return (await promisify(execFile)(command!, args, { cwd, env: { ...SHELL, ...env } })).stdout;
}

/** This repository or, where the project came without one, a new one of its files. */
async function repository(): Promise<string> {
  if (existsSync(join(ROOT, '.git'))) return ROOT;
  const folder = join(scratch, 'repository');
  for (const path of sourceFiles(ROOT)) cpSync(join(ROOT, path), join(folder, path));
  await run(folder, ['git', 'init', '--quiet']);
  await run(folder, ['git', 'add', '--all']);
  await run(folder, ['git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-qm', 'Import']);
  return folder;
}

const packageJson = () => JSON.parse(readFileSync(join(clone, 'package.json'), 'utf8'));
const released = (project: string, file: string) => readFileSync(join(project, '.output/release', file));
const archiveName = (kind: string) => `loupe-${packageJson().version}-${kind}.zip`;
const filesOf = (kind: string) => unzipSync(released(clone, archiveName(kind)));
const textOf = (bytes?: Uint8Array) => new TextDecoder().decode(bytes);

function sumsOf(project: string): string {
  const sha256 = (file: string) => createHash('sha256').update(released(project, file)).digest('hex');
  const files = ['chrome', 'firefox', 'sources'].map(archiveName);
  return files.map((file) => `${sha256(file)}  ${file}\n`).join('');
}

function unpack(kind: string): string {
  const folder = join(scratch, `unpacked ${kind}`);
  for (const [path, bytes] of Object.entries(filesOf(kind))) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
  }
  return folder;
}

async function expectMainJob(...extensionDir: string[]) {
  const script = ['node_modules/tsx/dist/cli.mjs', 'tests/release/main-job.ts'].map((path) => join(clone, path));
  const seen = JSON.parse(await run(scratch, [process.execPath, ...script, ...extensionDir]));
  expect(seen).toMatchObject({ proved: true, findings: [], delivered: true });
  expect(seen.review).toContain('Gem #7');
  expect(seen.review).toContain('Confirmed on this device and by tonapi');
}

beforeAll(async () => {
  await run(scratch, ['git', 'clone', '--quiet', pathToFileURL(await repository()).href, clone]);
  // From the cache that this project's own `npm ci` filled.
  await run(clone, ['npm', 'ci', '--offline', '--no-audit', '--no-fund']);
  await run(clone, ['npm', 'run', 'zip'], { TZ: 'UTC', LC_ALL: 'C' });
}, 600_000);

afterAll(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));

describe.each(['chrome', 'firefox'])('the %s archive', (browser) => {
  test('carries the licence of Loupe, of every dependency and of the emulator', () => {
    const files = filesOf(browser);
    expect(textOf(files['LICENSE.txt'])).toBe(readFileSync(join(clone, 'LICENSE'), 'utf8'));
    const notices = textOf(files['third-party-licences.txt']);
    const unlisted = Object.entries(packageJson().dependencies).filter(
      ([name, version]) => !notices.includes(`\n${name} ${version}`),
    );
    expect(unlisted).toEqual([]);
    expect(notices).toContain('GNU LESSER GENERAL PUBLIC LICENSE');
  });

  test('is this version, with no source map, test secret or path of the build', () => {
    const files = filesOf(browser);
    expect(JSON.parse(textOf(files['manifest.json']))).toMatchObject({ version: packageJson().version });
    expect(Object.keys(files).filter((path) => /\.(map|tsx?)$/.test(path))).toEqual([]);
    const unwanted = [PHRASE, API_KEYS.tonapi, API_KEYS.toncenter.mainnet, scratch];
    const holding = Object.keys(files).filter((path) =>
      unwanted.some((text) => Buffer.from(files[path]!).includes(text)),
    );
    expect(holding).toEqual([]);
  });
});

test('the source archive holds what git tracks, and nothing else', async () => {
  const tracked = (await run(clone, ['git', 'ls-files', '-z'])).split('\0').filter(Boolean);
  expect(Object.keys(filesOf('sources')).toSorted()).toEqual(tracked.toSorted());
  expect(await run(clone, ['git', 'status', '--porcelain'])).toBe('');
});

test('the unpacked Chrome archive connects, proves and sends an NFT from another folder', async () => {
  await expectMainJob(unpack('chrome'));
});

test('so does the fresh clone after npm run build', async () => {
  rmSync(join(clone, '.output/chrome-mv3'), { recursive: true });
  await run(clone, ['npm', 'run', 'build']);
  await expectMainJob();
});

// Last, because it takes the clone's packages.
test('the source archive builds the same three archives, in another folder, time zone and locale', async () => {
  const sources = unpack('sources');
  renameSync(join(clone, 'node_modules'), join(sources, 'node_modules'));
  await run(sources, ['npm', 'run', 'postinstall']);
  await run(sources, ['npm', 'run', 'zip'], { TZ: 'Asia/Kathmandu', LC_ALL: 'tr_TR.UTF-8', NODE_ENV: 'development' });
  expect(sumsOf(sources)).toBe(sumsOf(clone));
  expect(textOf(released(sources, 'SHA256SUMS'))).toBe(sumsOf(sources));
});
