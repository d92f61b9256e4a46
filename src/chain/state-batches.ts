import type { RawAddress } from '../ton';
import type { AccountState, Chain } from './chain';
import type { Source } from './source';
import { ADDRESSES_PER_URL } from './toncenter';

interface Batch {
  addresses: Set<RawAddress>;
  states: Promise<AccountState[]>;
}

function missingAccount(address: RawAddress): AccountState {
  return { address, status: 'nonexist', balance: 0n, extraCurrencies: {}, lastTransactionLt: 0n };
}

/** Calls share a request until it leaves, so each still gets state that was read after it asked. */
export function batchStates(read: Source['accountStates']): Chain['accountStates'] {
  let open: Batch | undefined;

  function startBatch(): Batch {
    const addresses = new Set<RawAddress>();
    const close = (): RawAddress[] => {
      if (open?.addresses === addresses) open = undefined;
      return [...addresses];
    };
    const states = Promise.resolve()
      .then(() => read(close))
      .finally(close);
    return { addresses, states };
  }

  async function stateOf(address: RawAddress): Promise<AccountState> {
    if (!open || (open.addresses.size >= ADDRESSES_PER_URL && !open.addresses.has(address))) open = startBatch();
    open.addresses.add(address);
    return (await open.states).find((state) => state.address === address) ?? missingAccount(address);
  }

  return (addresses) => Promise.all(addresses.map(stateOf));
}
