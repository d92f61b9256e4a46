import { decode } from '../../storage';
import type { WalletState } from './wallet-api';

export const SNAPSHOT_KEY = 'snapshot';

/** The unlocked wallet's state, in memory-only storage, where a page can read it while the service worker is stopped. */
export interface Snapshot {
  state: WalletState;
  /** The auto-lock's deadline, in milliseconds. */
  until: number;
}

/** The state in what is stored under `SNAPSHOT_KEY`, for as long as it may be shown. */
export function stateInSnapshot(stored: unknown, now: number): WalletState | undefined {
  const snapshot = typeof stored === 'string' ? (decode(stored) as Snapshot) : undefined;
  if (snapshot?.state.status !== 'unlocked') return undefined;
  // The alarm that erases it does not ring while the computer sleeps, nor in time once the clock has been set back.
  const left = snapshot.until - now;
  return left > 0 && left <= snapshot.state.settings.autoLockMinutes * 60_000 ? snapshot.state : undefined;
}
