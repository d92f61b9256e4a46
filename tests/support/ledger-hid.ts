import type { BrowserContext } from 'playwright-core';
import { until } from '../harness/until';
import { ledgerApp } from './ledger-app';

const REPORT_BYTES = 64;
const HEADER_BYTES = 5;

/** What a page's `navigator.hid` asks of the cable. A write resolves with the reports that it brings back. */
type Cable = (action: 'list' | 'allow' | 'open' | 'write', report?: number[]) => Promise<any>;

/** The stand-in app behind USB: 64-byte reports in and out, a plug, and the browser's permission. */
export function ledgerDevice() {
  const app = ledgerApp();
  const usb = { plugged: true, allowed: false, heldByAnother: false, tamper: (apdu: Buffer): Buffer => apdu };
  let received = Buffer.alloc(0);
  let pull: (() => void) | undefined;

  function reportsOf(channel: Buffer, reply: Buffer): number[][] {
    const data = Buffer.concat([Buffer.of(reply.length >> 8, reply.length & 255), reply]);
    const room = REPORT_BYTES - HEADER_BYTES;
    return Array.from({ length: Math.ceil(data.length / room) }, (_, sequence) => [
      ...Buffer.concat([channel, Buffer.of(5, 0, sequence), data.subarray(sequence * room)], REPORT_BYTES),
    ]);
  }

  async function write(report: Buffer): Promise<number[][] | 'unplugged'> {
    if (!usb.plugged) return 'unplugged';
    if (report.length !== REPORT_BYTES || report[2] !== 5) throw new Error('Not a Ledger report');
    // While it waits for its user, a device takes no other command.
    if (pull) return [];
    received = Buffer.concat([
      report.readUInt16BE(3) === 0 ? Buffer.alloc(0) : received,
      report.subarray(HEADER_BYTES),
    ]);
    const length = received.readUInt16BE(0);
    if (received.length < 2 + length) return [];
    const pulled = new Promise<undefined>((resolve) => {
      pull = () => resolve(undefined);
    });
    const reply = await Promise.race([app.exchange(usb.tamper(received.subarray(2, 2 + length))), pulled]);
    pull = undefined;
    return reply ? reportsOf(report.subarray(0, 2), reply) : 'unplugged';
  }

  const cable: Cable = async (action, report) => {
    if (action === 'write') return write(Buffer.from(report!));
    if (action === 'open') return usb.plugged && !usb.heldByAnother;
    if (action === 'allow') usb.allowed ||= usb.plugged;
    return usb.plugged && usb.allowed;
  };

  const unplug = (): void => {
    usb.plugged = false;
    pull?.();
  };
  return { app, usb, cable, unplug };
}

export type LedgerDevice = ReturnType<typeof ledgerDevice>;

/** A `navigator.hid` with that one device. It refers to nothing outside itself, so that it can be sent to a page. */
export function hidOver(cable: Cable) {
  const hid = new EventTarget();
  const device = Object.assign(new EventTarget(), {
    vendorId: 0x2c97,
    productId: 0x5011,
    opened: false,
    async open() {
      if (device.opened) throw new DOMException('The device is already open.', 'InvalidStateError');
      if (!(await cable('open'))) throw new DOMException('Failed to open the device.', 'NotAllowedError');
      device.opened = true;
    },
    async close() {
      device.opened = false;
    },
    async sendReport(_: number, report: Uint8Array) {
      if (!device.opened) throw new DOMException('The device must be opened first.', 'InvalidStateError');
      void cable('write', [...report]).then((reports) => {
        if (reports === 'unplugged') return hid.dispatchEvent(Object.assign(new Event('disconnect'), { device }));
        for (const bytes of device.opened ? reports : []) {
          const data = new DataView(Uint8Array.from(bytes).buffer);
          device.dispatchEvent(Object.assign(new Event('inputreport'), { data }));
        }
      });
    },
  });
  return Object.assign(hid, {
    getDevices: async () => ((await cable('list')) ? [device] : []),
    async requestDevice() {
      if (!navigator.userActivation.isActive)
        throw new DOMException('Must be handling a user gesture.', 'SecurityError');
      return (await cable('allow')) ? [device] : [];
    },
  });
}

/** Gives the device to every extension page that opens from now on. */
export async function plugInto(context: BrowserContext, { cable }: LedgerDevice): Promise<void> {
  // Playwright also gives it to the open pages, and fails if one of them is just closing.
  await until('the last review to close', () => !context.pages().some((page) => page.url().includes('/approval.html')));
  await context.exposeFunction('ledgerCable', cable);
  await context.addInitScript(`if (location.protocol === 'chrome-extension:')
    Object.defineProperty(navigator, 'hid', { configurable: true, value: (${hidOver})((...args) => ledgerCable(...args)) });`);
}

/** What the window says that the device will show, as the stand-in lists its own screens. */
export const linesOf = ({ title, fields }) => [title, ...fields.map((field) => field.join(': '))];
