import type { DeviceInfo, Feature } from '@tonconnect/protocol';
import { version } from '../../package.json';

// This file ships in the page script: it imports nothing that runs.

export const PROTOCOL_VERSION = 2;
export const BRIDGE_KEY = 'loupe';
export const LISTED_BRIDGE = 'https://bridge.tonapi.io/bridge';

const ICON =
  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 64 64'%3E%3Crect width='64' height='64' rx='15' fill='%230b6351'/%3E%3Cg fill='none' stroke='%23fff'%3E%3Ccircle cx='29' cy='29' r='17' stroke-width='5'/%3E%3Cpath d='m43 43 8 8' stroke-width='7' stroke-linecap='round'/%3E%3C/g%3E%3Cpath d='M24 21h10l5 6-10 12-10-12z' fill='%23f3c969'/%3E%3C/svg%3E";

/** What an account can sign. */
interface Offer {
  maxMessages: number;
  extraCurrencies: boolean;
  data: boolean;
  relaying: boolean;
}

/** Without an argument, the most that any account can do. */
export function features(
  offer: Offer = { maxMessages: 255, extraCurrencies: true, data: true, relaying: true },
): Feature[] {
  const transfers = {
    maxMessages: offer.maxMessages,
    extraCurrencySupported: offer.extraCurrencies,
    itemTypes: ['ton' as const, 'jetton' as const, 'nft' as const],
  };
  const data: Feature = { name: 'SignData', types: ['text', 'binary', 'cell'] };
  return [
    'SendTransaction',
    { name: 'SendTransaction', ...transfers },
    ...(offer.data ? [data] : []),
    ...(offer.relaying ? [{ name: 'SignMessage' as const, ...transfers }] : []),
    { name: 'EmbeddedRequest' },
  ];
}

export function deviceInfo(offered: Feature[] = features()): DeviceInfo {
  return {
    platform: 'browser',
    appName: BRIDGE_KEY,
    appVersion: version,
    maxProtocolVersion: PROTOCOL_VERSION,
    features: offered,
  };
}

export interface WalletInfo {
  name: string;
  app_name: string;
  image: string;
  about_url: string;
  platforms: string[];
  features: Feature[];
}

export function walletInfo(): WalletInfo {
  return {
    name: 'Loupe',
    app_name: BRIDGE_KEY,
    image: ICON,
    about_url: 'https://ton.org/wallets',
    platforms: ['chrome', 'firefox'],
    features: features(),
  };
}

/** Loupe's entry in the format of `ton-blockchain/wallets-list`. */
export function listEntry(info: WalletInfo): object {
  return {
    ...info,
    features: info.features.filter((feature) => typeof feature !== 'string'),
    universal_url: `tc://?wallet=${BRIDGE_KEY}`,
    bridge: [
      { type: 'js', key: BRIDGE_KEY },
      { type: 'sse', url: LISTED_BRIDGE },
    ],
  };
}
