import type { Cell, Slice } from '@ton/core';
import type { RawAddress } from '../ton';
import { codeHashOf, knownContract, SALE_V4 } from './known-contracts';
import type { SaleTerms } from './payload';

// Version 4 keeps fee and royalty as shares of this.
const WHOLE_SHARE = 100_000n;
const SHARE_BITS = 17;

function maybeAddress(slice: Slice): RawAddress | undefined {
  return slice.loadMaybeAddress()?.toRawString();
}

function readV3(data: Slice): SaleTerms {
  const complete = data.loadBit();
  const marketplace = maybeAddress(data.skip(32));
  const nft = data.loadAddress().toRawString();
  const seller = maybeAddress(data);
  const price = data.loadCoins();
  const fees = data.loadRef().beginParse();
  const [feeTo, fee] = [maybeAddress(fees), fees.loadCoins()];
  const [royaltyTo, royalty] = [maybeAddress(fees), fees.loadCoins()];
  return { nft, seller, marketplace, price, fee, feeTo, royalty, royaltyTo, complete, acceptsJettons: false };
}

function readV4(data: Slice): SaleTerms {
  const complete = data.loadBit();
  const [marketplace, seller] = [maybeAddress(data), maybeAddress(data)];
  const price = data.loadCoins();
  const fixed = data.loadRef().beginParse();
  const acceptsJettons = data.skip(32 + 64).loadBit();
  const [feeTo, royaltyTo] = [maybeAddress(fixed), maybeAddress(fixed)];
  const fee = (price * fixed.loadUintBig(SHARE_BITS)) / WHOLE_SHARE;
  const royalty = (price * fixed.loadUintBig(SHARE_BITS)) / WHOLE_SHARE;
  const nft = fixed.loadAddress().toRawString();
  return { nft, seller, marketplace, price, fee, feeTo, royalty, royaltyTo, complete, acceptsJettons };
}

/** The terms in a Getgems fixed-price sale's storage, read as its code reads them. Absent for any other code. */
export function readSaleTerms(code: Cell, data: Cell): SaleTerms | undefined {
  const codeHash = codeHashOf(code);
  if (knownContract(codeHash)?.role !== 'nft-sale') return undefined;
  try {
    return (codeHash === SALE_V4 ? readV4 : readV3)(data.beginParse());
  } catch {
    return undefined;
  }
}
