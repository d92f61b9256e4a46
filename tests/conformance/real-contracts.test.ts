import { Cell, internal, toNano } from '@ton/core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { type Devnet, startDevnet } from '../devnet';
import { call, type Message, pay, sendJettons } from '../unit/review/messages';
import { data } from './data';
import { installDedust, installTonstakers } from './real-contracts';
import { deployTetherCopy, provideWalletAddress } from './real-minter';
import { changeSignersAction, deployMultisig, nestedAction, sendAction } from './real-multisig';
import { auctionUsername, registerTonName, renewTonName } from './real-names';
import { acceptOffer, fundOffer } from './real-offers';
import { deployNominatorPool, installWhalesPool } from './real-pools';

let devnet: Devnet;
beforeAll(async () => {
  devnet = await startDevnet();
});
afterAll(() => devnet.close());

it('DeDust on the devnet pays what its snapshot recorded', async () => {
  const { nativeVault, usdtMaster } = await installDedust(devnet);
  const { attach, body, usdtOut } = data('dedust-devnet.json').checks;
  await devnet.signer.send(internal({ to: nativeVault, value: BigInt(attach), body: Cell.fromBase64(body) }));
  expect(await devnet.jettonBalance(usdtMaster, devnet.wallet)).toBe(1_250_000_000n + BigInt(usdtOut));
});

it('Tonstakers on the devnet mints what its snapshot recorded', async () => {
  const { pool, tsTonMaster } = await installTonstakers(devnet);
  const { attach, body, tsTonOut } = data('tonstakers-devnet.json').checks;
  await devnet.signer.send(internal({ to: pool, value: BigInt(attach), body: Cell.fromBase64(body) }));
  expect(await devnet.jettonBalance(tsTonMaster, devnet.wallet)).toBe(BigInt(tsTonOut));
});

/** Signs it, and returns what the account gained, in GRAM. */
async function gainFrom({ to, value, body }: Message): Promise<number> {
  const before = devnet.balanceOf(devnet.wallet);
  await devnet.signer.send(internal({ to, value, body }));
  return Number(devnet.balanceOf(devnet.wallet) - before) / 1e9;
}

it('a multisig runs an order at its last approval, nested actions too', async () => {
  const [me, friend] = [devnet.wallet, devnet.friend.address];
  const multisig = await deployMultisig(devnet, { signers: [friend, me], threshold: 2, balance: toNano(100) });
  const actions = [sendAction(pay(me, '40')), nestedAction(multisig.address, [changeSignersAction([friend], 1)])];
  expect(await gainFrom(multisig.approval(await multisig.propose(friend, actions), me))).toBeCloseTo(40, 0);
  const [, threshold] = (await devnet.blockchain.callGetter(multisig.address, 'get_multisig_data')).stack;
  expect(threshold).toEqual({ type: 'int', value: 1n });
});

it('the admin of a copy of Tether’s minter can lock a wallet, and upgrade the minter', async () => {
  const [me, admin] = [devnet.wallet, devnet.friend.address];
  const copy = await deployTetherCopy(devnet, admin);
  const transfer = sendJettons(await copy.mint(me, 10n), 1n, admin, { refundTo: me, attach: '0.1' });
  await gainFrom(transfer);
  await devnet.deliver({ from: admin, ...copy.lock(me) });
  await gainFrom(transfer);
  expect(await devnet.jettonBalance(copy.address, me)).toBe(9n);
  expect(await gainFrom(provideWalletAddress(copy.address, me, '5'))).toBeCloseTo(0, 1);
  await devnet.deliver({ from: admin, ...copy.upgrade() });
  expect(await gainFrom(provideWalletAddress(copy.address, me, '5'))).toBeCloseTo(-5, 1);
});

it.each([deployNominatorPool, installWhalesPool])('a pool holds a stake and pays it back: %o', async (install) => {
  const pool = await install(devnet);
  await gainFrom(pool.deposit('100'));
  expect(await pool.stakeOf(devnet.wallet)).toBeGreaterThanOrEqual(toNano(99));
  expect(await gainFrom(pool.withdraw())).toBeGreaterThan(98);
  expect(await pool.stakeOf(devnet.wallet)).toBe(0n);
});

it('a username at auction takes a bid', async () => {
  const item = await auctionUsername(devnet, 'lenses', devnet.friend.address, toNano(10));
  await gainFrom(call(item, undefined, '12'));
  const [, bid] = (await devnet.blockchain.callGetter(item, 'get_telemint_auction_state')).stack;
  expect(bid).toEqual({ type: 'int', value: toNano(12) });
});

it('a .ton name belongs to the winner of its auction, who renews it', async () => {
  const item = await registerTonName(devnet, 'loupe-test', devnet.wallet);
  expect((await devnet.ownerOf(item))?.equals(devnet.wallet)).toBe(true);
  devnet.passTime(600);
  const earliest = devnet.blockchain.now;
  await gainFrom(renewTonName(item));
  const [renewed] = (await devnet.blockchain.callGetter(item, 'get_last_fill_up_time')).stack as any[];
  expect(renewed.value).toBeGreaterThanOrEqual(earliest);
});

it.each([
  ['v1', 0],
  ['v1r3', 1],
] as const)('an offer under %s holds just under its price, and still pays', async (version, at) => {
  const [nft, price] = [devnet.nfts[at]!, toNano(20)];
  const offer = await fundOffer(devnet, version, { nft, price, owner: devnet.friend.address });
  expect(devnet.balanceOf(offer)).toBeLessThan(price);
  expect(await gainFrom(acceptOffer(version, offer, nft, devnet.wallet))).toBeCloseTo(17, 0);
});
