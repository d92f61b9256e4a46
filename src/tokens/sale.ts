import type { AccountState, Chain } from '../chain';
import { readSaleTerms, type SaleTerms } from '../payloads';
import { type RawAddress, toCell } from '../ton';

/** Only for code that is a known fixed-price sale: any other contract's word on a price is worth nothing. */
export function saleIn({ code, data }: AccountState): SaleTerms | undefined {
  return code && data ? readSaleTerms(toCell(code), toCell(data)) : undefined;
}

export async function saleTerms(chain: Pick<Chain, 'accountStates'>, sale: RawAddress): Promise<SaleTerms | undefined> {
  const [state] = await chain.accountStates([sale]);
  return state && saleIn(state);
}
