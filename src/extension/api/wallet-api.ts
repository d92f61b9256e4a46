import type { Approval, Notice } from '../../approvals';
import type { BatchRequest } from '../../batch';
import type { Chain, Precedence } from '../../chain';
import type { Estimate, RelayerConfig } from '../../gasless';
import type { Text } from '../../i18n';
import type { CustomContract } from '../../payloads';
import type { Knowledge, LostShare, Review } from '../../review';
import type { Contact, Service, ServiceSettings, Settings } from '../../settings';
import type { Boc, EncryptedText, Network, RawAddress } from '../../ton';
import type {
  Account,
  OutboxEntry,
  OutgoingMessage,
  Spender,
  TransferIntent,
  UnsentTransfer,
  WalletVersion,
} from '../../wallet';
import type { BackupApi } from './backup-api';
import type { BatchApi } from './batch-api';
import type { HiddenApi } from './hidden-api';
import type { ImportApi } from './import-api';
import type { LedgerApi } from './ledger-api';
import type { PasskeyApi } from './passkey-api';
import type { RequestsApi } from './requests-api';
import type { RescueApi } from './rescue-api';
import type { TokensApi } from './tokens-api';

export type WalletState =
  /** Stored data is damaged or from a newer Loupe. It is left untouched. */
  | { status: 'unreadable'; reason: Text }
  | {
      status: 'empty' | 'locked' | 'unlocked';
      /** Testnet accounts are listed only in developer mode. */
      accounts: Account[];
      activeAccountId?: string;
      settings: Settings;
    };

export interface ConnectedSite {
  id: string;
  host: string;
  name: string;
  iconUrl: string;
  via: 'page' | 'link';
  accountId: string;
  /** Unix seconds. */
  connectedAt: number;
}

/** What the approval window shows. */
export interface ApprovalQueue {
  count: number;
  notices: Notice[];
  /** The forms whose request has not been approved yet. */
  forms: string[];
  /** The oldest request, with its review from the bytes alone. */
  current?: { approval: Approval; review: Review; knowledge: Knowledge };
  /** A request came over the HTTP bridge, and can be read only after unlocking. */
  sealed: boolean;
  /** The oldest of those, which `reject` takes too. */
  firstSealed?: { id: string; host?: string };
}

export interface OwnTransfer extends Pick<TransferIntent, 'messages' | 'removeSpender' | 'validUntil' | 'gasless'> {
  /** For a multisig: which of the user's accounts acts for it. */
  signerId?: string;
  /** For a multisig: an order of its to approve; `messages` is then empty. */
  approveOrder?: RawAddress;
  /** The messages are a list that the user made, of any length. Each part that fits a signature has its own review. */
  inParts?: true;
  /** The same, and each message is a row that is never paid twice. */
  batch?: BatchRequest;
}

/** What the background does for the extension's own pages, and for nobody else. Failures are `LoupeError`s. */
export interface WalletApi
  extends BackupApi,
    BatchApi,
    HiddenApi,
    ImportApi,
    LedgerApi,
    PasskeyApi,
    RequestsApi,
    RescueApi,
    TokensApi {
  state(): Promise<WalletState>;
  unlock(password: string): Promise<void>;
  lock(): Promise<void>;
  /** The user did something: puts off the auto-lock. */
  touch(): Promise<void>;
  changePassword(current: string, next: string): Promise<void>;
  /** Erases everything. Works while locked or unreadable. */
  reset(): Promise<void>;

  /** Another version or network for the key of an existing account. */
  addVersion(accountId: string, version: WalletVersion, network: Network): Promise<Account>;
  /** `password` creates the vault, and is needed only for the first account. */
  addWatched(address: RawAddress, network: Network, name: string, password?: string): Promise<Account>;
  /** Refuses an address that the chain does not show to be a multisig v2. One that was watched keeps its name. */
  addMultisig(address: RawAddress, network: Network, name: string): Promise<Account>;
  selectAccount(accountId: string): Promise<void>;
  renameAccount(accountId: string, name: string): Promise<void>;
  /** Disconnects its sites, and erases its phrase if no other account uses it. */
  removeAccount(accountId: string): Promise<void>;
  /** The other accounts that use its phrase, testnet ones too. */
  phraseSiblings(accountId: string): Promise<Account[]>;
  revealPhrase(accountId: string, password: string): Promise<string[]>;
  spenders(accountId: string): Promise<Spender[]>;
  /** Why its wallet would take no transfer now: a changed key, or code that the network lacks. */
  obstacle(accountId: string): Promise<Text | null>;

  updateSettings(changes: Partial<Omit<Settings, 'services'>>): Promise<void>;
  /** Tries the endpoint and key first, and saves only what works. */
  saveService(network: Network, service: Service, settings: ServiceSettings): Promise<void>;
  contacts(): Promise<Contact[]>;
  /** Replaces a contact with the same address and network, and `edited`. Refuses another contact's name. */
  saveContact(contact: Contact, edited?: Pick<Contact, 'address' | 'network'>): Promise<void>;
  removeContact(address: RawAddress, network: Network): Promise<void>;
  customContracts(): Promise<CustomContract[]>;
  /** The page checks the file first: the TL-B parser is too heavy for the background. */
  saveCustomContract(contract: CustomContract): Promise<void>;
  removeCustomContract(id: string): Promise<void>;

  sites(): Promise<ConnectedSite[]>;
  disconnectSite(siteId: string): Promise<void>;
  blockedHosts(): Promise<string[]>;
  /** Also disconnects it and rejects what it has queued. `unlessShared` refuses a host such as `github.io`. */
  blockHost(host: string, options?: { unlessShared?: boolean }): Promise<void>;
  unblockHost(host: string): Promise<void>;
  /** A `tc://` or universal link. Resolves once the request is in the approval window. */
  connectByLink(link: string): Promise<void>;

  approvalQueue(): Promise<ApprovalQueue>;
  /** Resolves once the decision is recorded; progress shows in `approvalQueue`. `accountId` is for a connect. */
  approve(decision: { id: string; intentHash: string; accountId?: string; loss?: LostShare[] }): Promise<void>;
  reject(id: string): Promise<void>;
  rejectAll(): Promise<void>;
  /** Blocks the site behind a queued request. */
  blockRequester(id: string): Promise<void>;
  dismissNotice(id: string): Promise<void>;
  /**
   * Puts the user's own transfer through the same review as a site's. `form` names one filling-in of one form: its
   * new request replaces its earlier one, unless that has been approved.
   */
  requestTransfer(accountId: string, transfer: OwnTransfer, form?: string): Promise<void>;
  /** Takes back a form's request that has not been approved. Returns whether there was one. */
  withdrawTransfer(form: string): Promise<boolean>;
  /** The body for a comment that only the account and the recipient can read. Refuses a recipient that could not. */
  encryptComment(accountId: string, recipient: RawAddress, text: string): Promise<Boc>;
  decryptComment(accountId: string, comment: EncryptedText): Promise<string>;
  relayerConfig(network: Network): Promise<RelayerConfig>;
  relayerEstimate(accountId: string, master: RawAddress, message: OutgoingMessage): Promise<Estimate>;
  /** Newest first. A multisig's are what the user's wallets sent for it. */
  outbox(accountId: string): Promise<OutboxEntry[]>;
  /** Approved and never signed, or still waiting their turn. Newest first. */
  unsentTransfers(accountId: string): Promise<UnsentTransfer[]>;

  /** One `Indexer` or `HistoryIndexer` call through the background's limiters. */
  indexer(network: Network, method: string, args: unknown[]): Promise<unknown>;
  /** One `ServiceReader` call through the background's limiters. */
  readService(network: Network, service: Service, method: string, args: unknown[]): Promise<unknown>;
  /** One `Chain` call through the background's limiters. */
  chain(network: Network, priority: Precedence, method: keyof Chain, args: unknown[]): Promise<unknown>;
}

/** What the background announces as changed; a page then asks again. */
export type Topic =
  'state' | 'sites' | 'contacts' | 'contracts' | 'approvals' | 'outbox' | 'hidden' | 'tokens' | 'requests' | 'batches';
