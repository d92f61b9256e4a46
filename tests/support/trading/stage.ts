import { Address, beginCell, Cell, internal, toNano } from '@ton/core';
import type { BlockchainTransaction } from '@ton/sandbox';
import { expect } from 'vitest';
import { createIndexer } from '../../../src/portfolio';
import { effectsOf, openLocalChain } from '../../../src/preview';
import { refundsOf } from '../../../src/refunds';
import { orderMessage } from '../../../src/swap/stonfi/order';
import { coinWalletOf } from '../../../src/swap/stonfi/trades';
import type { TransferIntent } from '../../../src/wallet';
import type { Devnet } from '../../devnet';
import { flatten, opcodeOf } from '../../devnet/chain/transactions';
import { levels, openStage } from '../../unit/review/stage';
import { startNodeEmulator } from '../../unit/support/emulator';
import { accessTo } from '../access';
import { openHistory, type Services, told } from '../history/reading';

type Transfer = Pick<TransferIntent, 'messages' | 'validUntil'>;

/** A devnet, with what the swap and stake screens use of it. */
export async function openTradingStage() {
  const stage = await openStage();
  const { devnet } = stage;
  const account = stage.accountOf();
  const indexer = createIndexer(accessTo(devnet));
  const emulator = startNodeEmulator();
  const openChain = () => openLocalChain(stage.portsFor().chain, emulator);

  function review(transfer: Transfer) {
    const intent: TransferIntent = { kind: 'transfer', account, delivery: 'broadcast', ...transfer };
    return stage.complete({ intent, requester: { via: 'wallet' } });
  }

  return {
    devnet,
    account,
    indexer,
    portsFor: stage.portsFor,
    complete: stage.complete,
    forgetConfig: stage.forgetConfig,
    chain: openChain(),
    /** As a new screen has it, with nothing remembered. */
    openChain,
    review,
    findings: async (transfer: Transfer) => levels(await review(transfer)),

    async send({ messages: [message] }: Transfer): Promise<void> {
      const { to, amount, body } = message!;
      await devnet.signer.send(internal({ to: Address.parse(to), value: amount, body: Cell.fromBase64(body!) }));
    },

    /** What the outbox would record as refunded, had the newest trace come from this transfer. */
    async refunds(transfer: Transfer) {
      const { chain } = stage.portsFor();
      const sent = (await chain.recentMessages(account.address)).find(({ external }) => external)!;
      const { trace } = (await chain.findTrace(sent.hash))!;
      const intent: TransferIntent = { kind: 'transfer', account, delivery: 'broadcast', ...transfer };
      expect(effectsOf(trace, intent).failures).toEqual([]);
      return (await refundsOf(trace, intent)).refunds.map(({ asset, amount, reason }) => [
        asset.kind,
        amount,
        reason.id,
      ]);
    },

    /** The newest event, which each service alone tells alike: its operations, and what it cost beyond them. */
    async lastEvent() {
      const newest = async (services: Services) => {
        const [event] = (
          await openHistory(devnet, account.address, services).history.events(account.address, undefined, {
            short: true,
          })
        ).items;
        const names = event!.operations.map(({ counterparty }) => counterparty?.name);
        const failed = event!.operations.some(({ failed }) => failed);
        return { operations: told(event!), names, failed, fee: -event!.extra };
      };
      const event = await newest('toncenter');
      expect(await newest('tonapi')).toEqual(event);
      return event;
    },
  };
}

export type TradingStage = Awaited<ReturnType<typeof openTradingStage>>;

async function lastHop(devnet: Devnet, opcode: number): Promise<BlockchainTransaction> {
  const root = (await devnet.blockchain.traces()).at(-1)!;
  return flatten(root).findLast(({ inMessage }) => opcodeOf(inMessage!.body) === opcode)!;
}

/** What the last pool told its vault to pay. The coins themselves arrive mixed with the unused gas. */
export async function lastPayout(devnet: Devnet): Promise<bigint> {
  return (await lastHop(devnet, 0xad4eb6f5)).inMessage!.body.beginParse().skip(96).loadCoins();
}

/** Someone else buys from the pool with the coin. */
export async function buyAhead(devnet: Devnet, vault: Address, pool: Address, coins: bigint): Promise<void> {
  const order = beginCell().storeUint(0xea06185d, 32).storeUint(0, 64).storeCoins(coins).storeAddress(pool);
  const body = order.storeUint(0, 6).storeRef(beginCell().storeUint(0, 38)).endCell();
  await devnet.deliver({ from: devnet.friend.address, to: vault, value: coins + toNano('0.2'), body });
}

/** Someone else sells a token for the coin, on a router of STON.fi's second version. */
export async function sellAhead(devnet: Devnet, router: Address, master: Address, amountIn: bigint): Promise<void> {
  const seller = devnet.friend.address;
  const jettonWallet = await devnet.mintJetton(master, seller, amountIn);
  const hop = { router: router.toRawString(), walletOut: coinWalletOf(router.toRawString()), to: 'coin', amountIn };
  const account = { address: seller.toRawString(), network: 'mainnet' };
  const terms = { account, jettonWallet: jettonWallet.toRawString(), minimumOut: 1n, deadline: 2 ** 40 };
  const { amount, body } = orderMessage([hop as any], terms as any);
  await devnet.deliver({ from: seller, to: jettonWallet, value: amount, body: Cell.fromBase64(body!) });
}

const poolField = async (devnet: Devnet, pool: Address, at: number): Promise<any> =>
  (await devnet.blockchain.callGetter(pool, 'get_pool_full_data')).stack[at];

/** All the coins that the staking pool counts as staked. */
export const stakedIn = async (devnet: Devnet, pool: Address): Promise<bigint> =>
  (await poolField(devnet, pool, 2)).value;

/** An order from the pool's halter or governor. */
export async function govern(devnet: Devnet, pool: Address, order: 'halt' | { optimistic: boolean; open: boolean }) {
  const from = (await poolField(devnet, pool, order === 'halt' ? 23 : 20)).cell.beginParse().loadAddress();
  const body = beginCell()
    .storeUint(order === 'halt' ? 0x139a1b4e : 0x9bf5561c, 32)
    .storeUint(0, 64);
  if (order !== 'halt') body.storeBit(order.optimistic).storeBit(order.open);
  await devnet.deliver({ from, to: pool, value: toNano(1), body: body.endCell() });
}
