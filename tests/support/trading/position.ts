import { Address, beginCell, type Cell, toNano } from '@ton/core';
import { sortHoldings } from '../../../src/portfolio';
import { type PositionPorts, positionOf, type Reading, readPosition } from '../../../src/position';
import { openLocalChain } from '../../../src/preview';
import { quoteStaking, readPool, type StakingAction, stakingTransfer, TSTON } from '../../../src/staking';
import { venuesOn } from '../../../src/swap';
import type { Devnet } from '../../devnet';
import { parametersOf, todaysConfig, withParameters } from '../../devnet/chain/config';
import { op } from '../../unit/review/messages';
import { startNodeEmulator } from '../../unit/support/emulator';
import { sendAs } from '../history/doings';
import type { TradingStage } from './stage';

export const STAKES_HELD_FOR = 32_768;

/** Gives the network other validators, for this term. */
export function electValidators(devnet: Devnet, since: number, until: number): void {
  const config = todaysConfig('mainnet');
  const rest = (parametersOf(config).get(34) as Cell).beginParse().skip(8 + 2 * 32);
  const set = beginCell().storeUint(0x12, 8).storeUint(since, 32).storeUint(until, 32).storeSlice(rest);
  devnet.blockchain.setConfig(withParameters(config, { 34: set.endCell() }));
}

export async function stakeAs(stage: TradingStage, action: StakingAction, amount: bigint): Promise<void> {
  const { devnet, account, chain } = stage;
  const pool = await readPool(chain);
  const jettonWallet = (await devnet.jettonWalletOf(Address.parse(TSTON.master), devnet.wallet)).toRawString();
  const shown = quoteStaking(action, amount, pool);
  await stage.send(stakingTransfer({ account, action, amount, jettonWallet, shown, pool }));
}

/** Stakes 100 GRAM from the wallet, and asks for these amounts of tsTON at the round's end. */
export async function askForPayouts(devnet: Devnet, pool: Address, amounts: bigint[], wallet = devnet.signer) {
  const call = (to: Address, amount: bigint, body: Cell) =>
    sendAs(wallet, {
      to: to.toRawString(),
      givenAddress: `${to}`,
      bounce: true,
      amount,
      body: body.toBoc().toString('base64'),
    });
  await call(pool, toNano(101), op(0x47d54391).endCell());
  const tokens = await devnet.jettonWalletOf(Address.parse(TSTON.master), wallet.address);
  for (const amount of amounts) {
    const burn = op(0x595f07bc).storeCoins(amount).storeAddress(wallet.address);
    await call(tokens, toNano('1.05'), burn.storeMaybeRef(beginCell().storeUint(0b10, 2).endCell()).endCell());
  }
}

/** What Home makes of the account, without the screen. Each look starts from the last one's reading. */
export function openHome({ devnet, account, indexer, portsFor }: TradingStage, given: Partial<PositionPorts> = {}) {
  const { chain } = portsFor();
  let last: Reading | undefined;
  let now = Date.now();

  return async function look() {
    const [[balance], listed] = await Promise.all([
      chain.accountStates([account.address]),
      indexer.jettons(account.address, 'USD'),
    ]);
    const holdings = sortHoldings(listed, new Set());
    const held = [...holdings.verified, ...holdings.unverified];
    const cost = { requests: -devnet.requests.length, emulators: 0 };
    function openChain() {
      cost.emulators++;
      return openLocalChain(chain, startNodeEmulator());
    }
    now += 60_000;
    const masters = held.map(({ token }) => token.master);
    const holder = {
      owner: account.address,
      lt: balance!.lastTransactionLt,
      holdings: held,
      masters,
      currency: 'USD',
      now,
    };
    last = await readPosition({ chain, indexer, venues: venuesOn('mainnet'), openChain, ...given }, holder, last);
    cost.requests += devnet.requests.length;
    const prices = { currency: 'USD', coin: devnet.rates.coin };
    return { ...positionOf({ balance, holdings, reading: last, readingIs: 'current', prices }), reading: last, cost };
  };
}
