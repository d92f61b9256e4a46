import { coinPictureUrl } from './web';

const listed = (name: string, universalUrl: string, bridgeUrl: string) => ({
  app_name: name.toLowerCase(),
  name,
  image: coinPictureUrl(name),
  about_url: new URL(universalUrl).origin,
  universal_url: universalUrl,
  bridge: [{ type: 'sse', url: bridgeUrl }],
  platforms: ['ios', 'android', 'chrome', 'firefox', 'macos', 'windows', 'linux'],
  features: [
    { name: 'SendTransaction', maxMessages: 255, extraCurrencySupported: true },
    { name: 'SignData', types: ['text', 'binary', 'cell'] },
  ],
});

/** The public list has no Loupe in it. */
export const WALLETS_LIST = [
  listed('Tonkeeper', 'https://app.tonkeeper.com/ton-connect', 'https://bridge.tonapi.io/bridge'),
  listed('MyTonWallet', 'https://connect.mytonwallet.org', 'https://tonconnectbridge.mytonwallet.org/bridge/'),
  listed('Tonhub', 'https://tonhub.com/ton-connect', 'https://connect.tonhubapi.com/tonconnect'),
];

export function isWalletsListUrl({ host, pathname }: URL): boolean {
  if (host === 'config.ton.org') return pathname === '/wallets-v2.json';
  return (
    host === 'raw.githubusercontent.com' && /^\/ton-blockchain\/wallets-list\/main\/wallets.*\.json$/.test(pathname)
  );
}
