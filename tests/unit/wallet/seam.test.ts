import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ALL_VERSIONS, contractOf, keyedAccount, MOST_MESSAGES, signerOf } from '../../../src/wallet';

const SOURCE = join(import.meta.dirname, '../../../src');

/** Files whose code, comments aside, matches. */
function filesWith(pattern: RegExp): string[] {
  return readdirSync(SOURCE, { recursive: true, encoding: 'utf8' })
    .filter((file) => /(?<!\.generated)\.tsx?$/.test(file))
    .filter((file) => pattern.test(readFileSync(join(SOURCE, file), 'utf8').replace(/\/\*[\s\S]*?\*\/|\/\/ .*/g, '')))
    .sort();
}

it('only the table and the search for wallets name a wallet version', () => {
  const named = filesWith(new RegExp(`['"](${ALL_VERSIONS.join('|')})['"]`));
  // A Ledger has one kind of wallet, which its import gives it.
  expect(named.filter((file) => !/^wallet\/(contracts|discovery)\/|ledger/.test(file))).toEqual([]);
});

it('only a device’s own files and screens ask whether a key is on it', () => {
  const asking = filesWith(/key\??\.ledger|isLedger|(?<!scheme )[=!]== 'ledger'|'ledger-limit'/);
  expect(asking.filter((file) => !/^wallet\/signers\/|^ui\/accounts\/devices|ledger/i.test(file))).toEqual([]);
});

it('a signer can do what both its contract and its device can', () => {
  const can = (version: string, place = {}) => {
    const { maxMessages, lacks } = signerOf(
      keyedAccount({ publicKey: '11'.repeat(32), version, ...place }, 'mainnet', ''),
    );
    return [maxMessages, ...Object.keys(lacks).filter((capability) => lacks[capability])].join(' ');
  };
  expect(ALL_VERSIONS.map((version) => can(version))).toEqual([
    '255',
    '4 relaying',
    '4 relaying spenderRemoval',
    '4 relaying spenderRemoval',
    '255 relaying spenderRemoval',
  ]);
  expect(can('v4r2', { ledger: { index: 0 } })).toBe('1 relaying spenderRemoval data comments extraCurrencies phrase');
  expect(Math.max(...ALL_VERSIONS.map((version) => contractOf({ version }).maxMessages))).toBe(MOST_MESSAGES);
});
