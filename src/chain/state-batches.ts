import type { RawAddress } from '../ton';
import type { AccountState, Chain } from './chain';
import { missingAccount, type Source } from './source';
import { ADDRESSES_PER_URL } from './toncenter';

interface Batch {
  addresses: Set<RawAddress>;
  states: Promise<AccountState[]>;
  send(): void;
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
    let send = (): void => {};
    const states = new Promise<void>((resolve) => {
      send = resolve;
    })
      .then(() => read(close))
      .finally(close);
    return { addresses, states, send };
  }

  async function stateOf(address: RawAddress, waitMs: number): Promise<AccountState> {
    if (!open || (open.addresses.size >= ADDRESSES_PER_URL && !open.addresses.has(address))) open = startBatch();
    open.addresses.add(address);
    if (waitMs > 0) setTimeout(open.send, waitMs);
    else open.send();
    return (await open.states).find((state) => state.address === address) ?? missingAccount(address);
  }

  return (addresses, waitMs = 0) => Promise.all(addresses.map((address) => stateOf(address, waitMs)));
}
