import type { AccountState } from '../chain';
import { readSaleTerms, type SaleTerms } from '../payloads';
import { toCell } from '../ton';

/** Only for code that is a known sale: any other contract's word on a price is worth nothing. */
export function saleIn({ code, data }: AccountState): SaleTerms | undefined {
  return code && data ? readSaleTerms(toCell(code), toCell(data)) : undefined;
}
