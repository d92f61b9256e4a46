import { type Cell, toNano } from '@ton/core';
import * as getgems from '../support/getgems';
import type { SaleVersion } from '../support/review/sales';
import type { Protocols } from '../support/review/world';
import { getgemsCode, installTonstakers } from './real-contracts';
import { realExchange } from './real-exchange';

export const REAL_PROTOCOLS: Protocols = { dedust: realExchange, tonstakers: installTonstakers };

/** Getgems' fixed-price sales, with the gas that its site attaches to each. */
export function realSales(): Record<string, SaleVersion> {
  const version = (name: string, dataOf: (terms: getgems.Terms) => Cell, gas: string) => ({
    code: getgemsCode(`NftFixpriceSale${name}`),
    dataOf,
    gas: toNano(gas),
  });
  const padded = (bits: 1 | 96) => (terms: getgems.Terms) => getgems.padV3(getgems.saleV3(terms), bits);
  return {
    'sale v2': version('V2', getgems.saleV3, '1'),
    'sale v3': version('V3', padded(1), '1'),
    'sale v3r2': version('V3R2', padded(1), '1'),
    'sale v3r3': {
      ...version('V3R3', padded(96), '0.2'),
      changePrice: (price) => getgems.changePriceV3(price, 0n, 0n),
    },
    'sale v4': { ...version('V4R1', getgems.saleV4, '0.2'), changePrice: getgems.changePriceV4 },
  };
}
