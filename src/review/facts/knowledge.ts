import type { CustomContract } from '../../payloads';
import type { RawAddress } from '../../ton';

/** The part of one holding that a request loses. */
export interface LostShare {
  /** The holder and the asset, as a key. */
  holding: string;
  /** From 0 to 1, of what was held then. */
  share: number;
}

/** A site's transfer that the user approved a few minutes ago. */
export interface RecentApproval {
  host: string;
  loss: LostShare[];
}

/** A transfer of this account that was signed, and may yet land or may have. */
export interface UnsettledTransfer {
  seqno: number;
  /** By `paymentsOf`. */
  payments: string[];
  unverified: boolean;
}

/** What the wallet knows without the network, for the request's own network. */
export interface Knowledge {
  ownAccounts: { name: string; address: RawAddress }[];
  /** `watchedOnly`: a watch-only account that was never saved as a contact. Anyone's address can be watched. */
  contacts: { name: string; address: RawAddress; watchedOnly?: boolean; memo?: string }[];
  /** Addresses the user has approved a transfer to, or has paid in the history that Loupe has loaded. Incoming transfers never add one. */
  pastRecipients: RawAddress[];
  /** The history has been read from its start to this seqno, and `pastRecipients` has everyone that it sent to. */
  historySeqno?: number;
  /** Of this account, from any site, oldest first. */
  recentApprovals?: RecentApproval[];
  unsettled?: UnsettledTransfer[];
  /** Of the connected sites, oldest first. Absent when the user asks. */
  connectedHosts?: string[];
  customContracts: CustomContract[];
}
