import { medians, type Row, ratioRow } from '../figures';
import type { Bench } from '../rig';
import { transfersOn } from '../transfers';

const ROUNDS = 21;

export async function windows({ devnet, openRig }: Bench): Promise<Row[]> {
  const rig = await openRig();
  const review = () => rig.timeDecoded(() => rig.request([transfersOn(devnet).nft(devnet.nft)]));
  const popup = () => rig.timeWindow('popup.html', 'balance');
  const afterSleep = (time: () => Promise<number>) => rig.stopWorker().then(time);

  await popup();
  // From here on the services say nothing, so whatever is painted has waited for no reply.
  devnet.intercept(({ host }) => (/tonapi|toncenter/.test(host) ? new Promise(() => {}) : undefined));
  const times = await medians(ROUNDS, [
    async () => ({ empty: await rig.timeWindow('empty.html', 'empty') }),
    async () => ({ review: await review() }),
    async () => ({ popup: await popup() }),
    async () => ({ coldReview: await afterSleep(review) }),
    async () => ({ coldPopup: await afterSleep(popup) }),
  ]);
  return [
    ratioRow('Request to decoded review / an empty window', times.review, times.empty, 2),
    ratioRow('The same, with the service worker stopped', times.coldReview, times.empty),
    ratioRow('Popup to cached balance / an empty window', times.popup, times.empty, 2),
    ratioRow('The same, with the service worker stopped', times.coldPopup, times.empty),
  ];
}
