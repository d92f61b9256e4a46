import { Address, Cell } from '@ton/core';
import { afterAll, afterEach, expect, it, onTestFinished } from 'vitest';
import { checkNetworkCommand } from '../../build/check-network/command';
import { API_KEYS, json, startDevnet } from '../devnet';
import { rulesVersion, withParameters } from '../devnet/chain/config';
import { isBroadcast } from '../support/requests';

const devnet = await startDevnet();
const KEYS = { TONAPI_API_KEY: API_KEYS.tonapi, TONCENTER_API_KEY: API_KEYS.toncenter.mainnet };
afterAll(() => devnet.close());
afterEach(() => {
  devnet.intercept();
  devnet.lag.catchUp();
});

async function check(args = ['mainnet'], env: Record<string, string> = KEYS) {
  devnet.requests.length = 0;
  const lines: string[] = [];
  const code = await checkNetworkCommand({ args, env, fetch: devnet.fetch, print: (line) => lines.push(line) });
  return { code, lines, problems: lines.filter((line) => /^\[(?!OK)/.test(line)) };
}

const starting = (...starts: string[]) => starts.map((start) => expect.stringContaining(start));

it.each([
  [[], 0],
  [['--help'], 0],
  [['moon'], 2],
  [['mainnet', 'testnet'], 2],
])('with %j only prints its usage', async (args, code) => {
  expect(await check(args)).toMatchObject({ code, lines: starting('Usage: npm run check:network') });
  expect(devnet.requests).toEqual([]);
});

it('passes on a healthy network, sends nothing, and prints no key or address', async () => {
  const { code, lines, problems } = await check([' Mainnet']);
  expect([code, problems, lines.length, lines.at(-1)]).toEqual([0, [], 14, 'The check found nothing wrong.']);
  expect(devnet.requests.filter(isBroadcast)).toEqual([]);
  expect(lines.join('\n')).not.toMatch(/devnet-|[\w-]{48}/);
});

it('names a refused key without quoting it, and still previews through the other service', async () => {
  const { code, lines, problems } = await check(['mainnet'], { ...KEYS, TONCENTER_API_KEY: 's3cret' });
  expect([code, problems]).toEqual([1, starting(...Array(5).fill('toncenter.com refused the API key'))]);
  expect(lines.join()).not.toContain('s3cret');
});

it('says which steps a failing tonapi takes with it', async () => {
  devnet.intercept(({ host }) => (host === 'tonapi.io' ? json({ error: 'internal' }, 500) : undefined));
  const { lines, problems } = await check();
  expect(problems).toEqual(
    starting(...Array(5).fill('tonapi.io answered with error 500'), '[Skipped] The two previews'),
  );
  expect(lines.at(-1)).toBe('5 steps failed.');
});

it('fails an endpoint of the other network, and a library that is not the one asked for', async () => {
  const other = Cell.EMPTY.toBoc().toString('hex');
  devnet.intercept(({ path }) => (path.includes('/libraries/') ? json({ boc: other }) : undefined));
  const env = { ...KEYS, TONCENTER_API_KEY: API_KEYS.toncenter.testnet, TONCENTER_ENDPOINT: 'testnet.toncenter.com' };
  expect((await check(['mainnet'], env)).problems).toEqual(
    starting('another network', '[Failed] tonapi: a code library'),
  );
});

it('reads the config’s contract on a network without USD₮', async () => {
  const testnet = await devnet.testnet();
  await testnet.blockchain.setShardAccount(testnet.usdtMaster, { lastTransactionLt: 0n, lastTransactionHash: 0n });
  await testnet.deploy({ code: Cell.EMPTY, address: Address.parse(`-1:${'5'.repeat(64)}`) });
  const { code, problems } = await check(['testnet'], { ...KEYS, TONCENTER_API_KEY: API_KEYS.toncenter.testnet });
  expect([code, problems]).toEqual([0, starting('[Skipped] toncenter: a code', '[Skipped] tonapi: a code')]);
});

it.each([
  ['toncenter-index', 'toncenter'],
  ['tonapi', 'tonapi'],
] as const)('warns when %s has stopped following the chain', async (part, service) => {
  await devnet.lag.freeze(part);
  devnet.passTime(90);
  const { problems } = await check();
  expect(problems).toEqual([expect.stringMatching(`${service}: the newest block in its index.*behind the network`)]);
});

it('warns of unknown rules, and of a node that is behind', async () => {
  const { servedConfig } = devnet.blockchain;
  onTestFinished(() => devnet.blockchain.setConfig(servedConfig));
  devnet.blockchain.setConfig(withParameters(servedConfig, { 8: rulesVersion(16) }));
  await devnet.lag.freeze('toncenter-node');
  devnet.passTime(90);
  const { code, problems } = await check();
  expect([code, problems]).toEqual([0, starting('version 16', 'behind the network', 'version 16')]);
});
