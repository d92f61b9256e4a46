import { LoupeError, msg, type Text } from '../i18n';
import type { Area } from './area';
import { type Budget, type RecordKey, rowOf, type Store } from './budgets';
import { roomFor, storedBytes } from './bytes';
import { withCachesGivingWay } from './giving-way';
import { withOverflow } from './overflow';

/** No entry is this small but a host's name, so such growth is a change to what is there, such as a new name. */
const SMALL_CHANGE = 64;
/** The end of a budget that is left for small changes. */
const MARGIN = 2_000;

const TITLES: Record<string, Text> = {
  vault: msg('keys.vaultTitle'),
  accounts: msg('wallet.accountsTitle'),
  settings: msg('settings.settingsTitle'),
  contracts: msg('background.contractsTitle'),
  hidden: msg('background.hiddenTitle'),
  unhidden: msg('background.hiddenTitle'),
  tokens: msg('background.tokensTitle'),
  sites: msg('connect.sitesTitle'),
  batches: msg('batch.recordTitle'),
  contacts: msg('settings.contactsTitle'),
};

function noRoomIn(name: string): LoupeError {
  const title = TITLES[name];
  return new LoupeError('storage-budget', title ? msg('storage.full', { title }) : msg('storage.noRoom'));
}

/** For an addition that must be refused before the step that cannot fail: throws if `bytes` in all would be. */
export function checkRoom(key: RecordKey, bytes: number): void {
  if (bytes > roomFor(key) - MARGIN) throw noRoomIn(key);
}

function isAllowed({ bytes, kind }: Budget, before: number, after: number): boolean {
  if (after <= before) return true;
  if (kind === 'made' && after - before > SMALL_CHANGE) return after <= bytes - MARGIN;
  // Only an older release can have left a record over its budget, and it has to go on working.
  return after <= bytes || before > bytes;
}

/** Holds every write to its key's budget. `spare` takes records that the browser has no room for. */
export function bounded(raw: Area, store: Store, spare?: Area): Area {
  const yielding = withCachesGivingWay(raw, store);
  const area = spare ? withOverflow(yielding, spare) : yielding;
  return {
    ...area,
    async set(key, value) {
      const row = rowOf(store, key);
      if (!row) throw new Error(`No budget for the key ${key}`);
      const [name, budget] = row;
      const after = storedBytes(store, key, value);
      const isNearlyFull = budget.kind !== 'cache' && after > budget.bytes - MARGIN;
      if (isNearlyFull) {
        // What is saved from a damaged record is first written beside it, as `key~1`.
        const before = storedBytes(store, key, (await area.get(key)) ?? (await area.get(name)));
        if (!isAllowed(budget, before, after)) throw noRoomIn(name);
      }
      await area.set(key, value);
    },
  };
}
