import { beginCell, Cell, loadMessageRelaxed, toNano } from '@ton/core';
import { describe, expect, it } from 'vitest';
import { publicKeyOf, verifyProof, verifySignData } from '../dapp/verify';
import {
  approved,
  callClient,
  connectClient,
  connectedWallet,
  disconnected,
  lasting,
  siteNamed,
} from '../e2e/support/clients';
import { useLoupe } from '../e2e/support/site';
import { until } from '../harness';

const loupe = useLoupe();

describe.each([
  ['sdk', 'injected'],
  ['sdk', 'bridge'],
  ['ui5', 'injected'],
  ['ui5', 'bridge'],
] as const)('%s over the %s transport', (client, transport) => {
  it('drives every method', async () => {
    const { devnet, wallet: api } = loupe();
    const host = `${transport}.${client}.example`;
    const { site, wallet } = await connectClient(loupe(), `https://${host}`, client, transport);
    expect(wallet.provider).toBe(transport === 'bridge' ? 'http' : 'injected');
    expect(verifyProof(wallet.account, wallet.connectItems.tonProof.proof)).toBe(true);
    const byLink = transport === 'bridge' ? ['origin-unverified'] : [];

    const vote = beginCell().storeUint(42, 32).storeUint(7, 32).endCell().toBoc().toString('base64');
    for (const [payload, findings] of [
      [{ type: 'text', text: 'Привет\nNonce: 42' }, []],
      [{ type: 'binary', bytes: 'AAECAw==' }, ['unreadable-data']],
      [{ type: 'cell', schema: 'vote#0000002a proposal:uint32 = Vote;', cell: vote }, []],
    ] as const) {
      const signed = await approved(loupe(), site, 'signData', payload, [...findings, ...byLink]);
      expect(signed).toMatchObject({ domain: host, payload });
      expect(verifySignData(signed, publicKeyOf(wallet.account))).toBe(true);
    }

    const friend = devnet.friend.address;
    const jettons = () => devnet.jettonBalance(devnet.jettonMaster, friend);
    const before = await jettons();
    const items = [
      { type: 'jetton', master: devnet.jettonMaster.toString(), destination: friend.toString(), amount: '3' },
    ];
    await approved(loupe(), site, 'sendTransaction', lasting({ items }), byLink);
    expect(await jettons()).toBe(before + 3n);

    const { internalBoc } = await approved(loupe(), site, 'signMessage', lasting({ items }));
    expect(await jettons()).toBe(before + 3n);
    const { body } = loadMessageRelaxed(Cell.fromBase64(internalBoc).beginParse());
    await devnet.deliver({ from: devnet.creator.address, to: devnet.wallet, value: toNano('0.1'), body });
    expect(await jettons()).toBe(before + 6n);

    await site.reload();
    if (client === 'sdk') await callClient(site, 'restoreConnection');
    await connectedWallet(site);
    if (client === 'sdk') await callClient(site, 'disconnect');
    else await api.disconnectSite((await siteNamed(loupe(), host))!.id);
    await disconnected(site);
    await until('the wallet to forget the site', async () => !(await siteNamed(loupe(), host)));
  });
});
