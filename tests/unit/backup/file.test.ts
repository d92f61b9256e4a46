import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { MAX_FILE_BYTES, readEnvelope, writeBackup } from '../../../src/backup';
import { MAX_PLAIN_BYTES, sealEnvelope, unsealEnvelope } from '../../../src/backup/envelope';
import { BACKED_UP } from '../../../src/extension/background/backup-records';
import { BUDGETS } from '../../../src/storage';
import { FILE_PASSWORD, forged, NOTHING, named, ORDERS, opened, raw, SAMPLE, withChecksum } from '../../support/backup';

const outcomeOf = (file: string | Uint8Array, password?: string) =>
  opened(file, password).then(
    () => 'opened',
    (error) => error.code,
  );
const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');

let written: string;
let cheap: string;
beforeAll(async () => {
  [written, cheap] = [await writeBackup(SAMPLE, FILE_PASSWORD), await forged(SAMPLE)];
});

describe('the format', () => {
  it('is read by the script in the docs, which shares no code with Loupe', { timeout: 120_000 }, async () => {
    const script = /```js\n([^`]+)```/.exec(readFileSync('docs/backup.md', 'utf8'))![1]!;
    const folder = mkdtempSync(join(tmpdir(), 'loupe-backup-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const path = join(folder, 'backup.txt');
    writeFileSync(path, await writeBackup(SAMPLE, 'cafe\u0301 ﬁlter'));
    const printed = execFileSync(process.execPath, ['--input-type=module', '-e', script, path], {
      input: 'caf\u00e9 filter\n',
    });
    expect(JSON.parse(String(printed))).toEqual(SAMPLE);
  });

  it('opens a file that was written from the docs', async () => {
    expect(await opened(cheap)).toEqual({ contents: SAMPLE, leftOut: [] });
  });

  it('opens the recorded file of version 1', async () => {
    const { contents, leftOut } = await opened(readFileSync('tests/cases/backup-v1.txt'), 'version one, for ever');
    expect(contents).toEqual({ ...JSON.parse(readFileSync('tests/cases/backup-v1.json', 'utf8')), tokens: [] });
    expect(leftOut).toEqual([]);
  });

  it('shows only its header, with the vault’s cost, and a new salt and nonce each time', async () => {
    const layout =
      /^LoupeBackup=1;\nargon2id=65536,3,1;\nsalt=(.{24});\nlength=\d+;\nchecksum=\w{64};\ndata=\n(.{16})[\w+/=\n]+;\n$/;
    const [first, second] = [written, await writeBackup(SAMPLE, FILE_PASSWORD)].map((text) => layout.exec(text)!);
    expect(first[1]).not.toBe(second[1]);
    expect(first[2]).not.toBe(second[2]);
    expect(Buffer.from(written.split('data=')[1]!, 'base64').toString()).not.toMatch(/Savings|example|contacts/);
  });

  it('needs a password as long as the vault’s', async () => {
    await expect(writeBackup(SAMPLE, 'seven 7')).rejects.toMatchObject({ code: 'password-short' });
  });
});

it.each<[string, (text: string) => string | Uint8Array]>([
  ['a byte-order mark and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16', utf16],
  ['big-endian UTF-16', (text) => utf16(text).swap16()],
  ['one line', (text) => text.replaceAll('\n', '')],
  ['narrow, indented lines', (text) => text.replaceAll('\n', '').replace(/.{7}/g, '\u00a0\t$& \n')],
  ['a mail around it', (text) => `Hi; here it is:\n\`\`\`\n${text}\`\`\`\n-- \nAnn`],
])('a file saved again with %s gives the same', async (_, resave) => {
  expect((await opened(resave(written))).contents).toEqual(SAMPLE);
});

describe('a file that cannot be opened says why', () => {
  it.each(['another password', ''])('the password %j', async (password) => {
    await expect(opened(cheap, password)).rejects.toThrow(/^Wrong password.*tampered/);
  });

  it('cut at any place', async () => {
    const outcomes = new Set<string>();
    for (let end = 'LoupeBackup='.length; end < written.lastIndexOf(';'); end++)
      outcomes.add(await outcomeOf(written.slice(0, end)));
    expect(outcomes).toEqual(new Set(['backup-cut']));
    expect(await outcomeOf(written.split('\n').toSpliced(8, 1).join('\n'))).toBe('backup-cut');
  });

  it('with any one character changed, and never blames the password', async () => {
    const outcomes = new Set<string>();
    for (let at = 'LoupeBackup=1'.length; at < cheap.length; at++) {
      // A larger length makes the data look short.
      const other = /[1-9]/.test(cheap[at]!) ? '0' : 'x';
      if (cheap[at] !== other) outcomes.add(await outcomeOf(cheap.slice(0, at) + other + cheap.slice(at + 1)));
    }
    expect(outcomes).toEqual(new Set(['backup-altered']));
  });

  it('altered and given a new checksum, in its data or its header', async () => {
    const { header, data } = readEnvelope(Buffer.from(cheap));
    const flipped = `${data.slice(0, 40)}${data[40] === 'A' ? 'B' : 'A'}${data.slice(41)}`;
    expect(await outcomeOf(withChecksum(header, data))).toBe('opened');
    expect(await outcomeOf(withChecksum(header, flipped))).toBe('wrong-password');
    // The same key, so only the associated data can tell.
    expect(await outcomeOf(withChecksum(header.replace('=8,', '=08,'), data))).toBe('wrong-password');
  });

  it.each(['262145,1,1', '4294967295,3,1', '65536,9,1', '65536,3,5', '65536,0,1', '65536,3,0', '15,1,2'])(
    'with the cost %s, before any of that work',
    (cost) => {
      const { header, data } = readEnvelope(Buffer.from(cheap));
      const file = withChecksum(header.replace('8,1,1', cost), data);
      expect(() => readEnvelope(Buffer.from(file))).toThrow('does not keep to Loupe’s format');
    },
  );

  it.each<[string, () => string | Uint8Array]>([
    ['backup-none', () => ''],
    ['backup-none', () => '{"contacts":[]}'],
    ['backup-none', () => new Uint8Array([0x89, 0x50, 0x4e, 0x47, 0, 0xff])],
    ['backup-newer', () => 'LoupeBackup=2;anything at all'],
    ['backup-newer', () => written.replace('=1;', '=10;')],
    ['backup-several', () => written + cheap],
    ['backup-size', () => written.padEnd(MAX_FILE_BYTES + 1)],
  ])('%s (%#)', async (code, file) => {
    expect(await outcomeOf(file())).toBe(code);
  });

  it.each<[string, object | string]>([
    ['no JSON', 'secret words'],
    ['null', 'null'],
    ['a missing list', { hidden: undefined }],
    ['a friendly address', { contacts: [{ ...named('Ann'), address: 'EQ'.padEnd(48, 'A') }] }],
    ['an unknown network', { accounts: [named('Ann', 1, 'devnet')] }],
    ['an unknown endpoint', { endpoints: [{ name: '__proto__', url: 'https://a.example' }] }],
    ['more contacts than a wallet holds', { contacts: Array(6_001).fill(named('Ann')) }],
  ])('with contents of %s, and quotes none of them', async (_, contents) => {
    await expect(opened(await forged(contents))).rejects.toMatchObject({
      code: 'backup-foreign',
      message: 'This backup does not keep to Loupe’s format, so it cannot be restored.',
    });
  });

  it('with more contract files than a wallet holds', async () => {
    const contracts = [1, 2, 3, 4, 5].map((at) => ({
      ...ORDERS,
      target: { address: raw(at) },
      source: ' '.repeat(4.1e5),
    }));
    expect(await outcomeOf(await forged({ contracts }))).toBe('contracts-size');
  });
});

describe('the largest backup', () => {
  it('has room for every budget', () => {
    expect(BACKED_UP.reduce((sum, key) => sum + BUDGETS.local[key].bytes, 0)).toBeLessThan(MAX_PLAIN_BYTES);
  });

  it('is read, even as UTF-16 with CRLF, and a larger one is not written', { timeout: 60_000 }, async () => {
    const plain = 'x'.repeat(MAX_PLAIN_BYTES);
    const file = utf16((await sealEnvelope(plain, FILE_PASSWORD)).replaceAll('\n', '\r\n'));
    expect((await unsealEnvelope(readEnvelope(file), FILE_PASSWORD)) === plain).toBe(true);
    await expect(sealEnvelope(`${plain}x`, FILE_PASSWORD)).rejects.toMatchObject({ code: 'backup-size' });
    const overfull = { ...NOTHING, contacts: Array(6_001).fill(named('Ann')) };
    await expect(writeBackup(overfull, FILE_PASSWORD)).rejects.toMatchObject({ code: 'backup-foreign' });
  });
});
