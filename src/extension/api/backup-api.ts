import type { Contents } from '../../backup';

export interface Restore {
  chosen: Contents;
  /** Of the contents that the user saw it compared with. */
  revision: string;
  /** For the vault, when these are the first accounts. */
  password?: string;
}

/** The page encrypts and decrypts the file, so its password never leaves that page. */
export interface BackupApi {
  /** What a backup made now would hold. `revision` changes whenever that does. */
  backupContents(): Promise<{ contents: Contents; revision: string }>;
  /** Stores all of it, in one write, or nothing. Fails with `backup-stale` if the revision is no longer the wallet's. */
  restoreBackup(restore: Restore): Promise<void>;
}
