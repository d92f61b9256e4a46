import { toNano } from '@ton/core';
import { afterAll, expect, test } from 'vitest';
import { dryRun } from '../../../src/evidence';
import { nftAbilities } from '../../../src/portfolio';
import { jettonTransferMessage } from '../../../src/wallet';
import { demandGas } from '../../contracts/sending';
import { openStage } from '../review/stage';

const { devnet, accountOf, portsFor } = await openStage();
afterAll(() => devnet.close());

const account = accountOf();
const run = (message) => dryRun(account, message, portsFor());
const transfer = { recipient: devnet.friend.address.toRawString(), refundTo: account.address };
const lens = jettonTransferMessage(devnet.jettonWallet.toRawString(), 1n, transfer, 'mainnet');

test('an NFT that wants more gas can be sent and burnt', async () => {
  await demandGas(devnet, devnet.nft, toNano(1));
  const abilities = await nftAbilities(account, devnet.nft.toRawString(), run);
  expect(abilities).toEqual({
    known: true,
    soulbound: false,
    burn: expect.objectContaining({ amount: toNano('1.1') }),
  });
});

test('a jetton gets the least step of gas that is enough, as far as the balance goes', async () => {
  expect(await run(lens)).toEqual({ state: 'succeeds', attached: toNano('0.05') });
  await demandGas(devnet, devnet.jettonWallet, toNano('0.25'));
  expect(await run(lens)).toEqual({ state: 'succeeds', attached: toNano('0.3') });
  await devnet.setBalance(devnet.wallet, toNano('0.28'));
  expect(await run(lens)).toEqual({ state: 'succeeds', attached: toNano('0.27') });
  await devnet.setBalance(devnet.wallet, toNano('0.2'));
  expect(await run(lens)).toMatchObject({ state: 'fails' });
  expect(devnet.requests.filter(({ path }) => path.includes('emulate'))).toEqual([]);
});
