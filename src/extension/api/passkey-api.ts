import type { NewPasskey, PasskeyCredential } from '../../keys';

/** The part of `WalletApi` for the one passkey that may unlock beside the password. A page runs the browser's prompts. */
export interface PasskeyApi {
  /** Answers while locked. */
  passkey(): Promise<PasskeyCredential | null>;
  /** `secret` is the passkey's PRF result, as base64. It unlocks only by decrypting the master key. */
  unlockWithPasskey(secret: string): Promise<void>;
  /** Replaces any other. */
  setPasskey(password: string, passkey: NewPasskey): Promise<void>;
  removePasskey(password: string): Promise<void>;
}
