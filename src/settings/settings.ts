import type { Language } from '../i18n';
import type { Network, RawAddress } from '../ton';

export type Service = 'tonapi' | 'toncenter';

/** Empty fields mean the public endpoint without a key. */
export interface ServiceSettings {
  endpoint: string;
  apiKey: string;
}

export interface Settings {
  language: Language | 'auto';
  /** ISO 4217, upper case. */
  currency: string;
  autoLockMinutes: number;
  /** Adds Loupe to the wallets list that a page fetches. */
  appearInPickers: boolean;
  /** Previews run on the device only. */
  privatePreviews: boolean;
  notifications: boolean;
  /** Shows testnet accounts. */
  developerMode: boolean;
  ipfsGateway: string;
  /** Where `tc://` links are answered. */
  bridgeUrl: string;
  services: Record<Network, Record<Service, ServiceSettings>>;
}

export interface Contact {
  name: string;
  address: RawAddress;
  network: Network;
}

const publicServices = { tonapi: { endpoint: '', apiKey: '' }, toncenter: { endpoint: '', apiKey: '' } };

export const DEFAULT_SETTINGS: Settings = {
  language: 'auto',
  currency: 'USD',
  autoLockMinutes: 15,
  appearInPickers: false,
  privatePreviews: false,
  notifications: true,
  developerMode: false,
  ipfsGateway: 'https://ipfs.io/ipfs/',
  bridgeUrl: 'https://bridge.tonapi.io/bridge',
  services: { mainnet: publicServices, testnet: publicServices },
};
