import { medians, type Row, ratioRow } from '../figures';
import type { Bench } from '../rig';
import { transfersOn } from '../transfers';

const ROUNDS = 21;
const ROUNDS_STOPPED = 9;

export async function windows({ devnet, openRig }: Bench): Promise<Row[]> {
  const rig = await openRig();
  const review = () => rig.timeDecoded(() => rig.request([transfersOn(devnet).nft(devnet.nft)]));
  const popup = () => rig.timeWindow('popup.html', 'balance');
  const afterSleep = (time: () => Promise<number>) => rig.stopWorker().then(time);

  await popup();
  // From here on the services say nothing, so whatever is painted has waited for no reply.
  devnet.intercept(({ host }) => (/tonapi|toncenter/.test(host) ? new Promise(() => {}) : undefined));
  const empty = async () => ({ empty: await rig.timeWindow('empty.html', 'empty') });
  // Apart, because a worker that was stopped in one trial would still be running its code for the first time in the next.
  const running = await medians(ROUNDS, [
    empty,
    async () => ({ review: await review() }),
    async () => ({ popup: await popup() }),
  ]);
  const stopped = await medians(ROUNDS_STOPPED, [
    empty,
    async () => ({ review: await afterSleep(review) }),
    async () => ({ popup: await afterSleep(popup) }),
  ]);
  return [
    ratioRow('Request to decoded review / an empty window', running.review, running.empty, 2),
    ratioRow('The same, with the service worker stopped', stopped.review, stopped.empty),
    ratioRow('Popup to cached balance / an empty window', running.popup, running.empty, 2),
    ratioRow('The same, with the service worker stopped', stopped.popup, stopped.empty),
  ];
}
