import type { WalletContract } from './contract';
import { v3r1, v3r2, v4r2, v5r1 } from './standard';
import { telegram } from './telegram';
import type { WalletVersion } from './versions';

export {
  type Identity,
  type RequestTerms,
  type Sign,
  type Spenders,
  signatureFirst,
  type WalletContract,
} from './contract';

/** Everything else asks a row what its wallet can do, and never goes by the version's name. */
export const WALLET_CONTRACTS: Readonly<Record<WalletVersion, WalletContract>> = {
  v5r1,
  v4r2,
  v3r2,
  v3r1,
  Telegram: telegram,
};
