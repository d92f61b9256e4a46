import { beginCell, toNano } from '@ton/core';
import { expect, it } from 'vitest';
import { rpc } from '../../../support/requests';
import { useRig } from './rig';

const rig = useRig();

it('knows whom the user has paid, here or elsewhere, and nobody who merely appears in the history', async () => {
  const { devnet } = rig;
  const user = rig.open();
  const page = await user.connectPage();
  const [paid, declined, duster, planted] = await Promise.all(
    ['paid', 'declined', 'duster', 'planted'].map((name) => devnet.addWallet(name)),
  );
  const payTo = ({ address }) =>
    page.send(rpc('sendTransaction', { messages: [{ address: address.toString(), amount: '1000000' }] }));

  await Promise.all([payTo(paid), user.approve()]);
  await Promise.all([payTo(declined), user.reject()]);
  await devnet.deliver({ from: duster.address, to: devnet.wallet, value: 1n });
  const transfer = beginCell()
    .storeUint(0x0f8a7ea5, 32)
    .storeUint(0, 64)
    .storeCoins(1)
    .storeAddress(planted.address)
    .storeAddress(null)
    .storeUint(0, 6)
    .endCell();
  const worthless = await devnet.jettonWalletOf(devnet.unverifiedMaster, devnet.wallet);
  await devnet.deliver({ from: devnet.wallet, to: worthless, value: toNano('0.1'), body: transfer });
  await user.wallet.indexer('mainnet', 'events', [devnet.wallet.toRawString()]);

  void payTo(paid);
  const { pastRecipients } = (await user.shown()).knowledge;
  expect(pastRecipients).toEqual([paid, devnet.friend].map(({ address }) => address.toRawString()));
});
