import { Cell } from '@ton/core';
import { describe, expect, it, onTestFinished } from 'vitest';
import { readConfig } from '../../src/chain';
import { jettonTransfer, nftTransfer } from '../dapp/messages';
import { verifyProof } from '../dapp/verify';
import { callClient, connectClient } from '../e2e/support/clients';
import { findingsOf, launch, press, until } from '../harness';
import { saveApiKeys } from '../support/api-keys';
import { nowSeconds } from '../support/requests';
import { data } from './data';

describe.each<any>(data('configs-august-2026.json').configs)(
  'under the config of $name',
  ({ network, boc, globalId }) => {
    it('nothing that a preview needs is unread', () => {
      expect(readConfig(boc)).toMatchObject({ version: 15, unread: [], limits: { libraryLoads: 3 } });
    });

    it('a stock dApp signs in, and an NFT and USD₮ are reviewed with both previews, signed, and land', async () => {
      const loupe = await launch();
      onTestFinished(loupe.close);
      const { wallet } = loupe;
      const chain = network === 'mainnet' ? loupe.devnet : await loupe.devnet.testnet();
      chain.blockchain.setConfig(Cell.fromBase64(boc));
      if (network === 'testnet') {
        await wallet.updateSettings({ developerMode: true });
        await saveApiKeys(wallet, network);
        const account = await wallet.addVersion(`mainnet/${loupe.devnet.wallet.toRawString()}`, 'v5r1', network);
        await wallet.selectAccount(account.id);
      }

      const { site, wallet: connected } = await connectClient(loupe, 'https://app.example', 'ui5', 'injected');
      expect(connected.account).toMatchObject({ address: chain.wallet.toRawString(), chain: String(globalId) });
      expect(verifyProof(connected.account, connected.connectItems.tonProof.proof)).toBe(true);

      const friend = chain.friend.address;
      for (const [message, named] of [
        [nftTransfer(chain.nft, friend, chain.wallet), /Gem #7/],
        [jettonTransfer(chain.usdtWallet, 25_000_000n, friend, chain.wallet), /25\sUSD₮/],
      ] as const) {
        const sent = callClient(site, 'sendTransaction', { validUntil: nowSeconds() + 240, messages: [message] });
        const approval = await loupe.nextApproval();
        expect(await findingsOf(approval)).toEqual([]);
        const review = await approval.locator('body').innerText();
        expect(review).toMatch(named);
        expect(review).toMatch(/on this device and by tonapi/);
        await press(approval, 'Approve');
        expect(await sent).toHaveProperty('boc');
      }

      const statuses = async () =>
        (await wallet.outbox(`${network}/${chain.wallet.toRawString()}`)).map(({ status }) => status);
      await until('both to be confirmed', async () => (await statuses()).join() === 'confirmed,confirmed');
      expect((await chain.ownerOf(chain.nft))?.equals(friend)).toBe(true);
      expect(await chain.jettonBalance(chain.usdtMaster, friend)).toBe(25_000_000n);
      expect(await wallet.chain(network, 'normal', 'config', [])).toMatchObject({ whole: readConfig(boc).whole });
    });
  },
);
