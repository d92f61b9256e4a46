import type { AccountLabel, Chain, Trace } from '../chain';
import type { Text } from '../i18n';
import type { RawAddress } from '../ton';
import type { TransferIntent } from '../wallet';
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
}

export interface DevicePreview extends Preview {
  /** The run was cut short, so more may happen than it shows. It is no ground for a disagreement. */
  partial: boolean;
  /** Says that the network's rules are newer than the emulator. A difference from tonapi may be only that. */
  newerConfig?: Text;
  /** The chain as the run left it. */
  after: StateReader;
  /** Runs it again with other random seeds and later times. True if assets then move differently. */
  varies(): Promise<boolean>;
}

export function refusedPreview(intent: TransferIntent, exitCode?: number): Preview {
  return { effects: nothingHappens(intent, walletRefusalText(exitCode), exitCode) };
}
