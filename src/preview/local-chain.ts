import { CellType } from '@ton/core';
import { type AccountState, type Chain, librariesIn } from '../chain';
import { type Boc, type RawAddress, toCell } from '../ton';
import { openDevice, readLibraries } from './device';
import type { Emulator } from './emulator/engine-types';
import { readOnce } from './read-once';

export interface ChainReader extends Pick<Chain, 'runGetMethod'> {
  /** Always asks the network. Get-methods then run on these states, with no request, until they are read again. */
  read(addresses: RawAddress[]): Promise<AccountState[]>;
}

/** Get-methods on the device, for a screen that stays open while the chain moves on. */
export interface LocalChain extends ChainReader, Pick<Chain, 'now' | 'config'> {
  /**
   * For a search of many contracts. Its reads hold up no others. Its get-methods fail with the emulator, since a
   * service would take a request for each.
   */
  inBulk: ChainReader;
  /** Terminates the emulator. */
  close(): void;
}

/** The libraries that stand for these accounts' whole code. */
function codeLibraries(states: AccountState[]): string[] {
  const codes = [...new Set(states.flatMap(({ code }): Boc | [] => code ?? []))].map(toCell);
  return codes.filter(({ type }) => type === CellType.Library).flatMap(librariesIn);
}

/** `idle` serves the searches. */
export function openLocalChain(chain: Chain, emulator: Emulator, idle: Chain = chain): LocalChain {
  const device = openDevice(emulator, chain, (addresses) => chain.accountStates(addresses));
  const libraries = readLibraries(idle);
  const known = new Set<RawAddress>();
  let readAt = 0;
  let closed = false;

  async function take(states: AccountState[]): Promise<AccountState[]> {
    readAt = await chain.now();
    // An emulator that cannot take them fails its get-methods too, and those then go to the services.
    await emulator.supply(states, []).catch(() => undefined);
    for (const { address } of states) known.add(address);
    return states;
  }

  const read: ChainReader['read'] = async (addresses) => take(await chain.accountStates(addresses));
  const readFirst = readOnce(read);

  async function readInBulk(addresses: RawAddress[]): Promise<AccountState[]> {
    await device.prepare();
    const states = await idle.accountStates(addresses);
    // Get-methods would ask for them one at a time.
    await emulator.supply([], await libraries(codeLibraries(states)));
    return take(states);
  }

  const onDevice: ChainReader['runGetMethod'] = (address, method, args) =>
    device.runGetMethod({ address, method, args, now: readAt });

  return {
    read,
    now: () => chain.now(),
    config: () => chain.config(),
    async runGetMethod(address, method, args) {
      if (!known.has(address)) await readFirst([address]);
      try {
        return await onDevice(address, method, args);
      } catch (error) {
        if (closed) throw error;
        return chain.runGetMethod(address, method, args);
      }
    },
    inBulk: { read: readInBulk, runGetMethod: onDevice },
    close() {
      closed = true;
      emulator.terminate();
    },
  };
}
