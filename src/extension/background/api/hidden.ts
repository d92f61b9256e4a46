import type { RawAddress } from '../../../ton';
import type { HiddenApi } from '../../api/hidden-api';
import type { Host } from '../../platform';
import type { Records, UnhiddenItems } from '../records';

const itemsOf = (all: UnhiddenItems): RawAddress[] => Object.values(all).flat();

/** Without the exception for an item, or any for a collection. */
function without(all: UnhiddenItems, address: RawAddress): UnhiddenItems {
  if (!(address in all || itemsOf(all).includes(address))) return all;
  return Object.fromEntries(
    Object.entries(all)
      .map(([collection, items]): [RawAddress, RawAddress[]] => [collection, items.filter((item) => item !== address)])
      .filter(([collection, items]) => collection !== address && items.length > 0),
  );
}

export function hiddenApi(records: Records, report: Host['report']): HiddenApi {
  return {
    hiddenAssets: records.hidden.read,
    unhiddenItems: async () => itemsOf(await records.unhidden.read()),

    // An item's own entry outranks its exception, so a stop between the two writes shows the old state or the new.
    async setHidden(address, hidden, collection) {
      const isException = !hidden && collection && (await records.hidden.read()).includes(collection);
      if (isException)
        await records.unhidden.update((all) => ({ ...all, [collection]: [...new Set(all[collection]).add(address)] }));
      // Exceptions from an earlier hiding of this collection, which failed to be cleared away.
      else if (hidden) await records.unhidden.update((all) => (address in all ? without(all, address) : all));
      await records.hidden.update((all) => {
        if (all.includes(address) === hidden) return all;
        return hidden ? [...all, address] : all.filter((other) => other !== address);
      });
      // The change stands, so the caller must not hear that it failed.
      if (!isException) await records.unhidden.update((all) => without(all, address)).catch(report);
    },
  };
}
