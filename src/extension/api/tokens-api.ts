import type { TokenChoice } from '../../portfolio';
import type { Network, RawAddress } from '../../ton';

export interface TokensApi {
  /** Oldest first. */
  tokenChoices(): Promise<TokenChoice[]>;
  /** Removing a token also unpins it. */
  setTokenAdded(network: Network, master: RawAddress, added: boolean): Promise<void>;
  setTokenPinned(network: Network, master: RawAddress, pinned: boolean): Promise<void>;
}
