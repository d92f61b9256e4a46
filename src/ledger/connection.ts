import TransportWebHID from '@ledgerhq/hw-transport-webhid';
import { TonTransport } from '@ton-community/ton-ledger';
import { hasCode, LoupeError, msg } from '../i18n';
import { ledgerPath } from '../keys/ledger-path';
import { createMutex } from '../storage';
import type { Network } from '../ton';
import { asFault, fault } from './faults';
import { isOlder } from './versions';

const LEDGER_VENDOR = 0x2c97;
/** The first that shows NFT transfers and the other kinds in `hints.ts`. */
const OLDEST_APP = '2.1.0';
/** A device that is waiting for its user answers nothing else. */
const ANSWER_MS = 8000;

/** One account on one device. Without `publicKey`, on whichever is ready. */
export interface Target {
  network: Network;
  index: number;
  publicKey?: string;
}

const exclusively = createMutex();

/** Has the browser ask which device Loupe may use, unless one is allowed already. Needs a click, in a tab. */
export async function allowDevice(): Promise<void> {
  if (!navigator.hid) throw fault('no-hid');
  if ((await TransportWebHID.list()).length > 0) return;
  await navigator.hid.requestDevice({ filters: [{ vendorId: LEDGER_VENDOR }] }).catch((error: unknown) => {
    throw asFault(error);
  });
}

export async function publicKeyAt(app: TonTransport, network: Network, index: number): Promise<string> {
  return (await app.getAddress(ledgerPath(network, index))).publicKey.toString('hex');
}

async function checkReady(app: TonTransport, { network, index, publicKey }: Target): Promise<void> {
  if (!(await app.isAppOpen())) throw fault('wrong-app');
  const version = await app.getVersion();
  if (isOlder(version, OLDEST_APP))
    throw new LoupeError('ledger-old-app', msg('ledger.oldApp', { version, least: OLDEST_APP }));
  const found = await publicKeyAt(app, network, index);
  if (publicKey && found !== publicKey) throw fault('other-device');
}

type Work<Result> = (app: TonTransport) => Promise<Result>;

async function withDevice<Result>(
  device: HIDDevice,
  target: Target,
  signal: AbortSignal,
  work: Work<Result>,
): Promise<Result> {
  const transport = await TransportWebHID.open(device).catch(() => {
    throw fault('in-use');
  });
  // The transport waits for ever for a reply, even from a device that has gone.
  let stop: (reason: unknown) => void = () => {};
  const stopped = new Promise<never>((_, reject) => {
    stop = reject;
  });
  const timer = setTimeout(() => stop(fault('silent')), ANSWER_MS);
  transport.on('disconnect', () => stop(fault('unplugged')));
  signal.addEventListener('abort', () => stop(signal.reason));
  try {
    const app = new TonTransport(transport);
    await Promise.race([checkReady(app, target), stopped]);
    clearTimeout(timer);
    signal.throwIfAborted();
    return await Promise.race([work(app), stopped]);
  } catch (error) {
    throw asFault(error);
  } finally {
    clearTimeout(timer);
    // Not `transport.close()`, which waits for that reply too.
    device.removeEventListener('inputreport', transport.onInputReport);
    await device.close().catch(() => {});
  }
}

const NOT_READY = ['in-use', 'silent', 'locked', 'wrong-app', 'old-app', 'other-device'].map(
  (name) => `ledger-${name}`,
);

/** Runs `work` on the allowed device that has the TON app open and holds the target's key. */
export function withLedger<Result>(target: Target, signal: AbortSignal, work: Work<Result>): Promise<Result> {
  return exclusively(async () => {
    if (!navigator.hid) throw fault('no-hid');
    const faults: LoupeError[] = [];
    for (const device of await TransportWebHID.list()) {
      try {
        return await withDevice(device, target, signal, work);
      } catch (error) {
        if (!hasCode(error, ...NOT_READY)) throw error;
        faults.push(error);
      }
    }
    // Of two devices, the one that could not be asked may be the right one.
    throw faults.find(({ code }) => code !== 'ledger-other-device') ?? faults[0] ?? fault('not-found');
  });
}
