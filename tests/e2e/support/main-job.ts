import { type Address, beginCell, type Cell, toNano } from '@ton/core';
import { expect, it } from 'vitest';
import { verifyProof } from '../../dapp/verify';
import { nftTransferBody } from '../../devnet';
import { type Harness, press, until } from '../../harness';
import { isBroadcast, payment } from '../../support/requests';
import {
  approved,
  callClient,
  connectClient,
  connectedWallet,
  disconnected,
  lasting,
  pickLoupe,
  siteNamed,
} from './clients';

const call = (to: Address, body: Cell) =>
  lasting({ messages: [{ address: to.toString(), amount: '50000000', payload: body.toBoc().toString('base64') }] });

/** The tests of the main job, on one unmodified client. */
export function mainJobOn(client: 'ui5' | 'ui2', loupe: () => Harness): void {
  const origin = `https://${client}.example`;

  it('picks Loupe, signs in, restores while locked, and sends an NFT and jettons', async () => {
    const { devnet, wallet: api, password } = loupe();
    const { site, wallet } = await connectClient(loupe(), origin, client, 'injected');
    expect(wallet.account).toMatchObject({ address: devnet.wallet.toRawString(), chain: '-239' });
    expect(wallet.connectItems.tonProof.proof).toMatchObject({
      payload: 'nonce',
      domain: { value: `${client}.example` },
    });
    expect(verifyProof(wallet.account, wallet.connectItems.tonProof.proof)).toBe(true);

    await api.lock();
    await loupe().stopWorker();
    await site.reload();
    expect((await connectedWallet(site)).account.address).toBe(wallet.account.address);
    await api.unlock(password);

    const friend = devnet.friend.address;
    const nft = devnet.nfts[0]!;
    const { boc } = await approved(
      loupe(),
      site,
      'sendTransaction',
      call(nft, nftTransferBody(friend, devnet.wallet)),
      [],
    );
    expect(JSON.parse(devnet.requests.findLast(isBroadcast)!.body).boc).toBe(boc);
    expect((await devnet.ownerOf(nft))?.equals(friend)).toBe(true);

    const before = await devnet.jettonBalance(devnet.jettonMaster, friend);
    const transfer = beginCell()
      .storeUint(0x0f8a7ea5, 32)
      .storeUint(0, 64)
      .storeCoins(toNano(25))
      .storeAddress(friend)
      .storeAddress(devnet.wallet)
      .storeBit(0)
      .storeCoins(1)
      .storeBit(0)
      .endCell();
    await approved(loupe(), site, 'sendTransaction', call(devnet.jettonWallet, transfer), []);
    expect(await devnet.jettonBalance(devnet.jettonMaster, friend)).toBe(before + toNano(25));
    await until('both to be confirmed', async () =>
      (await api.outbox(`mainnet/${wallet.account.address}`)).every(({ status }) => status === 'confirmed'),
    );
  });

  it('hears of a rejection, a closed window, and a disconnect from either side', async () => {
    const { devnet, nextApproval, openExtension } = loupe();
    const host = `leaving.${client}.example`;
    const { site } = await connectClient(loupe(), `https://${host}`, client, 'injected');
    const seqno = devnet.signer.seqno();
    for (const refuse of [(approval) => press(approval, 'Reject'), (approval) => approval.close()]) {
      const result = callClient(site, 'sendTransaction', lasting(payment(devnet)));
      await refuse(await nextApproval());
      expect((await result).failed).toMatch(/reject|declined/i);
    }
    expect(devnet.signer.seqno()).toBe(seqno);

    await callClient(site, 'disconnect');
    await until('the wallet to forget the site', async () => !(await siteNamed(loupe(), host)));
    await site.reload();
    await pickLoupe(site);
    await press(await nextApproval(), 'Connect');
    await connectedWallet(site);

    const popup = await openExtension('popup.html#/sites');
    await popup
      .getByRole('listitem')
      .filter({ hasText: host })
      .getByRole('button', { name: /Disconnect/ })
      .click();
    await disconnected(site);
    await popup.close();
  });
}
