import { type Backup, type Change, contentsOfChanges, planRestore } from '../../backup';
import { wallet } from '../../extension/platform';
import { hasCode } from '../../i18n';

/** What the user is looking at. */
export interface Preview {
  backup: Backup;
  changes: Change[];
  /** Ids of changes. */
  ticked: ReadonlySet<string>;
  /** It was drawn up again, because the wallet had changed under it. */
  isRedone?: boolean;
}

async function compare(backup: Backup): Promise<{ changes: Change[]; revision: string }> {
  const { contents, revision } = await wallet.backupContents();
  return { changes: await planRestore(backup.contents, contents), revision };
}

export async function previewOf(backup: Backup): Promise<Preview> {
  const { changes } = await compare(backup);
  return { backup, changes, ticked: new Set(changes.flatMap(({ id, optIn }) => (optIn ? [] : id))) };
}

export const chosenIn = ({ changes, ticked }: Preview): Change[] => changes.filter(({ id }) => ticked.has(id));

/**
 * Restores what is ticked. If any of that would no longer do just what was shown, restores nothing and returns a new
 * preview, in which the changes that differ are not ticked.
 */
export async function restoreTicked(preview: Preview, password?: string): Promise<Preview | undefined> {
  const { changes, revision } = await compare(preview.backup);
  const ticked = new Set(chosenIn(preview).map(({ id }) => id));
  const fresh = { ...preview, changes, ticked, isRedone: true };
  const chosen = chosenIn(fresh);
  if (chosen.length !== ticked.size) return fresh;
  try {
    await wallet.restoreBackup({ chosen: contentsOfChanges(chosen), revision, password });
    return undefined;
  } catch (error) {
    if (!hasCode(error, 'backup-stale')) throw error;
    return { ...fresh, changes: (await compare(preview.backup)).changes };
  }
}
