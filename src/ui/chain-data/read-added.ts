import { chainOf } from '../../extension/platform';
import { loadOriginals } from '../../imitation';
import { markToken } from '../../portfolio';
import { type AddedToken, readAddedTokens } from '../../portfolio/added-tokens';
import type { RawAddress } from '../../ton';
import type { Account } from '../../wallet';
import { readCache, writeCache } from './cache';
import { addedKey, heldTokens, indexerOf } from './queries';

const MOST_CACHED = 250;

/** Reads these tokens from the chain, and keeps them beside the others that were read. */
export async function readAdded(
  account: Account,
  masters: RawAddress[],
  { currency, ipfsGateway }: { currency?: string; ipfsGateway: string },
): Promise<AddedToken[]> {
  const { network, address } = account;
  const key = addedKey(account, currency);
  const cached = (): AddedToken[] => readCache<AddedToken[]>(key)?.data ?? [];
  const found = await readAddedTokens(
    {
      network,
      owner: address,
      currency,
      chain: chainOf(network, 'normal'),
      indexer: indexerOf(network),
      source: { fetch: (url, init) => fetch(url, init), ipfsGateway },
      mark: async (token) => markToken(token, network, await loadOriginals(heldTokens(network))),
    },
    masters,
    cached(),
  );
  writeCache(key, [...found, ...cached().filter(({ master }) => !masters.includes(master))].slice(0, MOST_CACHED));
  return found;
}
