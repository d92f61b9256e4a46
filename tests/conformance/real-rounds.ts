import { Address, type Cell, Dictionary, toNano } from '@ton/core';
import type { Devnet } from '../devnet';
import { op } from '../unit/review/messages';

const loan = {
  serialize: () => {},
  parse: (terms: ReturnType<Cell['beginParse']>) => terms.loadCoins() + terms.loadCoins(),
};

/** Each validator of the round that has ended repays Tonstakers, with interest. The last closes the pool's round. */
export async function repayLoans(devnet: Devnet, pool: Address): Promise<number> {
  const { stack } = await devnet.blockchain.callGetter(pool, 'get_pool_full_data_raw');
  const [borrowers] = (stack[7] as any).items;
  const loans = Dictionary.loadDirect(Dictionary.Keys.Buffer(32), loan, borrowers.cell ?? null);
  for (const [hash, value] of loans)
    await devnet.deliver({ from: new Address(-1, hash), to: pool, value, body: op(0xdfdca27b).endCell() });
  // With nothing lent, any message closes it.
  if (loans.size === 0)
    await devnet.deliver({ from: devnet.creator.address, to: pool, value: toNano(1), body: op(0x4bc7c2df).endCell() });
  return loans.size;
}
