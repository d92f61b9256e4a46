import type { Network, RawAddress } from '../ton';
import type { ContractRole, KnownContract } from './payload';

/** Mainnet tokens whose symbols counterfeits borrow. */
export const WELL_KNOWN_JETTONS: readonly { master: RawAddress; symbol: string; decimals: number }[] = [
  { master: '0:b113a994b5024a16719f69139328eb759596c38a25f59028b146fecdc3621dfe', symbol: 'USD₮', decimals: 6 },
  { master: '0:2f956143c461769579baef2e32cc2d7bc18283f40d20bb03e432cd603ac33ffc', symbol: 'NOT', decimals: 9 },
  { master: '0:afc49cb8786f21c87045b19ede78fc6b46c51048513f8e9a6d44060199c1bf0c', symbol: 'DOGS', decimals: 9 },
  { master: '0:3690254dc15b2297610cda60744a45f2b710aa4234b89adb630e99d79b01bd4f', symbol: 'STON', decimals: 9 },
  { master: '0:bdf3fa8098d129b54b4f73b5bac5d1e1fd91eb054169c3916dfc8ccd536d1000', symbol: 'tsTON', decimals: 9 },
];

const MAINNET: [address: RawAddress, name: string, role: ContractRole, family: string][] = [
  ['0:b774d95eb20543f186c06b371ab88ad704f7e256130caf96189368a7d0cb6ccf', 'TON DNS', 'dns-collection', 'TON DNS'],
  [
    '0:80d78a35f955a14b679faa887ff4cd5bfc0f43b4a4eea2a7e6927f3701b273c2',
    'Telegram Usernames',
    'dns-collection',
    'Telemint',
  ],
  ['0:779dcc815138d9500e449c5291e7f12738c23d575b5310000f6a253bd607384e', 'STON.fi router', 'dex', 'STON.fi'],
  ['0:8cdc1d7640ad5ee326527fc1ad0514f468b30dc84b0173f0e155f451b4e11f7c', 'STON.fi pTON v1', 'jetton-master', 'STON.fi'],
  ['0:671963027f7f85659ab55b821671688601cdcf1ee674fc7fbbb1a776a18d34a3', 'STON.fi pTON v2', 'jetton-master', 'STON.fi'],
  ['0:5f0564fb5f604783db57031ce1cf668a88d4d4d6da6de4db222b4b920d6fd800', 'DeDust factory', 'dex', 'DeDust'],
  ['0:dae153a74d894bbc32748198cd626e4f5df4a69ad2fa56ce80fc2644b5708d20', 'DeDust vault', 'dex', 'DeDust'],
  ['0:a45b17f28409229b78360e3290420f13e4fe20f90d7e2bf8c4ac6703259e22fa', 'Tonstakers pool', 'staking', 'Tonstakers'],
  [
    '0:0816e9c02d110e790f7db3231b3bab12cccfc56b546c3c3e530684b4a9578a43',
    'Getgems sale deployer',
    'sale-deployer',
    'Getgems',
  ],
];

export function knownAddress(address: RawAddress, network: Network): KnownContract | undefined {
  const entry = network === 'mainnet' ? MAINNET.find(([known]) => known === address) : undefined;
  return entry && { name: entry[1], role: entry[2], family: entry[3] };
}
