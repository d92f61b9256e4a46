import { posix } from 'node:path';

/** The folders of `src/`. Each may import only those before it. */
export const FOLDERS = [
  'i18n',
  'ton',
  'web',
  'storage',
  'settings',
  'registry',
  'imitation',
  'payloads',
  'keys',
  'chain',
  'wallet',
  'ledger',
  'gasless',
  'multisig',
  'preview',
  'tokens',
  'swap',
  'refunds',
  'review/policy.ts',
  'review/facts',
  'review/bottom-line',
  'review/rules',
  'review/view',
  'review',
  'evidence',
  'portfolio',
  'names',
  'sales',
  'send',
  'batch',
  'history',
  'staking',
  'position',
  'diagnostics',
  'approvals',
  'connect',
  'backup',
  'extension/content',
  'extension/api',
  'extension/platform',
  'extension/background',
  'ui',
];

// Content scripts run in every page, so they take only these files of constants from other folders.
const FOR_CONTENT_SCRIPTS = ['connect/page/wire.ts', 'connect/wallet-info.ts'];
const EXTENSION_APIS = ['webextension-polyfill', 'wxt/browser'];
const IMPORT = /(?:\bfrom |^import |\bimport\()'([^']+)'/gm;

const folderOf = (file: string): string | undefined => FOLDERS.find((folder) => `${file}/`.startsWith(`${folder}/`));

function faultOf(file: string, target: string): string | undefined {
  const [from, to] = [folderOf(file), folderOf(target)];
  if (!from || !to || from === to) return undefined;
  if (from === 'extension/content' && !FOR_CONTENT_SCRIPTS.includes(target))
    return `${file} runs in every page, and may not import ${target}`;
  if (FOLDERS.indexOf(to) > FOLDERS.indexOf(from)) return `${file} imports ${target}, but ${to} comes after ${from}`;
  return undefined;
}

function circlesIn(graph: Map<string, string[]>): string[] {
  const circles: string[] = [];
  const done = new Set<string>();
  function visit(file: string, trail: string[]): void {
    if (trail.includes(file)) circles.push(`Circle: ${[...trail.slice(trail.indexOf(file)), file].join(' → ')}`);
    else if (!done.has(file)) {
      for (const target of graph.get(file) ?? []) visit(target, [...trail, file]);
      done.add(file);
    }
  }
  for (const file of graph.keys()) visit(file, []);
  return circles;
}

/** What breaks the import rule, given each file's source by its path within `src/`. Type imports count too. */
export function importFaults(sources: Map<string, string>): string[] {
  const faults: string[] = [];
  const graph = new Map<string, string[]>();
  for (const [file, source] of sources) {
    if (!folderOf(file)) faults.push(`${file} is in no folder that build/imports.ts lists`);
    const specifiers = [...source.matchAll(IMPORT)].map(([, specifier = '']) => specifier);
    if (specifiers.some((name) => EXTENSION_APIS.includes(name)) && !/^extension\/(platform|content)\//.test(file))
      faults.push(`${file} touches extension APIs, which only extension/platform and content scripts may`);
    const targets = specifiers
      .filter((specifier) => specifier.startsWith('.'))
      .map((specifier) => posix.join(posix.dirname(file), specifier))
      .flatMap((path) => ['.ts', '.tsx', '/index.ts'].map((end) => path + end).filter((each) => sources.has(each)));
    graph.set(file, [...new Set(targets)]);
    faults.push(...targets.flatMap((target) => faultOf(file, target) ?? []));
  }
  return [...faults, ...circlesIn(graph)];
}
