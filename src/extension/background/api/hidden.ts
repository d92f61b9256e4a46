import type { RawAddress } from '../../../ton';
import type { HiddenApi, HiddenAsset } from '../../api/hidden-api';
import type { Core } from '../core';
import type { Records, UnhiddenItems } from '../records';
import { changeTogether } from '../together';

const RECORDS = ['hidden', 'unhidden'] as const;

const itemsOf = (all: UnhiddenItems): RawAddress[] => Object.values(all).flat();

/** Without the exception for each item, or any for each collection. */
function without(all: UnhiddenItems, addresses: RawAddress[]): UnhiddenItems {
  const gone = new Set(addresses);
  if (![...Object.keys(all), ...itemsOf(all)].some((address) => gone.has(address))) return all;
  return Object.fromEntries(
    Object.entries(all)
      .map(([collection, items]): [RawAddress, RawAddress[]] => [collection, items.filter((item) => !gone.has(item))])
      .filter(([collection, items]) => !gone.has(collection) && items.length > 0),
  );
}

function withExceptions(all: UnhiddenItems, items: Required<HiddenAsset>[]): UnhiddenItems {
  const sets = new Map(Object.entries(all).map(([collection, kept]) => [collection, new Set(kept)]));
  for (const { address, collection } of items) sets.set(collection, (sets.get(collection) ?? new Set()).add(address));
  return Object.fromEntries([...sets].map(([collection, kept]) => [collection, [...kept]]));
}

export function hiddenApi(core: Core): HiddenApi {
  const { host, records } = core;

  // An item's own entry outranks its exception, so for one item a stop between the writes shows the old state or the new.
  async function change(
    { hidden, unhidden }: Pick<Records, (typeof RECORDS)[number]>,
    assets: HiddenAsset[],
    hide: boolean,
  ): Promise<void> {
    const addresses = new Set(assets.map(({ address }) => address));
    const staying = new Set(hide ? [] : (await hidden.read()).filter((address) => !addresses.has(address)));
    const isException = (asset: HiddenAsset): asset is Required<HiddenAsset> => staying.has(asset.collection ?? '');
    const exceptions = assets.filter(isException);
    const others = assets.filter((asset) => !isException(asset)).map(({ address }) => address);
    if (exceptions.length > 0) await unhidden.update((all) => withExceptions(all, exceptions));
    // Exceptions from an earlier hiding of a collection, which failed to be cleared away.
    else if (hide)
      await unhidden.update((all) =>
        without(
          all,
          others.filter((address) => address in all),
        ),
      );
    await hidden.update((all) => {
      const next = hide ? [...new Set([...all, ...addresses])] : all.filter((other) => !addresses.has(other));
      return next.length === all.length ? all : next;
    });
    // The change stands, so the caller must not hear that it failed.
    if (others.length > 0) await unhidden.update((all) => without(all, others)).catch(host.report);
  }

  return {
    hiddenAssets: records.hidden.read,
    unhiddenItems: async () => itemsOf(await records.unhidden.read()),
    setHidden: (address, hide, collection) => change(records, [{ address, collection }], hide),
    // One item may come back by its exception and another by losing its entry, so the two records change at once.
    setAllHidden: (assets, hide) =>
      changeTogether(
        core,
        RECORDS,
        (staged) => change(staged, assets, hide),
        () => host.announce('hidden'),
      ),
  };
}
