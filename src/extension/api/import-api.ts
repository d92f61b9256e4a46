import type { Text } from '../../i18n';
import type { PhraseScheme } from '../../keys';
import type { Network } from '../../ton';
import type { Account, WalletVersion } from '../../wallet';
import type { Funds, SearchCursor, SearchRound, WalletKind } from '../../wallet/discovery';

export interface FoundWallet {
  friendlyAddress: string;
  added: boolean;
  /** Absent when the services could not be asked. */
  funds?: Funds;
}

/** A wallet that a phrase could open. `index` is its account's number within the scheme. */
export type Candidate = FoundWallet &
  WalletKind & {
    scheme: PhraseScheme;
    index: number;
    /** Why the wallet, as it is now, does not take this phrase's key. */
    obstacle?: Text;
  };

/** Which of a phrase's wallets to add. A `Candidate` that Loupe supports is one. */
export interface WalletChoice {
  scheme: PhraseScheme;
  version: WalletVersion;
  index?: number;
  walletId?: number;
}

export interface TypedPhrase {
  /** Text as typed. */
  phrase: string;
  /** The phrase's own password, for one that was made with it. */
  phrasePassword?: string;
  network: Network;
}

export interface LedgerKey {
  index: number;
  /** Hex. */
  publicKey: string;
}

/** The part of `WalletApi` that brings keys in. `password` creates the vault, and is needed only for the first account. */
export interface ImportApi {
  /** 24 fresh words. Nothing is stored until `addPhrase`. */
  newPhrase(): Promise<string[]>;
  /** One round of the search for a phrase's wallets. Call it again with the round's `next`, while there is one. */
  searchPhrase(typed: TypedPhrase, cursor?: SearchCursor): Promise<SearchRound<Candidate>>;
  /** The wallets of every round. */
  findWallets(phrase: string, network: Network, phrasePassword?: string): Promise<Candidate[]>;
  /** The first wallet becomes active. */
  addPhrase(request: TypedPhrase & { wallets: WalletChoice[]; password?: string }): Promise<Account[]>;
  ledgerWallets(keys: LedgerKey[], network: Network): Promise<{ wallets: (LedgerKey & FoundWallet)[]; failure?: Text }>;
  /** `firstKey` is the public key of the device's account 0. */
  addLedger(request: { keys: LedgerKey[]; firstKey: string; network: Network; password?: string }): Promise<Account[]>;
}
