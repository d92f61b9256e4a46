import { LoupeError, msg } from '../../i18n';
import { type Area, bounded, type StoredRecord } from '../../storage';
import type { Core } from './core';
import { type Change, openRecords, type Records } from './records';

interface Staged {
  values: Record<string, unknown>;
  changes: Set<Change>;
}

type Task<Name extends keyof Records> = (records: Pick<Records, Name>) => Promise<void>;

/** Runs `task` on records that read the disk and keep to their budgets, and writes nothing. */
export async function rehearse<Name extends keyof Records>({ host, disk }: Core, task: Task<Name>): Promise<Staged> {
  const staged: Staged = { values: {}, changes: new Set() };
  const refuse = (): Promise<never> => Promise.reject(new Error('A change of several records cannot erase'));
  const overlay: Area = {
    get: async (key) => staged.values[key] ?? host.local.get(key),
    async set(key, value) {
      staged.values[key] = value;
    },
    remove: refuse,
    clear: refuse,
  };
  await task(openRecords({ ...disk, area: bounded(overlay, 'local') }, (change) => staged.changes.add(change)));
  return staged;
}

/** Nobody else reads or writes these records until `task` has ended. */
async function holding([record, ...rest]: StoredRecord<unknown>[], task: () => Promise<void>): Promise<void> {
  if (!record) return task();
  await record.update((value) => holding(rest, task).then(() => value));
}

/**
 * Changes several records in one write, so that no stop or failure leaves some of them changed. `task` must use only the
 * records that it is given: the core's own, and the vault, which reads the settings, would wait for it.
 */
export function changeTogether<Name extends keyof Records>(
  core: Core,
  names: readonly Name[],
  task: Task<Name>,
  changed: (change: Change) => void,
): Promise<void> {
  const held = names.map((name): StoredRecord<unknown> => core.records[name]);
  return holding(held, async () => {
    const { values, changes } = await rehearse(core, task);
    if (Object.keys(values).length === 0) return;
    await core.host.setAllLocal(values).catch((cause: unknown) => {
      throw new LoupeError('storage-write', msg('storage.writeFailed'), { cause });
    });
    for (const change of changes) changed(change);
  });
}
