import { setTimeout as delay } from 'node:timers/promises';
import { rpc } from '../../support/requests';
import { medians, ms, type Row, ratioRow } from '../figures';
import type { Bench, Rig } from '../rig';
import { transfersOn } from '../transfers';

const ROUNDS = 21;
const ROUNDS_STOPPED = 15;
const ROUNDS_REFUSED = 5;
/** From pressing a mouse button to letting it go. */
const PRESS_MS = 100;
const OVERSIZED_CHARACTERS = 12_000_000;

/** A real press and release, on a page whose click handler makes the request. Returns when that was. */
async function requestByClick({ site }: Rig, messages: object[]): Promise<number> {
  await site.evaluate(
    (call) => {
      addEventListener(
        'click',
        () => {
          (window as any).requestedAt = Date.now();
          void (window as any).loupe.tonconnect.send(call);
        },
        { once: true },
      );
    },
    rpc('sendTransaction', { messages }),
  );
  const mouse = (type: string) =>
    site.send('Input.dispatchMouseEvent', { type, x: 10, y: 10, button: 'left', clickCount: 1 });
  await Promise.all([mouse('mousePressed'), delay(PRESS_MS)]);
  await mouse('mouseReleased');
  return site.evaluate(() => (window as any).requestedAt);
}

async function timeRefusal(rig: Rig): Promise<Record<string, number>> {
  await rig.stopWorker();
  const { refusal, code } = await rig.site.evaluate(async (characters) => {
    const params = [JSON.stringify({ messages: [{ payload: 'A'.repeat(characters) }] })];
    const start = performance.now();
    const { error } = await (window as any).loupe.tonconnect.send({ id: '1', method: 'sendTransaction', params });
    return { refusal: performance.now() - start, code: error.code };
  }, OVERSIZED_CHARACTERS);
  if (code !== 1 || (await rig.workerRuns())) throw new Error('The request was not refused in the page');
  return { refusal };
}

export async function windows({ devnet, openRig }: Bench): Promise<Row[]> {
  const rig = await openRig();
  const messages = [transfersOn(devnet).nft(devnet.nft)];
  const clicked = () => rig.timeDecoded(() => requestByClick(rig, messages));
  const unclicked = () => rig.timeDecoded(() => rig.request(messages));
  const popup = () => rig.timeWindow('popup.html', 'balance');
  const afterSleep = (time: () => Promise<number>) => rig.stopWorker().then(time);

  await popup();
  // From here on the services say nothing, so whatever is painted has waited for no reply.
  devnet.intercept(({ host }) => (/tonapi|toncenter/.test(host) ? new Promise(() => {}) : undefined));
  const empty = async () => ({ empty: await rig.timeWindow('empty.html', 'empty') });
  // Apart, because a worker that was stopped in one trial would still be running its code for the first time in the next.
  const running = await medians(ROUNDS, [
    empty,
    async () => ({ clicked: await clicked() }),
    async () => ({ popup: await popup() }),
  ]);
  const stopped = await medians(ROUNDS_STOPPED, [
    empty,
    async () => ({ clicked: await afterSleep(clicked) }),
    async () => ({ unclicked: await afterSleep(unclicked) }),
    async () => ({ popup: await afterSleep(popup) }),
  ]);
  const { refusal } = await medians(ROUNDS_REFUSED, [() => timeRefusal(rig)]);
  const [review, balance] = ['Request after a click to decoded review', 'Popup to cached balance'];
  return [
    ratioRow(`${review}, worker stopped / an empty window`, stopped.clicked, stopped.empty, 2),
    ratioRow('The same, with no click', stopped.unclicked, stopped.empty),
    ratioRow(`${balance}, worker stopped / an empty window`, stopped.popup, stopped.empty, 2),
    ratioRow(`${review}, worker running / an empty window`, running.clicked, running.empty, 1.5),
    ratioRow(`${balance}, worker running / an empty window`, running.popup, running.empty, 1.5),
    { measure: 'Refusing a 12 MB request', result: ms(refusal), target: '≤ 100 ms', met: refusal <= 100 },
  ];
}
