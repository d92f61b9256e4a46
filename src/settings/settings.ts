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
  /** Masks what the user owns in the wallet's screens and notifications, and never in a review. */
  hideBalances: boolean;
  /** Adds Loupe to the wallets list that a page fetches. */
  appearInPickers: boolean;
  /** Previews run on the device only. */
  privatePreviews: boolean;
  /** Off, Loupe works from toncenter alone. */
  useTonapi: boolean;
  notifications: boolean;
  /** The background then keeps asking the services about the accounts. */
  paymentNotifications: boolean;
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
  /** What an exchange needs as the comment of every payment to this address. */
  memo?: string;
}

/** For notifications of payments. Each costs a request in every round. */
export const WATCHED_ACCOUNTS = 10;

export const AUTO_LOCK_MINUTES = [1, 5, 15, 30, 60, 240];
export const CURRENCIES = 'USD EUR RUB AED BRL BYN CAD CHF CNY GBP IDR ILS INR JPY KRW KZT TRY UAH UZS'.split(' ');

const publicServices = { tonapi: { endpoint: '', apiKey: '' }, toncenter: { endpoint: '', apiKey: '' } };

export const DEFAULT_SETTINGS: Settings = {
  language: 'auto',
  currency: 'USD',
  autoLockMinutes: 15,
  hideBalances: false,
  appearInPickers: false,
  privatePreviews: false,
  useTonapi: true,
  notifications: true,
  paymentNotifications: false,
  developerMode: false,
  ipfsGateway: 'https://ipfs.io/ipfs/',
  bridgeUrl: 'https://bridge.tonapi.io/bridge',
  services: { mainnet: publicServices, testnet: publicServices },
};
