import { createHash } from 'node:crypto';
import { crc32, deflateSync } from 'node:zlib';
import { content, type Devnet, json } from '../../devnet';
import { until } from '../../harness';
import { median, type Row } from '../figures';
import type { Bench } from '../rig';

const ITEMS = 5_000;
const PER_COLLECTION = 10;
const PICTURE_SIDE = 500;
const PICTURES = 'https://cache.tonapi.io/bench/';
/** 2,400 px a second at 60 frames, as when a wheel is spun. */
const STEADY_STEP_PX = 40;
const FRAMES = 600;

const digest = (text: string) => createHash('sha256').update(text).digest();
const addressOf = (text: string) => `0:${digest(text).toString('hex')}`;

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
      metadata: { name: `Piece ${index}` },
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

export async function gallery({ devnet, openRig }: Bench): Promise<Row[]> {
  const rig = await openRig();
  await serveItems(devnet);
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
      `Piece ${ITEMS - 1}`,
    );
  await until('the last item, and pictures', showsLast);
  return [
    frameRow('scrolled steadily', await tab.evaluate(frameTimes, { frames: FRAMES, step: STEADY_STEP_PX })),
    frameRow('dragged from end to end', await tab.evaluate(frameTimes, { frames: FRAMES })),
  ];
}
