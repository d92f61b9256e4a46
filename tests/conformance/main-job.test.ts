import { type Address, Cell, toNano } from '@ton/core';
import { describe, expect, it, onTestFinished } from 'vitest';
import { readConfig } from '../../src/chain';
import { contractCall, jettonTransfer, nftTransfer, type RawMessage } from '../dapp/messages';
import { verifyProof } from '../dapp/verify';
import type { Devnet } from '../devnet';
import { callClient, connectClient } from '../e2e/support/clients';
import { findingsOf, launch, press, until } from '../harness';
import { saveApiKeys } from '../support/api-keys';
import { saleV4 } from '../support/getgems';
import { nowSeconds } from '../support/requests';
import { dedustSwap } from '../unit/review/messages';
import { data } from './data';
import { getgemsCode, installDedust } from './real-contracts';

/** A request, and what its review must say. */
type Job = [message: RawMessage, says: RegExp];

/** An NFT on Getgems' own sale contract, for 12 GRAM. */
async function listOnGetgems(chain: Devnet): Promise<{ nft: Address; purchase: Job }> {
  const seller = (await chain.addWallet('seller')).address;
  const [nft] = (await chain.deployCollection({ owners: [seller], verification: 'whitelist' })).items as [Address];
  const sale = await chain.deploy({
    code: getgemsCode('NftFixpriceSaleV4R1'),
    data: saleV4({ nft, price: toNano(12) }),
  });
  await chain.transferNft(nft, sale, toNano('0.05'));
  return { nft, purchase: [contractCall(sale, toNano('12.3')), /Buy .Gem #0. for 12\sGRAM/] };
}

/** DeDust is known on mainnet only. */
async function swapOnDedust(chain: Devnet): Promise<Job> {
  const { nativeVault, pool } = await installDedust(chain);
  const { to, value, body } = dedustSwap(nativeVault, '100', 175_000_000n, null, pool);
  return [contractCall(to, value, body!), /at least\s.*175\sUSD₮.*Swap 100\sGRAM on DeDust/s];
}

describe.each<any>(data('configs-august-2026.json').configs)(
  'under the config of $name',
  ({ network, boc, globalId }) => {
    it('nothing that a preview needs is unread', () => {
      expect(readConfig(boc)).toMatchObject({ version: 15, unread: [], limits: { libraryLoads: 3 } });
    });

    it('a stock dApp signs in, and transfers, a purchase and a swap are reviewed with both previews, signed, and land', async () => {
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

      const swaps = network === 'mainnet' ? [await swapOnDedust(chain)] : [];
      const listed = await listOnGetgems(chain);
      const usdtWallet = await chain.jettonWalletOf(chain.usdtMaster, chain.wallet);
      const usdt = await chain.jettonBalance(chain.usdtMaster, chain.wallet);

      const { site, wallet: connected } = await connectClient(loupe, 'https://app.example', 'ui5', 'injected');
      expect(connected.account).toMatchObject({ address: chain.wallet.toRawString(), chain: String(globalId) });
      expect(verifyProof(connected.account, connected.connectItems.tonProof.proof)).toBe(true);

      const friend = chain.friend.address;
      const jobs: Job[] = [
        [nftTransfer(chain.nft, friend, chain.wallet), /Gem #7/],
        [jettonTransfer(usdtWallet, 25_000_000n, friend, chain.wallet), /25\sUSD₮/],
        listed.purchase,
        ...swaps,
      ];
      for (const [message, named] of jobs) {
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
      await until('all to be confirmed', async () => `${await statuses()}` === `${jobs.map(() => 'confirmed')}`);
      expect((await chain.ownerOf(chain.nft))?.equals(friend)).toBe(true);
      expect(await chain.jettonBalance(chain.usdtMaster, friend)).toBe(25_000_000n);
      expect((await chain.ownerOf(listed.nft))?.equals(chain.wallet)).toBe(true);
      const bought = (await chain.jettonBalance(chain.usdtMaster, chain.wallet)) - usdt + 25_000_000n;
      expect(bought).toBe(swaps.length ? 177_578_546n : 0n);
      expect(await wallet.chain(network, 'normal', 'config', [])).toMatchObject({ whole: readConfig(boc).whole });
    });
  },
);
