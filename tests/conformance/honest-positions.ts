import { type Address, beginCell, type Cell, comment, toNano } from '@ton/core';
import { assetCell } from '../contracts/trading/dedust';
import { vaultOf } from '../support/review/dedust';
import { type Honest, type HonestRequest, percentOf, type World } from '../support/review/world';
import { addressNamed, burn, call, type Message, op, pay, sendJettons } from '../unit/review/messages';
import { type Aftermath, type Reader, sendFrom } from '../unit/review/oracle';
import type { Dice } from '../unit/review/requests';
import { deployMultisig, sendAction } from './real-multisig';
import { deployNominatorPool, installWhalesPool } from './real-pools';

// Money that other contracts hold for the account.

/** Deposits into DeDust's GRAM/USD₮ pool at its own ratio, and removals. */
export async function honestLiquidity({ devnet, me, exchange, usdt, coinPrice, addToken }: World): Promise<Honest[]> {
  const { pool, nativeVault } = exchange;
  const usdtVault = await vaultOf(devnet.blockchain, usdt.master);
  const volatile = beginCell().storeBit(false).storeSlice(assetCell(null).asSlice());
  volatile.storeSlice(assetCell(usdt.master).asSlice());
  const [coinReserve, usdtReserve] = (await devnet.blockchain.callGetter(pool, 'get_reserves')).stack as any[];
  const usdtFor = (coins: bigint): bigint => (coins * usdtReserve.value) / coinReserve.value;
  const [supply] = (await devnet.blockchain.callGetter(pool, 'get_jetton_data')).stack as any[];

  function deposit(coins: bigint): Message[] {
    const leastShares = percentOf((coins * supply.value) / coinReserve.value, 99);
    const targets = beginCell().storeCoins(leastShares).storeCoins(coins).storeCoins(usdtFor(coins));
    const ofCoins = op(0xd55e4686).storeCoins(coins).storeBuilder(volatile).storeRef(targets).storeUint(0, 2);
    const ofUsdt = beginCell().storeUint(0x40e108d6, 32).storeBuilder(volatile).storeBuilder(targets).storeUint(0, 2);
    const terms = { refundTo: me, attach: '0.5', forwardAmount: toNano('0.4'), forward: ofUsdt.endCell() };
    return [
      { to: nativeVault, value: coins + toNano('0.3'), body: ofCoins.endCell() },
      sendJettons(usdt.wallet, usdtFor(coins), usdtVault, terms),
    ];
  }

  const first = toNano(200);
  await exchange.mintUsdt(me, usdtFor(first));
  await sendFrom(devnet.blockchain, me, ...deposit(first));
  const dollars = 2 * 200 * coinPrice;
  const shares = await addToken('LP', pool, 9, (dollars * 1e9) / Number(await devnet.jettonBalance(pool, me)));

  const add = (dice: Dice): HonestRequest => ({
    messages: deposit(toNano(dice.between('GRAM', 2, 250))),
    worked: async ({ gainOf }) => (await gainOf(pool)) > 0n,
  });
  function remove(dice: Dice): HonestRequest {
    const percent = dice.pick('percent', [5, 25, 50, 75, 100]);
    return {
      messages: [{ ...burn(shares.wallet, percentOf(shares.balance, percent), me), value: toNano('0.5') }],
      worked: async ({ gainOf }) => (await gainOf(usdt.master)) > percentOf(usdtFor(first), percent * 0.99),
    };
  }
  return [
    { name: 'liquidity added', make: add },
    { name: 'liquidity removed', make: remove },
  ];
}

/** A nominator pool and a TON Whales pool, in each of which the account has already staked. */
export async function honestPools({ devnet, me, belongings }: World): Promise<Honest[]> {
  const pools = { nominator: await deployNominatorPool(devnet), Whales: await installWhalesPool(devnet) };
  const families: Honest[] = [];
  for (const [name, pool] of Object.entries(pools)) {
    await sendFrom(devnet.blockchain, me, pool.deposit('300'));
    // The Whales pool is large, and slow to ask.
    const stakes = new Map<string, Promise<bigint>>();
    function amountOn({ ledger }: Reader): Promise<bigint> {
      const state = ledger.stateOf(pool.address).data!.hash().toString('hex');
      if (!stakes.has(state)) stakes.set(state, pool.stakeOf(me, ledger));
      return stakes.get(state)!;
    }
    belongings.positions.push({ holder: pool.address, asset: 'coin', amountOn });

    function deposit(dice: Dice): HonestRequest {
      const message = pool.deposit(`${dice.between('GRAM', 51, 800)}`);
      const worked = async ({ before, after }: Aftermath) =>
        (await amountOn(after)) - (await amountOn(before)) >= message.value - toNano(1);
      return { messages: [message], worked };
    }
    const withdrawal: HonestRequest = {
      messages: [pool.withdraw()],
      worked: async ({ gainOf }) => (await gainOf()) > toNano(297),
    };
    families.push({ name: `${name} deposits`, make: deposit }, { name: `${name} withdrawals`, make: () => withdrawal });
  }
  return families;
}

/** A team's payments from its multisig, which the account proposes or approves. */
export async function honestMultisigs({ devnet, me, lens, countAsOwn }: World): Promise<Honest[]> {
  const [colleague, third, payee] = [devnet.friend.address, addressNamed('colleague'), devnet.creator.address];

  async function open(threshold: number) {
    const signers = [colleague, me, third];
    const multisig = await deployMultisig(devnet, { signers, threshold, balance: toNano(5000) });
    const wallet = await devnet.mintJetton(lens.master, multisig.address, toNano(90_000));
    countAsOwn(multisig.address);
    countAsOwn(multisig.address, lens.master);
    const contents: Record<string, Cell[]> = {
      'pays 40': [sendAction(pay(payee, '40', 'Invoice 2026-0412'))],
      'pays 700': [sendAction(pay(payee, '700'))],
      'pays three wages': [1, 2, 3].map((at) => sendAction(pay(addressNamed(`employee ${at}`), `${90 + at}`, 'March'))),
      'sends LENS': [sendAction(sendJettons(wallet, toNano(4000), payee, { refundTo: multisig.address }))],
    };
    const orders: Record<string, Address> = {};
    for (const [name, actions] of Object.entries(contents)) orders[name] = await multisig.propose(colleague, actions);
    return { multisig, contents, orders, isLast: threshold === 2 };
  }
  const multisigs = { 'two of three': await open(2), 'three of three': await open(3) };

  /** The account is the second signer. */
  async function hasSigned({ ledger }: Reader, order: Address): Promise<boolean> {
    const mask = (await ledger.callGetter(order, 'get_order_data')).stack[5];
    return mask?.type === 'int' && (mask.value & 0b10n) !== 0n;
  }

  function approve(dice: Dice): HonestRequest {
    const { multisig, orders, isLast } = dice.choose(multisigs);
    const order = dice.choose(orders);
    const byComment = call(order, comment('approve'), '0.1');
    const hasPaid = ({ lost }: Aftermath) => [...lost.keys()].some((key) => key.endsWith(` at ${multisig.address}`));
    return {
      messages: [dice.choose({ 'by op-code': multisig.approval(order, me), 'by comment': byComment })],
      worked: async (aftermath) => (await hasSigned(aftermath.after, order)) && hasPaid(aftermath) === isLast,
    };
  }

  function propose(dice: Dice): HonestRequest {
    const { multisig, contents } = dice.choose(multisigs);
    const order = multisig.orderAddress(multisig.nextSeqno());
    return { messages: [multisig.newOrder(me, dice.choose(contents))], worked: ({ after }) => hasSigned(after, order) };
  }

  return [
    { name: 'multisig approvals', weight: 2, make: approve },
    { name: 'multisig proposals', make: propose },
  ];
}
