import type { Network, RawAddress } from '../ton';
import type { ContractRole, KnownContract } from './payload';

/** Mainnet tokens whose symbols counterfeits borrow. */
export const WELL_KNOWN_JETTONS: readonly { master: RawAddress; symbol: string; decimals: number }[] = [
  { master: '0:b113a994b5024a16719f69139328eb759596c38a25f59028b146fecdc3621dfe', symbol: 'USD₮', decimals: 6 },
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
