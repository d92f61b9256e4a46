import { sourcesOf } from '../../../build/messages';
import { msg } from '../../../src/i18n';
import type { Disk } from '../../../src/storage';
import { type OutboxStatus, outboxRecord, unsentRecord } from '../../../src/wallet';
import type { Harness } from '../../harness';

/** The English name of each status that a transfer can have. */
export const STATUSES = new Map(
  Object.entries(sourcesOf('en')).flatMap(([id, name]) => (/^status\.\w+$/.test(id) ? [[id.slice(7), name]] : [])),
);

/** Stores copies of the last transfer, ended in every way. Some ends take minutes or a second device to come about. */
export async function endLastTransferInEveryWay(loupe: Harness): Promise<void> {
  const page = await loupe.extensionPage();
  const area = {
    get: (key: string) => page.evaluate(async (key) => (await chrome.storage.local.get(key))[key], key),
    set: (key: string, value: unknown) => page.evaluate((items) => chrome.storage.local.set(items), { [key]: value }),
  };
  const disk = { area } as Disk;
  const last = (await outboxRecord(disk).read()).at(-1)!;
  const signed = [...STATUSES.keys()].filter((status) => !/pending|cancelled/.test(status)) as OutboxStatus[];
  await outboxRecord(disk).update((entries) => [
    ...signed.map((status) => ({ ...last, id: status, status, form: undefined, followed: false })),
    ...entries,
  ]);
  const end = { status: 'cancelled', reason: msg('ui.kit.failed') } as const;
  await unsentRecord(disk).update(() => [{ id: 'unsent', intent: last.intent, approvedAt: last.signedAt, end }]);
}
