import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

interface PackageJson {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
  repository?: string | { url: string };
}

const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;
const PACKAGE_FOLDER = /^(.*\/node_modules\/(?:@[^/]+\/)?[^./][^/]*)\//;
/** Packages that carry someone else's data without its notice. */
const DATA_LICENCES: Record<string, string> = { unhomoglyph: 'Unicode' };
const RULE = '='.repeat(80);

function readText(path: string): string {
  return readFileSync(path, 'utf8').replaceAll('\r\n', '\n').trimEnd();
}

function standardText(root: string, name: string): string | undefined {
  const path = join(root, 'build/release/licences', `${name}.txt`);
  return existsSync(path) ? readText(path) : undefined;
}

function section(title: string, parts: (string | undefined)[]): string {
  return [`${RULE}\n${title}\n${RULE}`, ...parts].filter(Boolean).join('\n\n');
}

/** The folder of the npm package that a bundler's module id lies in. */
export function packageFolderOf(moduleId: string): string | undefined {
  return PACKAGE_FOLDER.exec(moduleId.replace(/^\0/, '').replaceAll('\\', '/'))?.[1];
}

function licenceOf(root: string, folder: string, { name, license, author }: PackageJson): string[] {
  const files = readdirSync(folder).filter((file) => LICENCE_FILE.test(file));
  if (files.length > 0) return files.sort().map((file) => readText(join(folder, file)));
  const terms = license && standardText(root, license);
  if (!terms) throw new Error(`${name} is bundled, but has no licence file: add its text to build/release/licences.`);
  const holder = typeof author === 'object' ? author.name : author;
  return [`Copyright (c) ${holder ?? `the authors of ${name}`}`, terms];
}

function packageSection(root: string, folder: string): string {
  const manifest = JSON.parse(readText(join(folder, 'package.json'))) as PackageJson;
  const { name, version, license, repository } = manifest;
  const source = typeof repository === 'object' ? repository.url : repository;
  return section(`${name} ${version}${license ? ` (${license})` : ''}`, [
    source && `Source: ${source}`,
    ...licenceOf(root, folder, manifest),
    DATA_LICENCES[name] && standardText(root, DATA_LICENCES[name]),
  ]);
}

function emulatorSection(root: string): string {
  const parts = ['emulator', 'LGPL-2.1', 'Apache-2.0', 'MIT'].map((name) => standardText(root, name));
  return section('TON emulator (LGPL-2.0-or-later)', parts);
}

/** The text of the third-party licences. It names no path, so it is the same wherever the build ran. */
export function thirdPartyNotices(root: string, packageFolders: Iterable<string>, withEmulator: boolean): string {
  const folders = [...packageFolders, ...(withEmulator ? [join(root, 'node_modules/@ton/sandbox')] : [])];
  const sections = new Set(folders.map((folder) => packageSection(root, folder)).sort());
  if (withEmulator) sections.add(emulatorSection(root));
  return `${['Loupe includes the following software.', ...sections].join('\n\n')}\n`;
}
