import { toNano } from '@ton/core';
import { expect, it } from 'vitest';
import { verifyProof } from '../dapp/verify';
import { callClient, connectClient } from '../e2e/support/clients';
import { useLoupe } from '../e2e/support/site';
import { findingsOf, press, until } from '../harness';
import { nowSeconds, payment } from '../support/requests';

const loupe = useLoupe({ deployed: false });

it.each([
  ['v5r1', 'ui5', 255],
  ['v4r2', 'ui2', 4],
  ['v3r2', 'ui5', 4],
  ['v3r1', 'ui2', 4],
] as const)(
  '%s on %s signs in, is deployed by its first transfer, and sends again',
  async (version, client, maxMessages) => {
    const { devnet, wallet: api, nextApproval } = loupe();
    const { address, seqno } = await devnet.addWallet(devnet.keyPair, {
      version,
      deployed: false,
      balance: toNano(10),
    });
    const account = await api.addVersion(`mainnet/${devnet.wallet.toRawString()}`, version, 'mainnet');
    const { site, wallet } = await connectClient(loupe(), `https://${version}.example`, client, 'injected');
    expect(wallet.account.address).toBe(address.toRawString());
    expect(wallet.device.features).toContainEqual(expect.objectContaining({ name: 'SendTransaction', maxMessages }));
    expect(verifyProof(wallet.account, wallet.connectItems.tonProof.proof)).toBe(true);
    expect(devnet.blockchain.stateOf(address).code).toBeUndefined();

    for (const sent of [1, 2]) {
      const result = callClient(site, 'sendTransaction', { validUntil: nowSeconds() + 300, ...payment(devnet) });
      const approval = await nextApproval();
      expect(await findingsOf(approval)).toEqual([]);
      await press(approval, 'Approve');
      expect(await result).toHaveProperty('boc');
      expect(seqno()).toBe(sent);
    }
    await until('both to be confirmed', async () =>
      (await api.outbox(account.id)).every(({ status }) => status === 'confirmed'),
    );
  },
);
