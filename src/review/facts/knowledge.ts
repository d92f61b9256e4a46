import type { CustomContract } from '../../payloads';
import type { RawAddress } from '../../ton';

/** What the wallet knows without the network, for the request's own network. */
export interface Knowledge {
  ownAccounts: { name: string; address: RawAddress }[];
  /** `watchedOnly`: a watch-only account that was never saved as a contact. Anyone's address can be watched. */
  contacts: { name: string; address: RawAddress; watchedOnly?: boolean }[];
  /** Addresses the user has approved a transfer to, or has paid in the history that Loupe has loaded. Incoming transfers never add one. */
  pastRecipients: RawAddress[];
  /** Of the connected sites, oldest first. Absent when the user asks. */
  connectedHosts?: string[];
  customContracts: CustomContract[];
}
