import { expect, it } from 'vitest';
import { importFaults } from '../../../build/imports';

const faults = (files: Record<string, string>) => importFaults(new Map(Object.entries(files)));
const ton = { 'ton/index.ts': '' };

it('lets a folder import those before it', () => {
  expect(faults({ ...ton, 'chain/a.ts': "import { x } from '../ton';" })).toEqual([]);
});

it.each([
  ["import type { X } from '../ton';", 'ton comes after i18n'],
  ["export {\n  x,\n} from '../ton';", 'ton comes after i18n'],
  ["await import('../ton');", 'ton comes after i18n'],
  ["import browser from 'webextension-polyfill';", 'touches extension APIs'],
])('refuses %j in the first folder', (source, fault) => {
  expect(faults({ ...ton, 'i18n/a.ts': source })).toEqual([expect.stringContaining(fault)]);
});

it('refuses a circle, an unlisted folder and a content script that pulls in the wallet', () => {
  expect(faults({ 'ton/a.ts': "import './b';", 'ton/b.ts': "import './a';" })).toEqual([
    'Circle: ton/a.ts → ton/b.ts → ton/a.ts',
  ]);
  expect(faults({ 'utils/a.ts': '' })).toEqual([expect.stringContaining('in no folder')]);
  expect(faults({ ...ton, 'extension/content/a.ts': "import '../../ton';" })).toEqual([
    expect.stringContaining('runs in every page'),
  ]);
});
