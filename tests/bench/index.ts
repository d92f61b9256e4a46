import { rm } from 'node:fs/promises';
import { availableParallelism, cpus, loadavg } from 'node:os';
import { startDevnet } from '../devnet';
import { instrumentedCopy } from './extension';
import { type Row, TABLE_HEAD, tableLine } from './figures';
import { batch } from './parts/batch';
import { emulator } from './parts/emulator';
import { gallery } from './parts/gallery';
import { history } from './parts/history';
import { items } from './parts/items';
import { keyless } from './parts/keyless';
import { memory } from './parts/memory';
import { messages } from './parts/messages';
import { sessions } from './parts/sessions';
import { silent } from './parts/silent';
import { sizes } from './parts/sizes';
import { swap } from './parts/swap';
import { windows } from './parts/windows';
import { type Bench, openRig, type Rig } from './rig';

const PARTS: Record<string, (bench: Bench) => Promise<Row[]>> = {
  windows,
  sizes,
  emulator,
  keyless,
  silent,
  items,
  messages,
  memory,
  gallery,
  batch,
  sessions,
  swap,
  history,
};

const asked = process.argv.slice(2).map((name) => name.toLowerCase());
const unknown = asked.filter((name) => !Object.hasOwn(PARTS, name));
if (unknown.length > 0) {
  console.error(`No such part: ${unknown.join(', ')}. The parts are ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

let browserVersion = '';

async function runPart(name: string, extensionDir: string): Promise<Row[]> {
  const devnet = await startDevnet();
  const rigs: Rig[] = [];
  try {
    return await PARTS[name]({
      devnet,
      async openRig({ apiKeys } = {}) {
        const rig = await openRig(devnet, extensionDir, apiKeys);
        rigs.push(rig);
        browserVersion = (await rig.browser.send('Browser.getVersion')).product;
        return rig;
      },
    });
  } catch (error) {
    console.error(error);
    return [{ measure: name, result: 'did not finish', met: false }];
  } finally {
    await Promise.all(rigs.map(({ browser }) => browser.close()));
    await devnet.close();
  }
}

const [load] = loadavg();
const extensionDir = await instrumentedCopy();
try {
  console.log(TABLE_HEAD);
  for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) {
    const rows = await runPart(name, extensionDir);
    console.log(rows.map(tableLine).join('\n'));
    if (rows.some(({ met }) => met === false)) process.exitCode = 1;
  }
  const machine = `${availableParallelism()} cores of ${cpus()[0].model}, load ${load.toFixed(1)} at the start`;
  console.log(`\n${machine}; headless ${browserVersion}; Node ${process.versions.node}.`);
} finally {
  await rm(extensionDir, { recursive: true, force: true });
}
