import { sourcesOf } from '../../../build/messages';
import type { Disk } from '../../../src/storage';
import { type OutboxEntry, type OutboxStatus, outboxRecord } from '../../../src/wallet';
import type { Harness } from '../../harness';
import { atStage } from '../../support/at-stage';

/** The English name of each status that a transfer can have. */
export const STATUSES = new Map(
  Object.entries(sourcesOf('en')).flatMap(([id, name]) => (/^status\.\w+$/.test(id) ? [[id.slice(7), name]] : [])),
);

async function cancelOneBehind({ intent }: OutboxEntry, { wallet }: Harness): Promise<void> {
  await wallet.requestTransfer(intent.account.id, { messages: intent.messages });
  await wallet.approve((await atStage(wallet, 'review')).approval);
  await wallet.reject((await atStage(wallet, 'waiting')).approval.id);
}

/** Stores copies of the pending transfer, ended in every way. Some ends take minutes or a second device to come about. */
export async function endLastTransferInEveryWay(loupe: Harness): Promise<void> {
  const page = await loupe.extensionPage();
  const area = {
    get: (key: string) => page.evaluate(async (key) => (await chrome.storage.local.get(key))[key], key),
    set: (key: string, value: unknown) => page.evaluate((items) => chrome.storage.local.set(items), { [key]: value }),
  };
  const disk = { area } as Disk;
  const last = (await outboxRecord(disk).read()).at(-1)!;
  await cancelOneBehind(last, loupe);
  const signed = [...STATUSES.keys()].filter((status) => !/pending|cancelled/.test(status)) as OutboxStatus[];
  await outboxRecord(disk).update((entries) => [
    ...signed.map((status) => ({ ...last, id: status, status, form: undefined, followed: false })),
    ...entries,
  ]);
}
