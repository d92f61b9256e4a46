import type { Cell } from '@ton/core';
import * as getgems from './getgems';

export interface SaleLayout {
  /** Of its code, as `getgemsCode` takes it. */
  name: string;
  codeHash: string;
  dataOf(terms: getgems.Terms): Cell;
}

const padded = (bits: 1 | 96) => (terms: getgems.Terms) => getgems.padV3(getgems.saleV3(terms), bits);
const layouts = (rows: [string, string, SaleLayout['dataOf']][]): SaleLayout[] =>
  rows.map(([name, codeHash, dataOf]) => ({ name, codeHash, dataOf }));

export const FIXED_PRICE = layouts([
  ['NftFixpriceSaleV2', '8278f4c5233de6fbedc969af519344a7a9bffc544856dba986a95c0bcf8571c9', getgems.saleV3],
  ['NftFixpriceSaleV3', '32050dfac44f64866bcc86f2cd9e1305fe9dcadb3959c002237cfb0902d44323', padded(1)],
  ['NftFixpriceSaleV3R2', 'deb53b6c5765c1e6cd238bf47bc5e83ba596bdcc04b0b84cd50ab1e474a08f31', padded(1)],
  ['NftFixpriceSaleV3R3', '24221fa571e542e055c77bedfdbf527c7af460cfdc7f344c450787b4cfa1eb4d', padded(96)],
  ['NftFixpriceSaleV4R1', '6b95a6418b9c9d2359045d1e7559b8d549ae0e506f24caab58fa30c8fb1feb86', getgems.saleV4],
]);

export const AUCTIONS = layouts([
  ['NftAuctionV1', 'fc00a29dd0205bcdcc0d3ffb9ca38cc3c8c159ec60d8aa543240a92f10592d40', getgems.auctionV1],
  ['NftAuctionV2', '6668872fa79705443ffd47523e8e9ea9f76ab99f9a0b59d27de8f81a1c27b9d4', getgems.auctionV2],
  ['NftAuctionV3R2', '1bd9c5a39bffb7a0f341588b5dd92b813a842bf65ef14109382200ceaf8f72df', getgems.auctionV2],
  ['NftAuctionV3R3', 'bb6f62ade0feb2d79fab3b8aebf0930af98553df60093b2027f0a8bf169bfcec', getgems.auctionV3r3],
  ['NftAuctionV4R1', 'ce5a78534eaaa6ceed8dafd486d076eb60a9b0d6dbfb53676f662649c0689956', getgems.auctionV4],
]);
