import type { AccountLabel, Chain, Trace } from '../chain';
import type { RawAddress } from '../ton';
import type { TransferIntent } from '../wallet';
import type { ConfigNotes } from './config-notes';
import type { Effects } from './effects';
import { nothingHappens } from './effects-of';
import { walletRefusalText } from './exit-codes';

export type StateReader = Pick<Chain, 'accountStates' | 'runGetMethod'>;

export interface Preview {
  effects: Effects;
  /** Absent when the wallet refuses the message; `effects.failures` says why. */
  trace?: Trace;
}

export interface TonapiPreview extends Preview {
  labels: Record<RawAddress, AccountLabel>;
  coinPrice?: number;
}

export interface Rerun extends Required<Preview> {
  partial: boolean;
}

export interface DevicePreview extends Preview, ConfigNotes {
  /** The run was cut short, so more may happen than it shows. It is no ground for a disagreement. */
  partial: boolean;
  /** The chain as the run left it. */
  after: StateReader;
  /** Runs it again with other random seeds and later times. Gives the runs in which assets move differently. */
  otherOutcomes(): Promise<Rerun[]>;
}

export function refusedPreview(intent: TransferIntent, exitCode?: number): Preview {
  return { effects: nothingHappens(intent, walletRefusalText(exitCode), exitCode) };
}
