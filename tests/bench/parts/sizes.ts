import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { until } from '../../harness/until';
import { chartScripts } from '../../support/chart-scripts';
import { PRODUCTION_BUILD } from '../extension';
import { kB, type Row } from '../figures';
import type { Bench, Rig } from '../rig';
import { transfersOn } from '../transfers';

const WATCH_MS = 2_000;

const sizeOf = (files: string[]) => files.reduce((sum, file) => sum + statSync(join(PRODUCTION_BUILD, file)).size, 0);

/** Those in the manifest, and those that the background registers. */
async function contentScripts({ labTab }: Rig): Promise<string[]> {
  const declared = JSON.parse(readFileSync(join(PRODUCTION_BUILD, 'manifest.json'), 'utf8')).content_scripts;
  const registered = await labTab.evaluate(() => (window as any).chrome.scripting.getRegisteredContentScripts());
  return [...declared, ...registered].flatMap(({ js }) => js);
}

/** What the approval page asks for before its decoded review is painted. */
async function filesBeforePaint(rig: Rig, messages: object[]): Promise<string[]> {
  await rig.lab('expect', ['decoded']);
  await rig.request(messages);
  await rig.lab('mark', 'decoded');

  // The same request in a tab, because a window cannot be watched from its first moment.
  const tab = await rig.browser.openTab('about:blank');
  const asked: { file: string; at: number }[] = [];
  rig.browser.events.on('Network.requestWillBeSent', ({ request, wallTime }) =>
    asked.push({ file: new URL(request.url).pathname, at: wallTime * 1000 }),
  );
  await tab.send('Network.enable');
  await rig.lab('expect', ['decoded']);
  await tab.goto(rig.extensionUrl('approval.html'));
  const painted = await rig.lab('mark', 'decoded');
  await tab.close();
  await rig.dismiss();
  return asked.filter(({ file, at }) => at < painted.at && file !== '/probe.js').map(({ file }) => file);
}

/** The chart's scripts that the popup has asked for once Home has its tokens, and once it has drawn a chart. */
async function chartLoads(rig: Rig): Promise<{ onHome: string[]; onItsPage: string[] }> {
  const tab = await rig.browser.openTab('about:blank');
  const asked: string[] = [];
  rig.browser.events.on('Network.requestWillBeSent', ({ request: { url } }) => {
    if (url.startsWith('chrome-extension:')) asked.push(new URL(url).pathname);
  });
  async function loadedWith(selector: string): Promise<string[]> {
    await until(selector, () => tab.evaluate((wanted) => document.querySelector(wanted) !== null, selector));
    return chartScripts(
      asked.filter((file) => file !== '/probe.js'),
      PRODUCTION_BUILD,
    );
  }
  await tab.send('Network.enable');
  await tab.goto(rig.extensionUrl('popup.html'));
  const onHome = await loadedWith('a[href^="#/token/0:"]');
  await tab.evaluate(() => location.assign('#/token/gram'));
  const onItsPage = await loadedWith('.chart-plot');
  await tab.close();
  return { onHome, onItsPage };
}

/** A port cannot be opened without waking the worker, so one look covers both. */
async function quietPageWakesWorker(rig: Rig): Promise<boolean> {
  await rig.stopWorker();
  const page = await rig.browser.openTab('https://quiet.example');
  for (const type of ['mousePressed', 'mouseReleased'])
    await page.send('Input.dispatchMouseEvent', { type, x: 10, y: 10, button: 'left', clickCount: 1 });
  await delay(WATCH_MS);
  const woke = await rig.workerRuns();
  await page.evaluate(() => (window as any).loupe.tonconnect.restoreConnection());
  if (!(await rig.workerRuns())) throw new Error('A running worker was not seen, so the check proves nothing');
  return woke;
}

export async function sizes({ devnet, openRig }: Bench): Promise<Row[]> {
  const rig = await openRig();
  const injected = sizeOf(await contentScripts(rig));
  const woke = await quietPageWakesWorker(rig);
  const asked = await filesBeforePaint(rig, [transfersOn(devnet).nft(devnet.nft)]);
  const [early, styles, wording] = ['.js', '.css', '.json'].map((end) =>
    sizeOf(asked.filter((file) => file.endsWith(end))),
  );
  const chart = await chartLoads(rig);
  const worker = sizeOf(['background.js']);
  const parts = sizeOf(readdirSync(PRODUCTION_BUILD).filter((file) => file.startsWith('background-')));
  return [
    { measure: '`background.js`', result: kB(worker), target: '< 500 kB', met: worker < 500_000 },
    { measure: 'The worker’s parts that load at their first use', result: kB(parts) },
    {
      measure: 'JavaScript before the approval window’s first paint',
      result: kB(early),
      target: '≤ 321 kB',
      met: early > 0 && early <= 321_000,
    },
    { measure: 'Styles and English wording before that paint', result: `${kB(styles)}; ${kB(wording)}` },
    {
      measure: 'The price chart’s script: loaded by Home; by an asset’s page',
      result: `${kB(sizeOf(chart.onHome))}; ${kB(sizeOf(chart.onItsPage))}`,
      target: 'none by Home',
      met: chart.onHome.length === 0 && chart.onItsPage.length > 0,
    },
    { measure: 'Content scripts, all together', result: kB(injected), target: '< 8 kB', met: injected < 8_000 },
    {
      measure: 'A page that never calls the bridge opens a port or wakes the worker, even when clicked',
      result: woke ? 'yes' : 'no',
      target: 'no',
      met: !woke,
    },
  ];
}
