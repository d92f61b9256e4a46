import { encode } from '../../../src/storage/codec';
import { medians, type Row, ratioRow } from '../figures';
import type { Bench } from '../rig';
import { record, transfersOn } from '../transfers';

const ROUNDS = 9;

export async function emulator({ devnet, openRig }: Bench): Promise<Row[]> {
  const rig = await openRig();
  const recording = await record(devnet, [transfersOn(devnet).coin()]);
  const { now, transactions } = recording;
  const config = await rig.wallet.chain('mainnet', 'urgent', 'config', []);
  const addresses = [devnet.wallet, devnet.friend.address].map((address) => address.toRawString());
  const states = await rig.wallet.chain('mainnet', 'urgent', 'accountStates', [addresses]);
  const input = encode({ config, states, run: { message: transactions[0].message, now, seed: '0'.repeat(64) } });
  const { loupe, stock } = await medians(ROUNDS, [
    async () => ({ loupe: await rig.lab('timeLoupeEmulator', input) }),
    async () => ({ stock: (await rig.lab('timeStockExecutor', recording)).total }),
  ]);
  return [ratioRow('Worker start to first result / the stock `Executor` bundle', loupe, stock, 0.5)];
}
