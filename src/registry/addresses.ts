import type { Network, RawAddress } from '../ton';
import { TON_DNS } from './collections';
import { DEDUST_FACTORY } from './dedust';
import type { ContractRole, KnownContract } from './known-contract';
import { STONFI_PTON, STONFI_ROUTERS } from './stonfi';

export const TONSTAKERS_POOL: RawAddress = '0:a45b17f28409229b78360e3290420f13e4fe20f90d7e2bf8c4ac6703259e22fa';
/** The hash of the code of its collections of payouts, of which each round has new ones. */
export const TONSTAKERS_PAYOUT_CODE = '06174e58f067ca46c87fa65efe574ea0becb217cda36e351f4a979370d720ee2';
/** That pool stakes whatever it is sent beyond exactly this, and returns nearly all of it. */
export const STAKE_GAS = 1_000_000_000n;

// From ton-blockchain/abis and tonkeeper/opentonapi (both MIT), and tonkeeper/ton-assets.
const MAINNET: [name: string, role: ContractRole, family: string, addresses: readonly RawAddress[]][] = [
  ['TON DNS', 'dns-collection', 'TON DNS', [TON_DNS]],
  [
    'Telegram Usernames',
    'dns-collection',
    'Telemint',
    ['0:80d78a35f955a14b679faa887ff4cd5bfc0f43b4a4eea2a7e6927f3701b273c2'],
  ],
  [
    'Anonymous Telegram Numbers',
    'nft-collection',
    'Telemint',
    ['0:0e41dc1dc3c9067ed24248580e12b3359818d83dee0304fabcf80845eafafdb2'],
  ],
  [
    'Getgems sale deployer',
    'sale-deployer',
    'Getgems',
    [
      '0:0816e9c02d110e790f7db3231b3bab12cccfc56b546c3c3e530684b4a9578a43',
      '0:61513017507c629555aee8610f1454b888c11531a4752f8bce35ace59088545f',
    ],
  ],
  ['Getgems marketplace', 'other', 'Getgems', ['0:584ee61b2dff0837116d0fcb5078d93964bcbe9c05fd6a141b1bfca5d6a43e18']],
  ['STON.fi router', 'dex', 'STON.fi', STONFI_ROUTERS],
  ['STON.fi pTON v1', 'jetton-master', 'STON.fi', [STONFI_PTON.v1]],
  ['STON.fi pTON v2', 'jetton-master', 'STON.fi', [STONFI_PTON.v2]],
  [
    'Omniston escrow',
    'dex',
    'Omniston',
    [
      '0:26361fa7cb81ae8058afdca9adc29431537ea6cf03b6524302be1372cee07d1c',
      '0:667d0669b79fba2b4252c42dfe8485dfadf1470c69ade92dcea4387ffbb518a6',
      '0:3349ddd903d5ff139df8f3f471855a86858de47cde9f992d108be5c58216e926',
      '0:1b589dd8d4780822f70cab5a6b1b56a79430b44f771994053b96e3d3e8b993a6',
      '0:4713df8361a3c2743ab60aa9f7e79193033cc34dda304b9d913d2fb22e621035',
    ],
  ],
  ['DeDust factory', 'dex', 'DeDust', [DEDUST_FACTORY]],
  [
    'DeDust vault',
    'dex',
    'DeDust',
    [
      '0:dae153a74d894bbc32748198cd626e4f5df4a69ad2fa56ce80fc2644b5708d20',
      '0:18aa8e2eed51747dae033c079b93883d941cad8f65459f2ee9cd7474b6b8ed5d',
    ],
  ],
  ['swap.coffee factory', 'dex', 'swap.coffee', ['0:2c7f6b033dfa28fb42239d103b97f809041f63ca8e33a9f086ff520508223f41']],
  ['swap.coffee vault', 'dex', 'swap.coffee', ['0:db2ea4ffce1c691118f41275c6da2aabd60ef53836ff5e873be11f11cd448494']],
  ['TONCO router', 'dex', 'TONCO', ['0:bffadd270a738531da7b13ba8fc403826c2586173f9ede9c316fab53bc59ac86']],
  [
    'TONCO wrapped coin',
    'jetton-master',
    'TONCO',
    ['0:949c4c66760c002800e2fa3d8a3ca4e1c90a9373b53ae7472033483bf14cd95e'],
  ],
  ['Bidask factory', 'dex', 'Bidask', ['0:2e05919a93d05d931b820bd81652c638126de3a20f78048e1e4735fedff06275']],
  ['Tonstakers pool', 'staking', 'Tonstakers', [TONSTAKERS_POOL]],
  ['Hipo treasury', 'staking', 'Hipo', ['0:8bc991cfe177bc7e9721433efa3befd199485a55cffd040a06c89af026b71bcf']],
  [
    'bemo pool',
    'jetton-master',
    'bemo',
    [
      '0:cd872fa7c5816052acdf5332260443faec9aacc8c21cca4d92e7f47034d11892',
      '0:92c4664f1ea6b74ed9ce0e031a9fc0843348dfe87a58faea27fcd31e1608caaa',
    ],
  ],
  [
    'TON Whales pool',
    'whales-pool',
    'TON Whales',
    [
      '0:58b49b50cd4dccf80236de014cf75b56ea46256e556d8de8f9f604bc3f7b89fd',
      '0:a90a3422830176eca439f3c56142ff639bf0d4b8bfd92d8dc709fffdc995b9fd',
      '0:c5be7c6ec80da880d3cea048f596ef7af14e0f3fcfc5cc97eb39652c8bfa3508',
      '0:3f71ce6d210e2168d6cc545503d5dd1b351b75ed2ef081612a7cfff111a4c008',
      '0:a44757069a7b04e393782b4a2d3e5e449f19d16a4986a9e25436e6b97e45a16a',
      '0:98e0ce936589ce327181425aa2fe7c9e6880752de0457c680fe2e5d0d555a16a',
      '0:00ff9fdd8b3b80d70e8ea734d262f5e1bd4c184c33535bf3190dd67408629e7a',
      '0:efbc198fdf051c8e85cf6358c77d3e3e7e06f6f788a65581f910774b9c029e7a',
      '0:e1197b5b47a7a3350b9c45ca32cf089a17629efb94fcadea6db22b99fe62e872',
      '0:e0e5386a435b7d7ab888bf61e41fa5d4894b3f59de1899765e1a99cfcf02e872',
    ],
  ],
  [
    'Storm Trade vault',
    'staking',
    'Storm Trade',
    [
      '0:f29d17a209e2bcc652916d802ba69e23cb366e17afad61f8453343b9ba53ace4',
      '0:e926764ff3d272c73ddeb836975c5521c025ad68e7919a25094e2de3198805f1',
      '0:33e9e84d7cbefff0d23b395875420e3a1ecb82e241692be89c7ea2bd27716b77',
      '0:06f3f073c255a49aa6fdcc89abf512638e065908b30e4173fd3d1d01d4f607bd',
    ],
  ],
  ['Ethena tsUSDe vault', 'staking', 'Ethena', ['0:a11ae0f5bb47bb2945871f915a621ff281c2d786c746da74873d71d6f2aaa7a5']],
  [
    'EVAA pool',
    'lending',
    'EVAA',
    [
      '0:bcad466a47fa565750729565253cd073ca24d856804499090c2100d95c809f9e',
      '0:9d21d5dfd6403fd8777d99b1b34850c43c0f8fc7e7adf2a4d61c45e0446a342b',
      '0:489595f65115a45c24a0dd0176309654fb00b95e40682f0c3e85d5a4d86dfb25',
      '0:0d511552ddf8413bd6e2be2837e22c89422f7b16131ba62be8d5a504012d8661',
    ],
  ],
  [
    'Affluent vault',
    'lending',
    'Affluent',
    [
      '0:f717b131feec418f112e6fc160783a186144886c0515c9e8426ff25288254bdf',
      '0:d79ad6edd7e5923f4d2d4a1e8de851fee255fb2db9eb8ce442966b66b99aa0e1',
      '0:06b609ebd46d170e294651170e077a54865f8ba3ffc9f936893f42b87b2f1cb9',
      '0:73488b620b5be90d411fb437960f28e032eb5fe8223399ed7a8339fd88d96896',
      '0:68c174edc434d230425bac821c63322f49767d5791d6d8ea368925b4721533a1',
      '0:edc50aa4808450411e615a5ad0c6224cb4bc23477ac460d5016c472f3c3c02b3',
      '0:0343a25c2b434cb8d339bb009c4bd6e3727d914ef731608663365848872c14ad',
    ],
  ],
  ['DAOLama vault', 'lending', 'DAOLama', ['0:a4793bce49307006d3f4e97d815fb4c78ff7655faecf8606111ae29f8d6b41f4']],
];

export function knownAddress(address: RawAddress, network: Network): KnownContract | undefined {
  const entry = network === 'mainnet' ? MAINNET.find(([, , , addresses]) => addresses.includes(address)) : undefined;
  return entry && { name: entry[0], role: entry[1], family: entry[2], trust: 'operated' };
}
