import * as v from 'valibot';
import { type Area, BUDGETS, storedBytes } from '../storage';
import { type Boc, hashOf, type Network, toBoc } from '../ton';
import { type NetworkConfig, readConfig } from './config';
import { wireBoc, wireCell } from './wire';

const CONFIG_LIFETIME_MS = 6 * 3_600_000;
const WRAPPING_BYTES = 200;

const storedConfig = v.variant('format', [
  // Format 1 holds the config as it was served, which the emulator may be unable to read.
  v.object({ format: v.literal(1), savedAt: v.number(), config: v.object({ whole: wireBoc }) }),
  v.object({
    format: v.literal(2),
    savedAt: v.number(),
    config: v.object({
      whole: v.string(),
      slim: v.string(),
      version: v.number(),
      unread: v.array(v.number()),
      limits: v.object({
        libraryLoads: v.optional(v.number()),
        sent: v.optional(v.object({ bits: v.number(), cells: v.number() })),
      }),
    }),
  }),
]);
const storedLibraries = v.object({ format: v.literal(1), libraries: v.record(v.string(), v.string()) });

export interface Caches {
  config(fetchConfig: () => Promise<NetworkConfig>): Promise<NetworkConfig>;
  libraries(
    hashes: string[],
    fetchLibraries: (hashes: string[]) => Promise<Record<string, Boc>>,
  ): Promise<Record<string, Boc>>;
}

/** Storage that is full or damaged costs a request, never the read itself. */
export function openCaches(area: Area, network: Network): Caches {
  async function load<Stored>(name: string, schema: v.GenericSchema<unknown, Stored>): Promise<Stored | undefined> {
    const parsed = v.safeParse(schema, await area.get(`chain/${network}/${name}`).catch(warn));
    return parsed.success ? parsed.output : undefined;
  }
  const save = (name: string, value: object): Promise<void> => area.set(`chain/${network}/${name}`, value).catch(warn);
  const loadLibraries = async (): Promise<Record<string, Boc>> =>
    (await load('libraries', storedLibraries))?.libraries ?? {};

  return {
    async config(fetchConfig) {
      const stored = await load('config', storedConfig);
      const recent = stored && Math.abs(Date.now() - stored.savedAt) < CONFIG_LIFETIME_MS ? stored : undefined;
      if (recent?.format === 2) return recent.config;
      const config = recent ? readConfig(recent.config.whole) : await fetchConfig();
      await save('config', { format: 2, savedAt: recent?.savedAt ?? Date.now(), config });
      return config;
    },
    async libraries(hashes, fetchLibraries) {
      const known = matching(hashes, await loadLibraries());
      const missing = [...new Set(hashes)].filter((hash) => !known[hash]);
      if (missing.length === 0) return known;
      const fetched = matching(missing, await fetchLibraries(missing));
      const room = BUDGETS.local[`chain/${network}/libraries`].bytes;
      await save('libraries', {
        format: 1,
        libraries: firstThatFit({ ...known, ...fetched }, await loadLibraries(), room),
      });
      return { ...known, ...fetched };
    },
  };
}

function warn(error: unknown): undefined {
  console.warn('The chain cache is not available', error);
}

function matching(hashes: string[], libraries: Record<string, Boc>): Record<string, Boc> {
  return Object.fromEntries(
    hashes.flatMap((hash) => {
      const parsed = v.safeParse(wireCell, libraries[hash]);
      return parsed.success && hashOf(parsed.output) === hash ? [[hash, toBoc(parsed.output)]] : [];
    }),
  );
}

function firstThatFit(recent: Record<string, Boc>, older: Record<string, Boc>, room: number): Record<string, Boc> {
  let left = room - WRAPPING_BYTES;
  const entries = [...Object.entries(recent), ...Object.entries(older).filter(([hash]) => !recent[hash])];
  return Object.fromEntries(
    entries.filter(([hash, boc]) => {
      left -= storedBytes('local', hash, boc);
      return left >= 0;
    }),
  );
}
