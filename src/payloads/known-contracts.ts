import { type Cell, CellType } from '@ton/core';
import { hashOf } from '../ton';
import type { ContractRole, KnownContract } from './payload';

export const SALE_V4 = '6b95a6418b9c9d2359045d1e7559b8d549ae0e506f24caab58fa30c8fb1feb86';

const FAMILIES: Partial<Record<ContractRole, string>> = {
  wallet: 'Wallet',
  multisig: 'Multisig',
  'multisig-order': 'Multisig',
  vesting: 'Vesting',
  'nft-item': 'NFT',
  'nft-collection': 'NFT',
  'nft-sale': 'Getgems',
  'nft-auction': 'Getgems',
  'nft-offer': 'Getgems',
  'jetton-master': 'Jetton',
  'jetton-wallet': 'Jetton',
};

// Hashes as listed by tonkeeper/tongo (MIT).
const CODES: Record<string, [role: ContractRole, name: string]> = {
  '6e5d667fa6efa8187c6d029efd4015601232fd2e36c291dbc346dedab6dc8024': ['nft-offer', 'Getgems offer v1'],
  [SALE_V4]: ['nft-sale', 'Getgems fixed-price sale v4'],
  '24221fa571e542e055c77bedfdbf527c7af460cfdc7f344c450787b4cfa1eb4d': ['nft-sale', 'Getgems fixed-price sale v3'],
  deb53b6c5765c1e6cd238bf47bc5e83ba596bdcc04b0b84cd50ab1e474a08f31: ['nft-sale', 'Getgems fixed-price sale v3'],
  '32050dfac44f64866bcc86f2cd9e1305fe9dcadb3959c002237cfb0902d44323': ['nft-sale', 'Getgems fixed-price sale v3'],
  '8278f4c5233de6fbedc969af519344a7a9bffc544856dba986a95c0bcf8571c9': ['nft-sale', 'Getgems fixed-price sale v2'],
  '1bd9c5a39bffb7a0f341588b5dd92b813a842bf65ef14109382200ceaf8f72df': ['nft-auction', 'Getgems auction v3'],
  '6668872fa79705443ffd47523e8e9ea9f76ab99f9a0b59d27de8f81a1c27b9d4': ['nft-auction', 'Getgems auction v3'],
  ce5a78534eaaa6ceed8dafd486d076eb60a9b0d6dbfb53676f662649c0689956: ['nft-auction', 'Getgems auction v4'],
  '4c9123828682fa6f43797ab41732bca890cae01766e0674100250516e0bf8d42': ['nft-item', 'NFT item'],
  beb0683ebeb8927fe9fc8ec0a18bc7dd17899689825a121eab46c5a3a860d0ce: ['jetton-wallet', 'Jetton wallet'],
  '8d28ea421b77e805fea52acf335296499f03aec8e9fd21ddb5f2564aa65c48de': ['jetton-wallet', 'Jetton wallet'],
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
  // As built by @ton-community/assets-sdk (MIT).
  ba4d975d2b66231c1f0a0ccca6e8ff8f7ba0610c4b7639584b8e98303dc3128c: ['nft-item', 'NFT item'],
  '0571976c63ec1b7550230a2609dbedb36e1b64ef8d022a16b34ea57063185b2f': ['jetton-master', 'Jetton minter'],
  a760d629d5343e76d045017d9dc216fc8a307a8377815feb2b0a5c490e733486: ['jetton-wallet', 'Jetton wallet'],
  '64bb2d4661b5f2dc1a83bf5cbbe09e92ac0b460a1b879a5519386fca4c348bca': ['nft-collection', 'NFT collection'],
  '2ffbf52beaf816157bfc9726dc2548327fa87ebfd2696eed27a9c2cda25c9edc': ['nft-item', 'Soulbound NFT item'],
};

/** What a contract is for certain, whatever its get-methods claim. */
export function knownContract(codeHash: string): KnownContract | undefined {
  const entry = Object.hasOwn(CODES, codeHash) ? CODES[codeHash] : undefined;
  return entry && { role: entry[0], name: entry[1], family: FAMILIES[entry[0]] ?? entry[1] };
}

/** A library cell runs the code that it points to, so it goes by that code's hash when only that one is known. */
export function codeHashOf(code: Cell): string {
  const own = hashOf(code);
  if (code.type !== CellType.Library || knownContract(own)) return own;
  const target = code.beginParse(true).skip(8).loadBuffer(32).toString('hex');
  return knownContract(target) ? target : own;
}
