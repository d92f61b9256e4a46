import type { AccountState, Chain } from '../chain';
import type { RawAddress } from '../ton';
import { openDevice } from './device';
import type { Emulator } from './emulator/engine-types';
import { readOnce } from './read-once';

/** Get-methods on the device, for a screen that stays open while the chain moves on. */
export interface LocalChain extends Pick<Chain, 'runGetMethod' | 'now'> {
  /** Always asks the network. Get-methods then run on these states, with no request, until they are read again. */
  read(addresses: RawAddress[]): Promise<AccountState[]>;
  /** Terminates the emulator. */
  close(): void;
}

export function openLocalChain(chain: Chain, emulator: Emulator): LocalChain {
  const device = openDevice(emulator, chain, (addresses) => chain.accountStates(addresses));
  const known = new Set<RawAddress>();
  let readAt = 0;
  let closed = false;

  async function read(addresses: RawAddress[]): Promise<AccountState[]> {
    const states = await chain.accountStates(addresses);
    readAt = await chain.now();
    // An emulator that cannot take them fails its get-methods too, and those then go to the services.
    await emulator.supply(states, []).catch(() => undefined);
    for (const address of addresses) known.add(address);
    return states;
  }

  const readFirst = readOnce(read);

  return {
    read,
    now: () => chain.now(),
    async runGetMethod(address, method, args) {
      if (!known.has(address)) await readFirst([address]);
      try {
        return await device.runGetMethod({ address, method, args, now: readAt });
      } catch (error) {
        if (closed) throw error;
        return chain.runGetMethod(address, method, args);
      }
    },
    close() {
      closed = true;
      emulator.terminate();
    },
  };
}
