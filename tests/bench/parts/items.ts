import { prefetchEnded } from '../../support/prefetch';
import { medians, type Row, ratioRow } from '../figures';
import type { Bench } from '../rig';
import { forgetChainData, limitServices } from '../services';
import { transfersOn } from '../transfers';

const ROUNDS = 9;
const ROUNDS_UNKEPT = 3;
// Two runs of the same trial differ by about this much.
const AS_FAST = 1.2;

export async function items({ devnet, openRig }: Bench): Promise<Row[]> {
  const rig = await openRig({ apiKeys: false });
  await prefetchEnded(rig.labTab);
  const { rested } = limitServices(devnet);
  const { jetton, nft } = transfersOn(devnet);
  const to = devnet.friend.address.toString();
  const messages = [jetton(devnet.jettonWallet), jetton(devnet.usdtWallet), nft(devnet.nft)];
  const jettonItems = [devnet.jettonMaster, devnet.usdtMaster].map((master) => ({
    type: 'jetton',
    master: master.toString(),
    destination: to,
    amount: '1000000',
  }));
  const nftItem = { type: 'nft', nftAddress: devnet.nft.toString(), newOwner: to };

  async function time(list: object[], field: 'messages' | 'items'): Promise<number> {
    await rested(['toncenter.com']);
    return rig.timeDecoded(() => rig.request(list, field));
  }
  const kept = await medians(ROUNDS, [
    async () => ({ raw: await time(messages, 'messages') }),
    async () => ({ items: await time([...jettonItems, nftItem], 'items') }),
  ]);
  const unkept = await medians(ROUNDS_UNKEPT, [
    async () => {
      await rested(['toncenter.com']);
      await forgetChainData(rig, 'tokens');
      return { items: await time(jettonItems, 'items') };
    },
  ]);
  return [
    ratioRow('Structured items to decoded review / raw messages, without API keys', kept.items, kept.raw, AS_FAST),
    ratioRow('The same for two kinds of jetton, with nothing prefetched', unkept.items, kept.raw),
  ];
}
