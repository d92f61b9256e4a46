import type { CustomContract } from '../payloads';
import type { RawAddress } from '../ton';

/** What the wallet knows without the network, for the request's own network. */
export interface Knowledge {
  ownAccounts: { name: string; address: RawAddress }[];
  contacts: { name: string; address: RawAddress }[];
  /** Addresses the user has approved a transfer to, or has paid in the history that Loupe has loaded. Incoming transfers never add one. */
  pastRecipients: RawAddress[];
  customContracts: CustomContract[];
}
