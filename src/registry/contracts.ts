import { type Cell, CellType } from '@ton/core';
import { hashOf } from '../ton';
import type { ContractRole, KnownContract } from './known-contract';

const FAMILIES: Partial<Record<ContractRole, string>> = {
  wallet: 'Wallet',
  multisig: 'Multisig',
  'multisig-order': 'Multisig',
  vesting: 'Vesting',
  'nominator-pool': 'Nominator pool',
  'nft-item': 'NFT',
  'nft-collection': 'NFT',
  'nft-sale': 'Getgems',
  'nft-auction': 'Getgems',
  'nft-offer': 'Getgems',
  'sale-deployer': 'Getgems',
  'jetton-master': 'Jetton',
  'jetton-wallet': 'Jetton',
};

// A code is open unless it is marked as fixed. Among tokens' contracts, the open ones are wallets that an admin can lock
// or empty, as Tether's, and items that run auctions of their own, as names do.
// Hashes as listed by tonkeeper/tongo (MIT).
const CODES: Record<string, [role: ContractRole, name: string, trust?: 'fixed']> = {
  '6e5d667fa6efa8187c6d029efd4015601232fd2e36c291dbc346dedab6dc8024': ['nft-offer', 'Getgems offer v1'],
  '6b95a6418b9c9d2359045d1e7559b8d549ae0e506f24caab58fa30c8fb1feb86': ['nft-sale', 'Getgems fixed-price sale v4'],
  '24221fa571e542e055c77bedfdbf527c7af460cfdc7f344c450787b4cfa1eb4d': ['nft-sale', 'Getgems fixed-price sale v3'],
  deb53b6c5765c1e6cd238bf47bc5e83ba596bdcc04b0b84cd50ab1e474a08f31: ['nft-sale', 'Getgems fixed-price sale v3'],
  '32050dfac44f64866bcc86f2cd9e1305fe9dcadb3959c002237cfb0902d44323': ['nft-sale', 'Getgems fixed-price sale v3'],
  '8278f4c5233de6fbedc969af519344a7a9bffc544856dba986a95c0bcf8571c9': ['nft-sale', 'Getgems fixed-price sale v2'],
  '1bd9c5a39bffb7a0f341588b5dd92b813a842bf65ef14109382200ceaf8f72df': ['nft-auction', 'Getgems auction v3'],
  '6668872fa79705443ffd47523e8e9ea9f76ab99f9a0b59d27de8f81a1c27b9d4': ['nft-auction', 'Getgems auction v2'],
  ce5a78534eaaa6ceed8dafd486d076eb60a9b0d6dbfb53676f662649c0689956: ['nft-auction', 'Getgems auction v4'],
  '4c9123828682fa6f43797ab41732bca890cae01766e0674100250516e0bf8d42': ['nft-item', 'NFT item', 'fixed'],
  beb0683ebeb8927fe9fc8ec0a18bc7dd17899689825a121eab46c5a3a860d0ce: ['jetton-wallet', 'Jetton wallet', 'fixed'],
  '8d28ea421b77e805fea52acf335296499f03aec8e9fd21ddb5f2564aa65c48de': ['jetton-wallet', 'Jetton wallet', 'fixed'],
  '89468f02c78e570802e39979c8516fc38df07ea76a48357e0536f2ba7b3ee37b': ['jetton-wallet', 'Jetton wallet'],
  e9aa0c02aafd5b38a295cc489019882439cf35c9738cc6dbeece4403dd066a5a: ['jetton-wallet', 'Jetton wallet'],
  a0cfc2c48aee16a271f2cfc0b7382d81756cecb1017d077faaab3bb602f6868c: ['wallet', 'Wallet v1r1'],
  d4902fcc9fad74698fa8e353220a68da0dcf72e32bcb2eb9ee04217c17d3062c: ['wallet', 'Wallet v1r2'],
  '587cc789eff1c84f46ec3797e45fc809a14ff5ae24f1e0c7a6a99cc9dc9061ff': ['wallet', 'Wallet v1r3'],
  '5c9a5e68c108e18721a07c42f9956bfb39ad77ec6d624b60c576ec88eee65329': ['wallet', 'Wallet v2r1'],
  fe9530d3243853083ef2ef0b4c2908c0abf6fa1c31ea243aacaa5bf8c7d753f1: ['wallet', 'Wallet v2r2'],
  b61041a58a7980b946e8fb9e198e3c904d24799ffa36574ea4251c41a566f581: ['wallet', 'Wallet v3r1'],
  '84dafa449f98a6987789ba232358072bc0f76dc4524002a5d0918b9a75d2d599': ['wallet', 'Wallet v3r2'],
  '64dd54805522c5be8a9db59cea0105ccf0d08786ca79beb8cb79e880a8d7322d': ['wallet', 'Wallet v4r1'],
  feb5ff6820e2ff0d9483e7e0d62c817d846789fb4ae580c878866d959dabd5c0: ['wallet', 'Wallet v4r2'],
  f3d7ca53493deedac28b381986a849403cbac3d2c584779af081065af0ac4b93: ['wallet', 'Wallet v5 beta'],
  e4cf3b2f4c6d6a61ea0f2b5447d266785b26af3637db2deee6bcd1aa826f3412: ['wallet', 'Wallet v5 beta'],
  '20834b7b72b112147e1b2fb457b84e74d1a30f04f737d4f62a668e9552d2b72f': ['wallet', 'Wallet v5r1'],
  d8cdbbb79f2c5caa677ac450770be0351be21e1250486de85cc52aa33dd16484: ['wallet', 'Wallet highload v1r1'],
  '0dceed21269d66013e95b19fbb5c55a6f01adad40837baa8e521cde3a02aa46c': ['wallet', 'Wallet highload v1r2'],
  '9494d1cc8edf12f05671a1a9ba09921096eb50811e1924ec65c3c629fbb80812': ['wallet', 'Wallet highload v2'],
  '8ceb45b3cd4b5cc60eaae1c13b9c092392677fe536b2e9b2d801b62eff931fe1': ['wallet', 'Wallet highload v2r1'],
  '203dd4f358adb49993129aa925cac39916b68a0e4f78d26e8f2c2b69eafa5679': ['wallet', 'Wallet highload v2r2'],
  '11acad7955844090f283bf238bc1449871f783e7cc0979408d3f4859483e8525': ['wallet', 'Wallet highload v3r1'],
  '45ebbce9b5d235886cb6bfe1c3ad93b708de058244892365c9ee0dfe439cb7b5': ['wallet', 'Wallet preprocessed v2'],
  b48b531abec3b714638291f7d77ed6dc9f6a2729efca20477137374d4ae8b590: ['vesting', 'Vesting wallet'],
  d3d14da9a627f0ec3533341829762af92b9540b21bf03665fac09c2b46eabbac: ['multisig', 'Multisig v2'],
  a01e057fbd4288402b9898d78d67bd4e90254c93c5866879bc2d1d12865436bc: ['multisig-order', 'Multisig order v2'],
  edcc62f1752297fbda2408c09ca420b3af9528102e33b9e0a0ebe38553c18fec: ['other', 'Omniston referral'],
  '6cda351c3c0ee368873a5ea10f53b9a47a55aacdc8deb3fd103c2f968c952527': ['other', 'Omniston referral'],
  e82ca5b820228565747a837c7634bef30bb48f5297937b2141fe5f6118ffaa4c: ['other', 'Omniston referral'],
  fc8df8be21d83d3876984d7859c078c916dfd7654bc465bf9cd64602eeb4c587: ['other', 'Omniston referral'],
  // From ton-blockchain/abis (MIT).
  '6a79e3f355ddf28c80ec701584fba628a582942f59621e93a3b43d3e8a0b761f': ['sale-deployer', 'Getgems sale deployer'],
  b784d77f7e043b04d15a786f7be733038eb626e2a0c86785dfe795e56ad79c75: ['sale-deployer', 'Getgems sale deployer'],
  fc00a29dd0205bcdcc0d3ffb9ca38cc3c8c159ec60d8aa543240a92f10592d40: ['nft-auction', 'Getgems auction v1'],
  bb6f62ade0feb2d79fab3b8aebf0930af98553df60093b2027f0a8bf169bfcec: ['nft-auction', 'Getgems auction v3'],
  '7aa13161df5469acb9daab5ad3b9cb14a2c9754395e6355ccdb8dded6482092b': ['nft-offer', 'Getgems offer v1'],
  f95ba0330b38cdf3459b1e811e5fc6fa6cfee566d7b764455c0468140365a737: ['jetton-master', 'Jetton minter'],
  e0b78e8e9112a385aeb509c98324333a4f9e5cebfacc5042b95c72373c4d7d39: ['jetton-master', 'Jetton minter'],
  '9a0f98dd6fbf225eef8165e4e64417ee931f7eea000653439e7b5dcdc0644cd6': ['jetton-master', 'Jetton minter'],
  c067301dc89e3dd4eb227cdca8d6d5492c1be62429eb937f5cd759af0072d446: ['jetton-master', 'Jetton minter'],
  '18d5b6e780ff0bb451254c2c760d09d6e485638cd1407abb97078752c3c1c9ee': ['jetton-master', 'Jetton minter'],
  f83d05490af7c9cc58019488c7b253c9492d49c25d12d09383e52e81537e343a: ['jetton-master', 'Jetton minter'],
  '55fedf497f79e4985ddb1c0dca69a4b89422152b2f6007f25321f4d2c798b617': ['jetton-master', 'Jetton minter'],
  '6eb01cd370f25445b7c9b598928e444009c31737334835a956b90bdd92228895': ['jetton-master', 'Jetton minter'],
  '6bf8f48ca97d3fd9c8e553344efe7af030c322459e2ee2197a052162f1961bfb': ['jetton-master', 'Jetton minter'],
  '84d0ae717efd23eecceb3a565e25fc5fb2e066f03bcf3672a7dd69aefa389db2': ['jetton-master', 'Jetton minter'],
  '33170bf263b90f9f289d66250b8db0b8e0205601ba50713f05e94d506d2ddfe6': ['jetton-master', 'Jetton minter'],
  b8b2fb226e29921f3c1b8860075d38e53b0bec2981676f2bd199569fef25f203: ['jetton-wallet', 'Jetton wallet', 'fixed'],
  '4adf48135cb575adbaed476799c87ff2904269b1f949ada4d0479e9104b6f217': ['jetton-wallet', 'Jetton wallet', 'fixed'],
  '42945230abfb0f98b197445c3880faf26a164455fe8f93b6425786b3e2889c8b': ['jetton-wallet', 'Jetton wallet', 'fixed'],
  cd2705487b1848dd5731a4b6533606c407a33ad82925216908ad2c87c543294a: ['jetton-wallet', 'Jetton wallet', 'fixed'],
  d1b97ebd0e1b1b038dbe8af9c87e77ca1773eb699131dc12c7979cced9dd00fc: ['jetton-wallet', 'Jetton wallet', 'fixed'],
  '73d255a3c1d9f81566dcdc598ee4d5aa137c2c5d800f30f76df1457846c85d00': ['jetton-wallet', 'Jetton wallet', 'fixed'],
  '8f452d7a4dfd74066b682365177259ed05734435be76b5fd4bd5d8af2b7c3d68': ['jetton-wallet', 'Jetton wallet'],
  ba2918c8947e9b25af9ac1b883357754173e5812f807a3d6e642a14709595395: ['jetton-wallet', 'Jetton wallet', 'fixed'],
  e754ecd3b4cc8ff9f598ffa178fc0f87c96e8ebaef712183f041449bb74d007a: ['jetton-wallet', 'Jetton wallet', 'fixed'],
  '346250c205f56acfb6afa6fe7b76550805d256c6d8e47dd4f94ff672b47d19d3': ['jetton-wallet', 'Jetton wallet', 'fixed'],
  '7602922348e199739f56d7a063c37e30f1cf1450ab86efb06ed048c0ca74e8a1': ['jetton-wallet', 'Jetton wallet', 'fixed'],
  '7bfa53bce90ce26cd368ec2989eba2bd15d286104742f0e04659f485a03012ba': ['jetton-wallet', 'Jetton wallet'],
  '6e61044e411f8fcab01f2060e0d1517436968bb6c665ec898173644b94a1132d': ['jetton-wallet', 'Jetton wallet'],
  '0f1ad3d8a46bd283321dde639195fb72602e9b31b1727fecc25e2edc10966df4': ['jetton-wallet', 'Jetton wallet'],
  '431e1485b326a1c600baf02dc3e4cb6339a1538a92ebc4e3ce5daa7100f6c79b': ['jetton-wallet', 'Jetton wallet'],
  '8e5aab17e2e503bec75c2f453b9dacf11a98bbb2cc202994710952a7271c7780': ['nft-collection', 'NFT collection'],
  '69d824a8486315bc4d29554213038ef8ba14891cf10331ba9ce9d0b1128f9e4c': ['nft-collection', 'NFT collection'],
  '0b84497ccefe297d00beebb08a544cc6ef6230eab762692ca053fa9811399836': ['nft-collection', 'NFT collection'],
  '77194588ec1d50128c6e277c6c45109c91fbbcb3439bfb61fbb1d6b532f94211': ['nft-item', 'NFT item', 'fixed'],
  '28e16a7d412e96e0cd78d78eb02a829110473491e1d5f539a4ce2da744b92071': ['nft-item', 'NFT item', 'fixed'],
  a984d24a5d3942a48ae49c96c467043c2f00ce84c61447b8b83012b52f6fb38e: ['nft-item', 'NFT item', 'fixed'],
  '7a575c44e516c4a9bf40a11acfcc8b7c82a00de17c21a130b45bc2e4000dfaeb': ['nft-item', 'NFT item', 'fixed'],
  e9d46f1ad4f3d05866b9800a3dc2202e4730bed1d344a54999b5e20f7f5226cc: ['nft-item', 'NFT item', 'fixed'],
  '02e3a2370ea36b24eabff810cd84ef63dc180443d0b51adb9d3be4c0ea8f7319': ['nft-item', 'NFT item', 'fixed'],
  '585913bfeb388db1997d2befb1806f2c79f1821337e1b0e8fb182bdec40e28c2': ['nft-item', 'NFT item', 'fixed'],
  '8b5ffc9ebfd39064d8d5f56e4659c826bb7593923f5ca48728be4d60af6f51f9': ['nft-item', 'NFT item'],
  '95b4b47c8659fcc0ee4ef9fd059f1f06d294ab67536e3d86ae6c1515013a9636': ['nft-item', 'NFT item'],
  a7a2616a4d639a076c2f67e7cce0423fd2a1c2ee550ad651c1eda16ee13bcaca: ['nft-item', 'NFT item'],
  '5b092991650fbc48b3288b08acc7677b22e4c25d48458c56d2a17f23e806b6b4': ['nft-item', 'NFT item'],
  '8b711e6809672c0335dc61d1da1dcc4059c973248af707bd586245085ea70b32': ['nft-item', 'NFT item'],
  '30dcd7d5b6fcf5968c2791e1e31ad732f2672f2986e1d6970eb03cca22d23251': ['nft-item', 'NFT item'],
  '68550b3df306e709935f2d3d97e226454a409ad7965c87163845ba56b0745f93': ['nft-item', 'Soulbound NFT item', 'fixed'],
  b5fc9ca76c66aa99893ff5e1b70ebef0d6296197b8dbddee5e519b95445a39c3: ['wallet', 'Wallet highload v3r1'],
  '6398c607b11b539775a583f7bacb80c1d22087100c4f40df5fb502d2b726aed2': ['wallet', 'Wallet v5r1'],
  '329f7515947bb36f1ea704980286ffbedfecd41c0ca64c733b3a245b9b28ab49': ['multisig', 'Multisig v2'],
  '618d299530b39755868741f5767fc8f7e0faa7bd310f3440575e3082b3698e4b': ['multisig-order', 'Multisig order v2'],
  '9a3ec14bc098f6b44064c305222caea2800f17dda85ee6a8198a7095ede10dcf': ['nominator-pool', 'Nominator pool'],
  a78c23dbc9f5093339d17e28afbe97e28a963411a20286856c9f76ae1ef6f130: ['nominator-pool', 'Nominator pool'],
  // As built by ton-blockchain/tg-wallet-contract: a stub, which runs the code in the network's config.
  '9149ae51c1e4689710cebf7830297b16acfbadb363a920a537893e7ffeeca768': ['wallet', 'Wallet (Telegram)'],
  // As built by @ton-community/assets-sdk (MIT).
  ba4d975d2b66231c1f0a0ccca6e8ff8f7ba0610c4b7639584b8e98303dc3128c: ['nft-item', 'NFT item', 'fixed'],
  '0571976c63ec1b7550230a2609dbedb36e1b64ef8d022a16b34ea57063185b2f': ['jetton-master', 'Jetton minter'],
  a760d629d5343e76d045017d9dc216fc8a307a8377815feb2b0a5c490e733486: ['jetton-wallet', 'Jetton wallet', 'fixed'],
  '64bb2d4661b5f2dc1a83bf5cbbe09e92ac0b460a1b879a5519386fca4c348bca': ['nft-collection', 'NFT collection'],
  '2ffbf52beaf816157bfc9726dc2548327fa87ebfd2696eed27a9c2cda25c9edc': ['nft-item', 'Soulbound NFT item', 'fixed'],
};

/** What a contract's code is, whatever its get-methods claim. */
export function knownContract(codeHash: string): KnownContract | undefined {
  const entry = Object.hasOwn(CODES, codeHash) ? CODES[codeHash] : undefined;
  return entry && { role: entry[0], name: entry[1], family: FAMILIES[entry[0]] ?? entry[1], trust: entry[2] ?? 'open' };
}

/** A library cell runs the code that it points to, so it goes by that code's hash when only that one is known. */
export function codeHashOf(code: Cell): string {
  const own = hashOf(code);
  if (code.type !== CellType.Library || knownContract(own)) return own;
  const target = code.beginParse(true).skip(8).loadBuffer(32).toString('hex');
  return knownContract(target) ? target : own;
}
