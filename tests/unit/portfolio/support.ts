import { openNetwork } from '../../../src/chain';
import { createIndexer } from '../../../src/portfolio';
import { DEFAULT_SETTINGS } from '../../../src/settings';
import { watchedAccount } from '../../../src/wallet';
import { provenLimiters } from '../../support/access';

export const raw = (byte) => `0:${byte.repeat(32)}`;
export const hash = (byte) => byte.repeat(32);
export const ME = raw('11');
export const FRIEND = raw('22');
export const account = watchedAccount(ME, 'mainnet', 'Main');

export const token = (changes = {}) => ({
  master: raw('aa'),
  name: 'Test Dollar',
  symbol: 'TUSD',
  decimals: 6,
  trust: 'verified',
  ...changes,
});
export const holding = (changes = {}) => ({
  token: token(),
  wallet: raw('bb'),
  balance: 100_000_000n,
  mintless: false,
  ...changes,
});
export const nft = (changes = {}) => ({
  address: raw('cc'),
  name: 'Gem',
  attributes: [],
  trust: 'unverified',
  ...changes,
});

export const operation = (direction, asset, amount, changes = {}) => ({
  kind: direction === 'in' ? 'received' : 'sent',
  moves: [{ direction, asset, amount }],
  counterparty: { address: FRIEND, isWallet: true, scam: false },
  failed: false,
  ...changes,
});

export const item = (operations, changes = {}) => ({
  id: 'id',
  time: 1_700_000_000,
  status: 'confirmed',
  origin: 'indexed',
  scam: false,
  operations,
  booked: { hashes: [] },
  ...changes,
});

/** The real client and indexer, over a service that answers with `reply`'s JSON text or `Response`. */
export function indexerAnswering(reply) {
  const asked: URL[] = [];
  const { mainnet } = DEFAULT_SETTINGS.services;
  const access = openNetwork({
    network: 'mainnet',
    async fetch(url, init) {
      asked.push(new URL(url));
      const answer = reply(new URL(url), init?.body);
      return answer instanceof Response
        ? answer
        : new Response(typeof answer === 'string' ? answer : JSON.stringify(answer));
    },
    services: async () => ({ ...mainnet, tonapi: { endpoint: '', apiKey: 'key' } }),
    limiters: provenLimiters(),
    cache: { get: async () => undefined, set: async () => {}, remove: async () => {}, clear: async () => {} },
  });
  return { indexer: createIndexer(access), asked };
}
