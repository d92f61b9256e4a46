import { type Chain, chunked } from '../chain';
import { LoupeError, msg } from '../i18n';
import type { Indexer, Nft } from '../portfolio';
import { TON_DNS } from '../registry';
import { readTonName, type TonName } from '../tokens';
import type { Network, RawAddress } from '../ton';
import { holderOf } from './standing';

export type NameReader = Pick<Chain, 'accountStates' | 'now'>;

export interface HeldName extends TonName {
  /** A sale holds it for the account. It lapses all the same. */
  onSale: boolean;
}

export interface HeldNames {
  /** The first to lapse comes first. */
  names: HeldName[];
  /** Whether all that the index lists could be read. */
  complete: boolean;
}

/** As many as one request takes. One batch at a time leaves turns for the rest of the wallet. */
const BATCH = 128;

/** Only says where to look. Testnet's collection has other code, which Loupe does not know. */
export function mayBeName({ collection }: Nft, network: Network): boolean {
  return network === 'mainnet' && collection?.address === TON_DNS;
}

/** The real names among the addresses. `unread` counts those that have no state to judge by. */
export async function readNames(
  chain: NameReader,
  addresses: RawAddress[],
): Promise<{ names: TonName[]; unread: number }> {
  const names: TonName[] = [];
  let unread = 0;
  for (const some of chunked([...new Set(addresses)], BATCH)) {
    const states = await chain.accountStates(some);
    names.push(...states.flatMap((state) => readTonName(state) ?? []));
    unread += states.filter(({ data }) => !data).length;
  }
  return { names, unread };
}

/** Null for an imitation. */
export async function readName(chain: NameReader, address: RawAddress): Promise<TonName | null> {
  const { names, unread } = await readNames(chain, [address]);
  if (unread > 0) throw new LoupeError('name-unread', msg('names.noState'));
  return names[0] ?? null;
}

/** Those of the items that an index lists for an owner which the chain bears out. */
export async function heldNames(
  chain: NameReader,
  owner: RawAddress,
  listed: Awaited<ReturnType<Indexer['heldInCollection']>>,
): Promise<HeldNames> {
  const sales = new Map(listed.items.map(({ address, sale }) => [address, sale]));
  const { names, unread } = await readNames(chain, [...sales.keys()]);
  const now = await chain.now();
  const held = names.flatMap((name) => {
    const holder = holderOf(name, now);
    const onSale = holder !== undefined && holder === sales.get(name.address);
    return onSale || holder === owner ? { ...name, onSale } : [];
  });
  return {
    names: held.toSorted((first, second) => first.lapsesAt - second.lapsesAt),
    complete: listed.complete && unread === 0,
  };
}
