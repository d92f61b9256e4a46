import type { RawAddress } from '../ton';
import { callGetter, type GetMethods, type Stack } from './get-method';

/** A fixed-price sale, in nanograms. Only as true as the contract: see `knownCode`. */
export interface SaleTerms {
  complete: boolean;
  marketplace: RawAddress;
  nft: RawAddress;
  /** Absent until the NFT arrives; whoever sends it becomes the seller. */
  seller?: RawAddress;
  price: bigint;
  fee: bigint;
  feeTo?: RawAddress;
  royalty: bigint;
  royaltyTo?: RawAddress;
}

const FIXED_PRICE_TAG = 0x46495850n;
// Version 4 keeps fee and royalty as shares of this.
const WHOLE_SHARE = 100_000n;

function termsAt(stack: Stack, first: number, amountOf: (stored: bigint, price: bigint) => bigint): SaleTerms {
  const price = stack.int(first + 5);
  return {
    complete: stack.int(first) !== 0n,
    marketplace: stack.address(first + 2),
    nft: stack.address(first + 3),
    seller: stack.maybeAddress(first + 4),
    price,
    feeTo: stack.maybeAddress(first + 6),
    fee: amountOf(stack.int(first + 7), price),
    royaltyTo: stack.maybeAddress(first + 8),
    royalty: amountOf(stack.int(first + 9), price),
  };
}

/** Reads the Getgems fixed-price layouts, versions 2 to 4. */
export async function saleTerms(chain: GetMethods, sale: RawAddress): Promise<SaleTerms | undefined> {
  const terms = await callGetter(chain, sale, 'get_sale_data', [], (stack) =>
    stack.int(0) === FIXED_PRICE_TAG ? termsAt(stack, 1, (amount) => amount) : undefined,
  );
  return (
    terms ??
    callGetter(chain, sale, 'get_fix_price_data_v4', [], (stack) =>
      termsAt(stack, 0, (share, price) => (price * share) / WHOLE_SHARE),
    )
  );
}
