import { Cell } from '@ton/core';
import { describe, expect, it, vi } from 'vitest';
import { checkService } from '../../../src/chain';
import { hashOf, toBoc } from '../../../src/ton';
import { address, FAULTS, json, library, memoryCache, SERVER_TIME, scripted, settled, useFakeClock } from './scripted';

useFakeClock();

const onlyTonapi = (reply: unknown) =>
  scripted(({ service }) => (service === 'tonapi' ? json(reply) : FAULTS['500']())).chain;

it('keeps every digit of a bare number above 2^53', async () => {
  const chain = onlyTonapi(
    `{"accounts":[{"address":"${address(1)}","status":"active","balance":9007199254740993,"last_transaction_lt":1}]}`,
  );
  expect(await settled(chain.accountStates([address(1)]))).toMatchObject([{ balance: 9007199254740993n }]);
});

it('reads the same stack from both services', async () => {
  const bytes = toBoc(library);
  const nested = [{ number: { number: '-5' } }, { slice: { bytes } }];
  const fromToncenter = [
    ['num', '0x0'],
    ['list', { elements: [] }],
    ['tuple', { elements: nested }],
  ];
  const fromTonapi = [
    { type: 'num', num: '0x' },
    { type: 'null' },
    {
      type: 'tuple',
      tuple: [
        { type: 'num', num: '-0x5' },
        { type: 'cell', cell: library.toBoc().toString('hex') },
      ],
    },
  ];
  const stack = [
    { type: 'int', value: 0n },
    { type: 'null' },
    {
      type: 'tuple',
      items: [
        { type: 'int', value: -5n },
        { type: 'cell', boc: bytes },
      ],
    },
  ];
  for (const chain of [
    scripted(() => json({ ok: true, result: { exit_code: 0, stack: fromToncenter } })).chain,
    onlyTonapi({ exit_code: 0, stack: fromTonapi }),
  ]) {
    expect(await settled(chain.runGetMethod(address(1), 'm', []))).toEqual({ exitCode: 0, stack });
  }
});

it('tells the time by the services’ clock, with one request while the device agrees', async () => {
  vi.setSystemTime((SERVER_TIME - 5) * 1000);
  const { chain, seen } = scripted();
  expect(await settled(chain.now())).toBe(SERVER_TIME);
  await vi.advanceTimersByTimeAsync(10_000);
  expect(await settled(chain.now())).toBe(SERVER_TIME + 10);
  expect(seen).toHaveLength(1);
});

it('asks tonapi the time when no reply carries it', async () => {
  const { chain } = scripted(() => new Response('{"accounts":[],"time":123}'));
  expect(await settled(chain.now())).toBe(123);
});

it('sends a key only in a header, and keeps it out of errors', async () => {
  const { chain, seen } = scripted(() => json({ error: 'no such key: s3cret' }, 500), { apiKey: ' s3cret\n' });
  await expect(settled(chain.config())).rejects.toSatisfy((error: Error) => !error.message.includes('s3cret'));
  expect(seen.map(({ init }) => init.headers)).toEqual([{ 'X-API-Key': 's3cret' }, { Authorization: 'Bearer s3cret' }]);
  expect(seen.filter(({ url, init }) => url.href.includes('s3cret') || init.redirect !== 'error')).toEqual([]);
});

describe('the cache', () => {
  it('outlives the service worker, and the config expires', async () => {
    const cache = memoryCache();
    async function requests() {
      const { chain, seen } = scripted(undefined, { cache });
      await settled(Promise.all([chain.config(), chain.config(), chain.libraries([hashOf(library)])]));
      return seen.length;
    }
    expect([await requests(), await requests()]).toEqual([2, 0]);
    await vi.advanceTimersByTimeAsync(7 * 3_600_000);
    expect(await requests()).toBe(1);
  });

  it('drops a library that does not have its hash, from a service or from storage', async () => {
    const hash = hashOf(library);
    const forged = toBoc(Cell.EMPTY);
    const lying = scripted(() => json({ ok: true, result: { result: [{ hash, data: forged }] } }));
    expect(await settled(lying.chain.libraries([hash]))).toEqual({});
    const cache = memoryCache(new Map([['chain/mainnet/libraries', { format: 1, libraries: { [hash]: forged } }]]));
    expect(await settled(scripted(undefined, { cache }).chain.libraries([hash]))).toEqual({ [hash]: toBoc(library) });
  });
});

describe('checkService', () => {
  it.each([
    'https://node.example',
    ' node.example/ ',
    'https://node.example/api/v2/jsonRPC',
    'HTTPS://NODE.example/api/v3/',
  ])('reads "%s" as the same endpoint', async (endpoint) => {
    const { fetch, seen } = scripted();
    await settled(checkService(fetch, 'mainnet', 'toncenter', { endpoint, apiKey: '' }));
    expect(seen[0].url.href).toBe('https://node.example/api/v2/getConfigAll');
  });

  it.each([
    ['http://node.example', '', undefined, 'must be a URL that starts with https'],
    ['not a url', '', undefined, 'must be a URL'],
    ['https://node.example/?api_key=1', '', undefined, 'its own field'],
    ['', 'ключ', undefined, 'only Latin letters'],
    ['', 'wrong', () => json({ error: 'bad token' }, 401), 'refused the API key'],
    ['https://node.example', '', FAULTS.HTML, 'does not answer as tonapi does'],
    ['https://node.example', '', FAULTS['an HTML 404'], 'does not answer as tonapi does'],
    ['https://node.example', '', FAULTS.silence, 'did not answer in time'],
  ])('explains endpoint "%s" with key "%s" (%#)', async (endpoint, apiKey, reply, words) => {
    const checked = checkService(scripted(reply).fetch, 'mainnet', 'tonapi', { endpoint, apiKey });
    await expect(settled(checked)).rejects.toThrow(words);
  });

  it.each(['tonapi', 'toncenter'] as const)('refuses a mainnet %s for testnet', async (service) => {
    const checked = checkService(scripted().fetch, 'testnet', service, { endpoint: 'node.example', apiKey: '' });
    await expect(settled(checked)).rejects.toThrow('another network');
  });
});
