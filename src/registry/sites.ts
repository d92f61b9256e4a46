export interface WellKnownSite {
  /** Its subdomains belong to it too. */
  host: string;
  name: string;
}

/** Sites worth imitating, chosen from ton-studio/ton-labels (MIT). Being here does not make a site safe. */
export const WELL_KNOWN_SITES: readonly WellKnownSite[] = [
  // Exchanges on the chain, and launchpads
  { host: 'ston.fi', name: 'STON.fi' },
  { host: 'dedust.io', name: 'DeDust' },
  { host: 'swap.coffee', name: 'swap.coffee' },
  { host: 'tonco.io', name: 'TONCO' },
  { host: 'bidask.finance', name: 'Bidask' },
  { host: 'megaton.fi', name: 'Megaton' },
  { host: 'storm.tg', name: 'Storm Trade' },
  { host: 'tradoor.io', name: 'Tradoor' },
  { host: 'blum.io', name: 'Blum' },
  { host: 'gaspump.tg', name: 'GasPump' },
  { host: 'groypfi.io', name: 'GroypFi' },
  { host: 'torch.finance', name: 'Torch' },
  { host: 'thefiva.com', name: 'FIVA' },
  // Staking and lending
  { host: 'tonstakers.com', name: 'Tonstakers' },
  { host: 'hipo.finance', name: 'Hipo' },
  { host: 'bemo.fi', name: 'bemo' },
  { host: 'kton.io', name: 'KTON' },
  { host: 'stakee.org', name: 'Stakee' },
  { host: 'cygnus.finance', name: 'Cygnus' },
  { host: 'evaa.finance', name: 'EVAA' },
  { host: 'affluent.org', name: 'Affluent' },
  { host: 'daolama.co', name: 'DAOLama' },
  { host: 'ethena.fi', name: 'Ethena' },
  // Marketplaces
  { host: 'getgems.io', name: 'Getgems' },
  { host: 'fragment.com', name: 'Fragment' },
  { host: 'ton.diamonds', name: 'TON Diamonds' },
  { host: 'marketapp.ws', name: 'Marketapp' },
  { host: 'webdom.market', name: 'webdom' },
  { host: 'xrare.io', name: 'xRare' },
  { host: 'tonnel.network', name: 'Tonnel' },
  { host: 'bitrefill.com', name: 'Bitrefill' },
  // Bridges
  { host: 'layerzero.network', name: 'LayerZero' },
  { host: 'symbiosis.finance', name: 'Symbiosis' },
  { host: 'layerswap.io', name: 'Layerswap' },
  { host: 'orbiter.finance', name: 'Orbiter' },
  { host: 'rhino.fi', name: 'Rhino.fi' },
  { host: 'changenow.io', name: 'ChangeNOW' },
  // The network, issuers and wallets
  { host: 'ton.org', name: 'TON' },
  { host: 'tether.to', name: 'Tether' },
  { host: 'tonkeeper.com', name: 'Tonkeeper' },
  { host: 'mytonwallet.io', name: 'MyTonWallet' },
  { host: 'tonconsole.com', name: 'TON Console' },
  { host: 'wallet.tg', name: 'Wallet in Telegram' },
  { host: 'xrocket.tg', name: 'xRocket' },
  // Custodial exchanges
  { host: 'binance.com', name: 'Binance' },
  { host: 'bybit.com', name: 'Bybit' },
  { host: 'okx.com', name: 'OKX' },
  { host: 'kucoin.com', name: 'KuCoin' },
  { host: 'bitget.com', name: 'Bitget' },
  { host: 'mexc.com', name: 'MEXC' },
  { host: 'coinbase.com', name: 'Coinbase' },
  { host: 'kraken.com', name: 'Kraken' },
  { host: 'bitfinex.com', name: 'Bitfinex' },
  { host: 'moonpay.com', name: 'MoonPay' },
  { host: 'mercuryo.io', name: 'Mercuryo' },
];
