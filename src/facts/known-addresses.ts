import type { Network, RawAddress } from '../ton';

export interface KnownAddress {
  name: string;
  /** The protocol whose messages this contract is known to honour, in lower case. */
  protocol?: string;
}

export const DNS_COLLECTIONS: readonly RawAddress[] = [
  '0:b774d95eb20543f186c06b371ab88ad704f7e256130caf96189368a7d0cb6ccf',
  '0:80d78a35f955a14b679faa887ff4cd5bfc0f43b4a4eea2a7e6927f3701b273c2',
];

const MAINNET: Record<RawAddress, KnownAddress> = {
  '0:779dcc815138d9500e449c5291e7f12738c23d575b5310000f6a253bd607384e': { name: 'STON.fi router', protocol: 'stonfi' },
  '0:dae153a74d894bbc32748198cd626e4f5df4a69ad2fa56ce80fc2644b5708d20': { name: 'DeDust vault', protocol: 'dedust' },
  '0:a45b17f28409229b78360e3290420f13e4fe20f90d7e2bf8c4ac6703259e22fa': {
    name: 'Tonstakers pool',
    protocol: 'tonstakers',
  },
  '0:0816e9c02d110e790f7db3231b3bab12cccfc56b546c3c3e530684b4a9578a43': {
    name: 'Getgems sale deployer',
    protocol: 'getgems',
  },
};

export function knownAddress(address: RawAddress, network: Network): KnownAddress | undefined {
  return network === 'mainnet' ? MAINNET[address] : undefined;
}
