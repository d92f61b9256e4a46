import { type Area, createMutex, decode, encode } from '../storage';
import type { Network, RawAddress } from '../ton';
import type { KeptToken } from './chain';

/** Each has its code, so these are most of what is stored. */
export const MAX_KEPT_JETTONS = 64;
export const MAX_KEPT_NFTS = 256;
const MAX_CELL_CHARACTERS = 6_000;

interface Kept {
  tokens: KeptToken[];
  /** When a prefetch last began, in the device's milliseconds. */
  prefetchedAt?: number;
}

export interface KeptTokens {
  read(owner: RawAddress): Promise<Kept>;
  /** Adds to what is known of each token. The oldest make room. */
  keep(owner: RawAddress, tokens: KeptToken[], prefetchedAt?: number): Promise<void>;
}

function merged(fresh: KeptToken[], older: KeptToken[]): KeptToken[] {
  const known = new Map(older.map((token) => [token.address, token]));
  const updated = fresh.map((token) => {
    const isLarge = (token.state?.code.length ?? 0) + (token.state?.data.length ?? 0) > MAX_CELL_CHARACTERS;
    const before = known.get(token.address);
    known.delete(token.address);
    return { ...token, state: isLarge ? undefined : (token.state ?? before?.state) };
  });
  const all = [...updated, ...known.values()];
  return [
    ...all.filter(({ kind }) => kind === 'jetton').slice(0, MAX_KEPT_JETTONS),
    ...all.filter(({ kind }) => kind === 'nft').slice(0, MAX_KEPT_NFTS),
  ];
}

/** Without an area, or with one that fails, nothing is kept, which costs only time. */
export function openKeptTokens(area: Area | undefined, network: Network): KeptTokens {
  const mutex = createMutex();
  const keyOf = (owner: RawAddress): string => `chain/tokens/${network}/${owner}`;

  async function load(owner: RawAddress): Promise<Kept> {
    const stored = await area?.get(keyOf(owner)).catch(() => undefined);
    return typeof stored === 'string' ? (decode(stored) as Kept) : { tokens: [] };
  }

  return {
    read: (owner) => mutex(() => load(owner)),
    keep: (owner, tokens, prefetchedAt) =>
      mutex(async () => {
        const before = await load(owner);
        const kept: Kept = { tokens: merged(tokens, before.tokens), prefetchedAt: prefetchedAt ?? before.prefetchedAt };
        await area?.set(keyOf(owner), encode(kept)).catch(() => undefined);
      }),
  };
}
