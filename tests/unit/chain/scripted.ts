import { beginCell, Dictionary } from '@ton/core';
import { afterEach, beforeEach, vi } from 'vitest';
import { openNetwork } from '../../../src/chain';
import { DEFAULT_SETTINGS } from '../../../src/settings';
import type { Area } from '../../../src/storage';
import { hashOf, toBoc } from '../../../src/ton';

export interface Seen {
  service: 'tonapi' | 'toncenter';
  url: URL;
  init: RequestInit;
  at: number;
}

export type Script = (request: Seen) => Response | Promise<Response> | undefined;

export const address = (number: number) => `0:${number.toString(16).padStart(64, 'a')}`;
export const library = beginCell().storeUint(7, 32).endCell();
export const SERVER_TIME = 1_800_000_000;

export function configFor(globalId: number) {
  const parameters = Dictionary.empty(Dictionary.Keys.Int(32), Dictionary.Values.Cell());
  parameters.set(19, beginCell().storeInt(globalId, 32).endCell());
  return beginCell().storeDictDirect(parameters).endCell();
}

export function json(body: unknown, status = 200) {
  const headers = { date: new Date(SERVER_TIME * 1000).toUTCString() };
  return new Response(typeof body === 'string' ? body : JSON.stringify(body), { status, headers });
}

export const FAULTS: Record<string, () => Response | Promise<Response>> = {
  '429': () => json({ error: 'rate limit: limit for ip' }, 429),
  '500': () => json({ error: 'internal' }, 500),
  HTML: () => new Response('<html>Just a moment…</html>'),
  'an HTML 404': () => new Response('<html>Not found</html>', { status: 404 }),
  'truncated JSON': () => json('{"ok":true,"accounts":[{"addr'),
  silence: () => new Promise(() => {}),
  'a reply that stalls': () => new Response(new ReadableStream()),
  'no connection': () => Promise.reject(new TypeError('Failed to fetch')),
};

function healthy({ url: { pathname: path } }: Seen) {
  const account = { address: address(1), status: 'active', balance: '5', last_transaction_lt: '9' };
  const config = configFor(-239);
  const ok = (result: object) => json({ ok: true, result });
  if (/accountStates|_bulk/.test(path)) return json({ accounts: [account] });
  if (path.endsWith('getAddressInformation')) {
    return ok({ state: 'active', balance: '5', last_transaction_id: { lt: '9' }, sync_utime: SERVER_TIME });
  }
  if (path.endsWith(`/blockchain/accounts/${account.address}`)) return json(account);
  if (path.endsWith('getConfigAll')) return ok({ config: { bytes: toBoc(config) } });
  if (path.endsWith('/config')) {
    return json({ raw: beginCell().storeUint(0, 256).storeRef(config).endCell().toBoc().toString('hex') });
  }
  if (path.endsWith('getLibraries')) return ok({ result: [{ hash: hashOf(library), data: toBoc(library) }] });
  if (path.includes('/libraries/')) return json({ boc: library.toBoc().toString('hex') });
  if (path.endsWith('runGetMethod')) return ok({ exit_code: 0, stack: [['num', '0x2a']] });
  if (path.includes('/methods/')) return json({ exit_code: 0, stack: [{ type: 'num', num: '0x2a' }] });
  if (path.endsWith('sendBoc')) return ok({});
  if (path.endsWith('/message')) return json('');
  if (path.endsWith('/traces')) return json({ traces: [] });
  if (path.endsWith('/transactions')) return json({ transactions: [] });
  return json({ error: 'entity not found' }, 404);
}

export function memoryCache(values = new Map<string, unknown>()): Area {
  return {
    get: async (key) => values.get(key),
    set: async (key, value) => void values.set(key, value),
    remove: async (key) => void values.delete(key),
    clear: async () => values.clear(),
  };
}

/** Both services, answering well unless the script says otherwise. */
export function scripted(
  script: Script = () => undefined,
  { apiKey = '', cache = memoryCache(), session = memoryCache(), privately = false } = {},
) {
  const seen: Seen[] = [];
  const start = performance.now();
  const fetch = async (url: string, init: RequestInit = {}) => {
    const service = url.includes('tonapi') ? 'tonapi' : 'toncenter';
    const request: Seen = { service, url: new URL(url), init, at: performance.now() - start };
    seen.push(request);
    return script(request) ?? healthy(request);
  };
  const settings = { ...DEFAULT_SETTINGS.services.mainnet.tonapi, apiKey };
  const services = async () => ({ tonapi: settings, toncenter: settings });
  const access = openNetwork({ network: 'mainnet', fetch, services, cache, session, isPrivate: async () => privately });
  return { access, chain: access.chain('urgent'), seen, fetch };
}

export function useFakeClock() {
  beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date', 'performance'] }));
  afterEach(() => void vi.useRealTimers());
}

/** Moves the fake clock on until the promise settles, letting replies be read at each step. */
export async function settled<Value>(promise: Promise<Value>): Promise<Value> {
  let done = false;
  void Promise.allSettled([promise]).then(() => {
    done = true;
  });
  while (!done) {
    for (let turn = 0; turn < 6; turn++) await new Promise(setImmediate);
    if (!done) await vi.advanceTimersToNextTimerAsync();
  }
  return promise;
}
