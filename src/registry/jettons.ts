import { type Network, type RawAddress, USDT } from '../ton';

export interface WellKnownJetton {
  master: RawAddress;
  symbol: string;
  name: string;
  /** Absent where no source states it: the token's own metadata then decides. */
  decimals?: number;
  /** Other symbols that it goes by, or did. */
  aliases?: string[];
}

export const USDT_MASTER: RawAddress = USDT.master;
/** The hash of the library that is the code of its jetton wallets. */
export const USDT_WALLET_LIBRARY = '8f452d7a4dfd74066b682365177259ed05734435be76b5fd4bd5d8af2b7c3d68';
export const TSTON_MASTER: RawAddress = '0:bdf3fa8098d129b54b4f73b5bac5d1e1fd91eb054169c3916dfc8ccd536d1000';

/** Mainnet only. From Ledger's TON app (Apache-2.0), ton-connect/kit (MIT) and tonkeeper/ton-assets. */
export const WELL_KNOWN_JETTONS: readonly WellKnownJetton[] = [
  {
    master: USDT_MASTER,
    symbol: 'USD₮',
    name: 'Tether USD',
    decimals: USDT.decimals,
    aliases: ['USDT'],
  },
  {
    master: '0:2f956143c461769579baef2e32cc2d7bc18283f40d20bb03e432cd603ac33ffc',
    symbol: 'NOT',
    name: 'Notcoin',
    decimals: 9,
  },
  {
    master: '0:afc49cb8786f21c87045b19ede78fc6b46c51048513f8e9a6d44060199c1bf0c',
    symbol: 'DOGS',
    name: 'Dogs',
    decimals: 9,
  },
  {
    master: '0:3690254dc15b2297610cda60744a45f2b710aa4234b89adb630e99d79b01bd4f',
    symbol: 'STON',
    name: 'STON',
    decimals: 9,
  },
  {
    master: TSTON_MASTER,
    symbol: 'tsTON',
    name: 'Tonstakers TON',
    decimals: 9,
  },
  {
    master: '0:744a8c6e183c79aa356dd0ffdb3c80857967452c1995a291e18e07ecd2afb0b1',
    symbol: 'wsTON',
    name: 'Ton Whales liquid staking token',
    decimals: 9,
  },
  {
    master: '0:cf76af318c0872b58a9f1925fc29c156211782b9fb01f56760d292e56123bf87',
    symbol: 'hGRAM',
    name: 'Hipo Staked GRAM',
    decimals: 9,
    aliases: ['hTON'],
  },
  {
    master: '0:cd872fa7c5816052acdf5332260443faec9aacc8c21cca4d92e7f47034d11892',
    symbol: 'stGRAM',
    name: 'Staked GRAM',
    decimals: 9,
    aliases: ['stTON'],
  },
  {
    master: '0:aa0ba121449feda569e02b12fa755d24e834a7454aecf4649590b6df742aac8f',
    symbol: 'STAKED',
    name: 'Staked TON',
    decimals: 9,
  },
  {
    master: '0:fe72f474373e97032441bdb873f9a6d3ad10bab08e6dbc7befa5e42b695f5400',
    symbol: 'CATI',
    name: 'Catizen',
    decimals: 9,
  },
  {
    master: '0:78cd9bac1ec6d4daf5533ea8e19689083a8899844742313ef4dc2584ce14cea3',
    symbol: 'X',
    name: 'X Empire',
    decimals: 9,
  },
  {
    master: '0:65aac9b5e380eae928db3c8e238d9bc0d61a9320fdc2bc7a2f6c87d6fedf9208',
    symbol: 'DUST',
    name: 'DeDust',
    decimals: 9,
  },
  {
    master: '0:09f2e59dec406ab26a5259a45d7ff23ef11f3e5c7c21de0b0d2a1cbe52b76b3d',
    symbol: 'HMSTR',
    name: 'Hamster Kombat',
    decimals: 9,
  },
  {
    master: '0:6ca2c99c66b0fa1478a303ba9618bc39c28fda1fc50de37e618bddf98c9fd24c',
    symbol: 'STORM',
    name: 'STORM',
    decimals: 9,
  },
  {
    master: '0:6e2215cd36459ff405bd9a234635348efee159db77a37c85ab89e5e07b97fbdf',
    symbol: 'KTON',
    name: 'KTON',
    decimals: 9,
  },
  {
    master: '0:729c13b6df2c07cbf0a06ab63d34af454f3d320ec1bcd8fb5c6d24d0806a17c2',
    symbol: 'jUSDT',
    name: 'jUSDT',
    decimals: 6,
  },
  {
    master: '0:7e30fc2b7751ba58a3642f3fd59d5e96a810ddd78d8a310bfe8353bef10500df',
    symbol: 'jUSDC',
    name: 'jUSDC',
    decimals: 6,
  },
  {
    master: '0:dc064187982e294dfdf8c771a6d395ef7a93b9c3ad0337167e5d3e08ebe5061b',
    symbol: 'jWBTC',
    name: 'jWBTC',
    decimals: 8,
  },
  { master: '0:086fa2a675f74347b08dd4606a549b8fdb98829cb282bc1949d3b12fbaed9dcc', symbol: 'USDe', name: 'Ethena USDe' },
  {
    master: '0:d0e545323c7acb7102653c073377f7e3c67f122eb94d430a250739f109d4a57d',
    symbol: 'tsUSDe',
    name: 'Ethena tsUSDe',
  },
  {
    master: '0:3547f2ee4022c794c80ea354b81bb63b5b571dd05ac091b035d19abbadd74ac6',
    symbol: 'XAUt0',
    name: 'Tether Gold',
  },
  {
    master: '0:89ec04b13a423a5ace4187c27be1765b457f3ceb58c5813653e360d7bfbd7e50',
    symbol: 'tgUSD',
    name: 'Telegram USD',
  },
  { master: '0:ae3e6d351e576276e439e7168117fd64696fd6014cb90c77b2f2cbaacd4fcc00', symbol: 'MAJOR', name: 'Major' },
  { master: '0:78db4c90b19a1b19ccb45580df48a1e91b6410970fa3d5ffed3eed49e3cf08ff', symbol: 'PX', name: 'Not Pixel' },
];

export function wellKnownJetton(master: RawAddress, network: Network): WellKnownJetton | undefined {
  return network === 'mainnet' ? WELL_KNOWN_JETTONS.find((jetton) => jetton.master === master) : undefined;
}
