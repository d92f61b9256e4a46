import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { medians, type Row } from '../figures';
import type { Bench, Rig } from '../rig';
import { mixedTransfers } from '../transfers';

const ROUNDS = 3;
const SAMPLE_MS = 50;

const MB = (bytes: number) => `${Math.round(bytes / 1e6)} MB`;

const ps = async (...args: string[]) => (await promisify(execFile)('ps', args)).stdout;

/** The one process that runs the service worker, the extension's pages and the emulator's Workers. */
async function extensionProcess({ browser }: Rig): Promise<string> {
  const { processInfo } = await browser.send('SystemInfo.getProcessInfo');
  const listed = await ps('-ww', '-o', 'pid=,args=', '-p', processInfo.map(({ id }) => id).join());
  const found = listed.split('\n').filter((line) => line.includes('--extension-process'));
  if (found.length !== 1) throw new Error(`Chromium has ${found.length} extension processes`);
  return String(Number.parseInt(found[0], 10));
}

export async function memory({ devnet, openRig }: Bench): Promise<Row[]> {
  const all = await mixedTransfers(devnet, 255);
  const rig = await openRig();
  // The password's 64 MiB would otherwise be counted in.
  await rig.stopWorker();
  const pid = await extensionProcess(rig);
  const resident = async () => 1024 * Number(await ps('-o', 'rss=', '-p', pid));
  const idle = await resident();

  async function peakDuring(messages: object[]): Promise<number> {
    const samples = [resident()];
    const sampling = setInterval(() => samples.push(resident()), SAMPLE_MS);
    await rig.timeReview(messages).finally(() => clearInterval(sampling));
    return Math.max(...(await Promise.all(samples)));
  }

  const { one } = await medians(ROUNDS, [async () => ({ one: await peakDuring(all.slice(0, 1)) })]);
  const { many } = await medians(ROUNDS, [async () => ({ many: await peakDuring(all) })]);
  return [
    {
      measure: 'Memory of the extension’s process: idle; at the peak of a review of 1 message; of 255',
      result: [idle, one, many].map(MB).join('; '),
    },
  ];
}
