import type { Network, RawAddress } from '../ton';

export interface WellKnownCollection {
  address: RawAddress;
  name: string;
}

/** The collection of mainnet's `.ton` names. */
export const TON_DNS: RawAddress = '0:b774d95eb20543f186c06b371ab88ad704f7e256130caf96189368a7d0cb6ccf';

/** Mainnet only. The first three from ton-blockchain/abis (MIT); Telegram's gifts from tonkeeper/ton-assets. */
export const WELL_KNOWN_COLLECTIONS: readonly WellKnownCollection[] = [
  { address: TON_DNS, name: 'TON DNS Domains' },
  { address: '0:80d78a35f955a14b679faa887ff4cd5bfc0f43b4a4eea2a7e6927f3701b273c2', name: 'Telegram Usernames' },
  { address: '0:0e41dc1dc3c9067ed24248580e12b3359818d83dee0304fabcf80845eafafdb2', name: 'Anonymous Telegram Numbers' },
  { address: '0:46fa0e9a864014196a5e7d66f1f83ffdb10f2859bbf2ea9baeabbf14d9ce0d50', name: 'Plush Pepes' },
  { address: '0:fd8a466aeb13e02a3ce67411b41b44bcd11bd42636f0807acf6570ca73fc2c13', name: 'Durov’s Caps' },
  { address: '0:388b9f22b92f4351846d519f7bb19a399a791b898501a565d039eddd11409c3f', name: 'Precious Peaches' },
  { address: '0:b85c4ba5c5bd392dee6017a7ac32d0d64f95d9ead97394c05018db2a7dfc6974', name: 'Heart Lockets' },
  { address: '0:13b9419dbeb8cbbd3584e69a5514e542a94d9d9422d49ca4ecbb49f52589bd95', name: 'Scared Cats' },
  { address: '0:ab180f6c942a24b200fe3724438ed1f248a3744ecf24ea176e78991491965d0f', name: 'Signet Rings' },
  { address: '0:84f340259fc61f95d9d02f058cbce7e5a0b1a098f6347860c9cfdb9f1b7811ba', name: 'Loot Bags' },
  { address: '0:2ab45e6d64880d65a97cd0287374f32f64237c3846c909524f9ffd3134f82140', name: 'Gem Signets' },
];

export function wellKnownCollection(address: RawAddress, network: Network): WellKnownCollection | undefined {
  return network === 'mainnet' ? WELL_KNOWN_COLLECTIONS.find((each) => each.address === address) : undefined;
}
