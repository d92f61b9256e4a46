import { startEmulator } from '../../../src/preview/emulator/port';
import { decode } from '../../../src/storage/codec';
import type { Recording } from './stock-executor';

export interface Mark {
  /** Unix milliseconds. */
  at: number;
  outcome?: string;
}

const MARK_PATIENCE_MS = 60_000;
const marks = new Map<string, Promise<Mark>>();

/** What the benchmark does from inside the extension. */
const lab = {
  /** Starts listening for the probe's next report of each name. */
  expect(names: string[]): void {
    for (const name of names) {
      const channel = new BroadcastChannel('bench');
      const reported = new Promise<Mark>((resolve, reject) => {
        channel.onmessage = ({ data }) => data.name === name && resolve(data);
        setTimeout(reject, MARK_PATIENCE_MS, new Error(`Nothing was painted for "${name}"`));
      });
      marks.set(
        name,
        reported.finally(() => channel.close()),
      );
    }
  },

  mark: (name: string) => marks.get(name)!,

  /** From the start of Loupe's Worker to the result of a transfer's transactions. */
  async timeLoupeEmulator(given: string): Promise<number> {
    const { config, states, run } = decode(given) as any;
    const start = performance.now();
    const emulator = startEmulator();
    await emulator.configure(config);
    await emulator.supply(states, []);
    const progress = await emulator.advance(await emulator.start(run));
    const elapsed = performance.now() - start;
    emulator.terminate();
    if (progress.status === 'refused' || progress.steps[0]?.step.exitCode !== 0) throw new Error('The transfer failed');
    return elapsed;
  },

  /** `total` runs from the start of the Worker; `running` covers only the calls to the emulator. */
  async timeStockExecutor(recording: Recording): Promise<{ total: number; running: number }> {
    const start = performance.now();
    const worker = new Worker('/stock-executor.js');
    worker.postMessage(recording);
    const running = await new Promise<number>((resolve, reject) => {
      worker.onmessage = ({ data }) => (typeof data === 'number' ? resolve(data) : reject(new Error(data)));
      worker.onerror = ({ message }) => reject(new Error(message));
    });
    const total = performance.now() - start;
    worker.terminate();
    return { total, running };
  },
};

export type Lab = typeof lab;
Object.assign(globalThis, { lab });
