import { createHash } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import { crc32, deflateSync } from 'node:zlib';
import { content, type Devnet, json } from '../../devnet';
import { until } from '../../harness';
import type { Tab } from '../chromium';
import { median, ms, type Row } from '../figures';
import type { Bench, Rig } from '../rig';

const ITEMS = 5_000;
const PER_COLLECTION = 10;
const PICTURE_SIDE = 500;
const PICTURES = 'https://cache.tonapi.io/bench/';
/** 2,400 px a second at 60 frames, as when a wheel is spun. */
const STEADY_STEP_PX = 40;
const FRAMES = 600;
const TRAITS = ['Model', 'Backdrop', 'Symbol', 'Rarity', 'Edition'];
const WORDS = ['Plush', 'Émeraude', 'Золотой', 'Precious', 'الماس', 'Swiss', 'Straße', '翡翠', 'Astral', 'Şeker'];
const SEARCH_ROUNDS = 5;
const THREE_FRAMES_MS = 50;

const digest = (text: string) => createHash('sha256').update(text).digest();
const addressOf = (text: string) => `0:${digest(text).toString('hex')}`;
const wordOf = (seed: string) => WORDS[digest(seed)[0] % WORDS.length];
/** In no order and in several scripts, which is the hard case for a sort. */
const nameOf = (index: number) => `${wordOf(`name ${index}`)} Piece #${(index * 2_741) % ITEMS}`;

function pngChunk(type: string, data: Buffer): Buffer {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  chunk.writeUInt32BE(data.length);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return chunk;
}

/** One pattern under each item's own palette: every file differs, and none takes the devnet any time to make. */
function pictureMaker(): (name: string) => Buffer {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 3, 0, 0, 0]);
  header.writeUInt32BE(PICTURE_SIDE);
  header.writeUInt32BE(PICTURE_SIDE, 4);
  const rows = Array.from({ length: PICTURE_SIDE }, (_, y) =>
    Buffer.from([0, ...Array.from({ length: PICTURE_SIDE }, (_, x) => ((x * x + y * y) >> 9) % 10)]),
  );
  const pixels = pngChunk('IDAT', deflateSync(Buffer.concat(rows)));
  return (name) =>
    Buffer.concat([
      Buffer.from('89504e470d0a1a0a', 'hex'),
      pngChunk('IHDR', header),
      pngChunk('PLTE', digest(name).subarray(0, 30)),
      pixels,
      pngChunk('IEND', Buffer.alloc(0)),
    ]);
}

/** tonapi's entry for a real item, given another address, name, picture and collection for each place in the list. */
async function serveItems(devnet: Devnet): Promise<void> {
  const path = `/v2/accounts/${devnet.wallet.toRawString()}/nfts`;
  const [real] = (await (await devnet.fetch(`https://tonapi.io${path}`)).json()).nft_items;
  const picture = pictureMaker();
  function item(index: number) {
    const series = `Series ${Math.floor(index / PER_COLLECTION)}`;
    return {
      ...real,
      address: addressOf(`item ${index}`),
      collection: { ...real.collection, address: addressOf(series), name: series },
      metadata: {
        name: nameOf(index),
        attributes: TRAITS.map((trait_type) => ({ trait_type, value: wordOf(`${trait_type} ${index}`) })),
      },
      sale: index % 7 === 0 ? { price: { value: '1000000000', token_name: 'TON' } } : undefined,
      previews: [{ resolution: '500x500', url: `${PICTURES}${index}.png` }],
    };
  }
  devnet.intercept(({ url }) => {
    if (url.href.startsWith(PICTURES)) return content('image/png', picture(url.href));
    if (decodeURIComponent(url.pathname) !== path) return undefined;
    const offset = Number(url.searchParams.get('offset'));
    const length = Math.min(Number(url.searchParams.get('limit')), ITEMS - offset);
    return json({ nft_items: Array.from({ length }, (_, at) => item(offset + at)) });
  });
}

/** Runs in the page. The time from each frame to the next, scrolling down from the top. */
async function frameTimes({ frames, step }: { frames: number; step?: number }): Promise<number[]> {
  const distance = step ?? document.documentElement.scrollHeight / frames;
  const times: number[] = [];
  for (let frame = 0; frame <= frames; frame++) {
    scrollTo(0, frame * distance);
    times.push(await new Promise(requestAnimationFrame));
  }
  return times.slice(1).map((time, at) => time - times[at]);
}

function frameRow(how: string, times: number[]): Row {
  const sorted = times.toSorted((a, b) => a - b);
  const figures = [median(times), sorted[Math.floor(sorted.length * 0.95)], sorted.at(-1)!];
  return {
    measure: `Gallery of 5,000 items, ${how}: median, 95th percentile and longest frame`,
    result: figures.map((time) => `${time.toFixed(1)} ms`).join('; '),
  };
}

/** Runs in the page. From the next key going down until the frame after it has been drawn, with what that frame held. */
async function timeNextKey(): Promise<{ time: number; shown: string }> {
  const first = { once: true, capture: true };
  const { timeStamp } = await new Promise<Event>((resolve) => addEventListener('keydown', resolve, first));
  await new Promise((resolve) => addEventListener('input', resolve, first));
  await new Promise(requestAnimationFrame);
  const shown = ['.nft-status p', '.nft-grid'].map((part) => document.querySelector(part)?.textContent).join();
  // A message posted in a frame's callback arrives once that frame has been laid out and painted.
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
  return { time: performance.now() - timeStamp, shown };
}

const KEY_CODES: Record<string, number> = { Backspace: 8, ArrowUp: 38, ArrowDown: 40, ' ': 32 };

/** Real key presses, each of which must have changed the results by its first frame. */
async function searchTimes(tab: Tab): Promise<Record<string, number>> {
  const times: Record<string, number> = {};
  let before = '';
  async function press(kind: string, key: string, { changes = true } = {}): Promise<void> {
    const painted = tab.evaluate(timeNextKey);
    // Evaluations run in turn, so the page is listening after this one.
    await tab.evaluate(() => undefined);
    const event = { key, windowsVirtualKeyCode: KEY_CODES[key] };
    await tab.send('Input.dispatchKeyEvent', { ...event, type: 'keyDown', text: key.length === 1 ? key : undefined });
    await tab.send('Input.dispatchKeyEvent', { ...event, type: 'keyUp' });
    const { time, shown } = await painted;
    if (changes && shown === before) throw new Error(`The frame after ${kind} showed the old results`);
    before = shown;
    times[kind] = Math.max(times[kind] ?? 0, time);
    // A quick typist's pace. The pictures that the last key brought are still arriving.
    await delay(150);
  }
  const focus = (selector: string) =>
    tab.evaluate((given) => document.querySelector<HTMLElement>(given)!.focus(), selector);

  await focus('[type=search]');
  await press('the first letter', 'p');
  for (const key of 'lush #12') await press('each further key', key, { changes: /[l\d]/.test(key) });
  await tab.evaluate(() => document.querySelector<HTMLInputElement>('[type=search]')!.select());
  await press('clearing', 'Backspace');
  await tab.evaluate(() => document.querySelector<HTMLElement>('search [aria-expanded]')!.click());
  await focus('search select');
  for (const order of ['by name', 'by name, reversed', 'by number']) await press(`sorting ${order}`, 'ArrowDown');
  await focus('search [type=checkbox]');
  await press('for sale, on and off', ' ');
  await press('for sale, on and off', ' ');
  return times;
}

/** Each round is a new page, in which nothing has been searched or sorted yet. */
async function searchRows(open: () => Promise<Tab>): Promise<Row[]> {
  const rounds: Record<string, number>[] = [];
  while (rounds.length < SEARCH_ROUNDS) {
    const tab = await open();
    await tab.evaluate(() => scrollTo(0, 0));
    await delay(1_000);
    rounds.push(await searchTimes(tab));
    await tab.close();
  }
  return Object.keys(rounds[0]).map((kind) => {
    const times = rounds.map((round) => round[kind]);
    return {
      measure: `Search of 5,000 items, key to paint, ${kind}: median and longest`,
      result: `${ms(median(times))}; ${ms(Math.max(...times))}`,
      target: `median ≤ ${THREE_FRAMES_MS} ms`,
      met: median(times) <= THREE_FRAMES_MS,
    };
  });
}

/** The gallery, once it has been scrolled to its last item. */
async function openGallery(rig: Rig): Promise<Tab> {
  const tab = await rig.browser.openTab(rig.extensionUrl('wallet.html#/nfts'));
  await tab.send('Emulation.setDeviceMetricsOverride', {
    width: 1280,
    height: 800,
    deviceScaleFactor: 1,
    mobile: false,
  });
  const showsLast = () =>
    tab.evaluate(
      (name) => {
        scrollTo(0, document.documentElement.scrollHeight);
        return document.body.textContent.includes(name) && Boolean(document.querySelector('.nft-tile img'));
      },
      nameOf(ITEMS - 1),
    );
  await until('the last item, and pictures', showsLast);
  return tab;
}

export async function gallery({ devnet, openRig }: Bench): Promise<Row[]> {
  const rig = await openRig();
  await serveItems(devnet);
  const tab = await openGallery(rig);
  const scrolling = [
    frameRow('scrolled steadily', await tab.evaluate(frameTimes, { frames: FRAMES, step: STEADY_STEP_PX })),
    frameRow('dragged from end to end', await tab.evaluate(frameTimes, { frames: FRAMES })),
  ];
  await tab.close();
  return [...scrolling, ...(await searchRows(() => openGallery(rig)))];
}
