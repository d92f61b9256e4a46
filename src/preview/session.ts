import type { Chain } from '../chain';
import type { RawAddress } from '../ton';
import { accountsForTransfer, type OutgoingMessage, type TransferIntent } from '../wallet';
import { openDevice } from './device';
import { previewOnDevice } from './device-preview';
import type { Emulator } from './emulator/engine-types';
import { accountsIn } from './hops';
import type { DevicePreview, StateReader, TonapiPreview } from './preview';
import { readOnce } from './read-once';
import { type Delivery, deliverOnDevice } from './sent-by';
import { previewOnTonapi } from './tonapi-preview';

/**
 * One review's view of the chain. Each account is fetched once, and calls made together share a
 * request, so ask early for any address that may be needed. A preview that cannot run throws.
 */
export interface PreviewSession extends StateReader {
  onDevice(intent: TransferIntent): Promise<DevicePreview>;
  asSentBy(sender: RawAddress, message: OutgoingMessage): Promise<Delivery>;
  /** With a currency, the reply may also price the coin in it. */
  onTonapi(intent: TransferIntent, currency?: string): Promise<TonapiPreview>;
  /** Terminates the emulator. */
  close(): void;
}

const TIME_LIMIT_MS = 12_000;

export function openSession(chain: Chain, emulator: Emulator, timeLimitMs = TIME_LIMIT_MS): PreviewSession {
  const accountStates = readOnce((addresses) => chain.accountStates(addresses));
  const device = openDevice(emulator, chain, accountStates);
  let closed = false;
  let time: Promise<number> | undefined;

  // Asked after a state has arrived, when it costs no request.
  function now(): Promise<number> {
    time ??= chain.now().catch((error: unknown) => {
      time = undefined;
      throw error;
    });
    return time;
  }

  // Whoever needs the result later asks again and gets the error then.
  const ahead = (fetching: Promise<unknown>): void => void fetching.catch(() => undefined);

  // The first states are asked for before the config, because tonapi's preview waits only for them.
  ahead(new Promise((resolve) => setTimeout(() => setTimeout(resolve))).then(() => closed || device.prepare()));

  const after = (run: number): StateReader => ({
    async accountStates(addresses) {
      const changed = await emulator.statesAfter(run, addresses);
      const untouched = addresses.filter((address) => !changed.some((state) => state.address === address));
      const states = [...changed, ...(await accountStates(untouched))];
      return addresses.flatMap((address) => states.find((state) => state.address === address) ?? []);
    },
    runGetMethod: async (address, method, args) =>
      device.runGetMethod({ address, method, args, now: await now(), after: run }),
  });

  return {
    accountStates,
    async runGetMethod(address, method, args) {
      await accountStates([address]);
      try {
        return await device.runGetMethod({ address, method, args, now: await now() });
      } catch (error) {
        if (closed) throw error;
        return chain.runGetMethod(address, method, args);
      }
    },
    onDevice: (intent) => previewOnDevice({ device, accountStates, now, after, timeLimitMs }, intent),
    asSentBy: (sender, message) => deliverOnDevice({ device, accountStates, now, timeLimitMs }, sender, message),
    async onTonapi(intent, currency) {
      const preview = await previewOnTonapi(chain, intent, await accountStates(accountsForTransfer(intent)), currency);
      if (preview.trace && !closed) ahead(accountStates(accountsIn(preview.trace)));
      return preview;
    },
    close() {
      closed = true;
      emulator.terminate();
    },
  };
}
