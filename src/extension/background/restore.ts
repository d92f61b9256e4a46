import { checkContents } from '../../backup/check';
import { type Contents, contentsFrom, differences, PARTS, shaped } from '../../backup/contents';
import { LoupeError, msg } from '../../i18n';
import { sha256 } from '../../ton';
import type { AccountList } from '../../wallet';
import type { BackupApi, Restore } from '../api/backup-api';
import type { AccountStore } from './account-store';
import { addTo, BACKED_UP, type BackedUp, contentsOf } from './backup-records';
import type { Core } from './core';
import type { Change } from './records';
import { changeTogether, rehearse } from './together';

export async function readContents(records: BackedUp): ReturnType<BackupApi['backupContents']> {
  const contents = await contentsOf(records);
  return { contents, revision: sha256(JSON.stringify(contents)).toString('hex') };
}

/** A preview offers nothing that fails here. */
async function checked(chosen: Contents): Promise<Contents> {
  const given = shaped(chosen);
  if (!given) throw new LoupeError('backup-value', msg('backup.badValue'));
  const { contents, leftOut } = await checkContents(given);
  if (leftOut[0]) throw new LoupeError('backup-value', leftOut[0].reason);
  return contents;
}

export async function restore(
  core: Core,
  accountStore: AccountStore,
  { revision, password, ...request }: Restore,
  changed: (change: Change) => void,
): Promise<void> {
  const chosen = await checked(request.chosen);

  async function apply(list: AccountList, records: BackedUp): Promise<void> {
    // A note that could not be cleared away would later take back part of the restore.
    await records.accounts.update((stored) => (stored.undo ? list : stored));
    const current = await readContents(records);
    const missing = contentsFrom((part) => differences(part, chosen, current.contents).map(({ item }) => item));
    // The same call comes again if the worker stopped before answering it.
    if (PARTS.every((part) => missing[part].length === 0)) return;
    if (current.revision !== revision) throw new LoupeError('backup-stale', msg('backup.stale'));
    await addTo(records, missing);
  }

  // Exclusively, which also keeps a reset out.
  await accountStore.change(async (list) => {
    const task = (records: BackedUp): Promise<void> => apply(list, records);
    const newPassword = await accountStore.passwordForNewVault(list, password);
    if (newPassword !== undefined) {
      if (chosen.accounts.length === 0) throw new LoupeError('no-wallet', msg('background.noWalletChosen'));
      // A restore that is going to be refused must not leave a vault behind.
      await rehearse(core, task);
      await core.vault.create(newPassword);
    }
    await changeTogether(core, BACKED_UP, task, changed);
  });
}
