import { Address, Cell, toNano } from '@ton/core';
import { afterAll, describe, expect, test } from 'vitest';
import { decodePayload } from '../../src/payloads';
import { stonfi } from '../../src/swap/stonfi';
import { coinWalletOf } from '../../src/swap/stonfi/trades';
import { toCell } from '../../src/ton';
import { ROUTERS, standInForStonfi } from '../contracts/trading/stonfi';
import { openTradingStage } from '../support/trading/stage';
import { tradingOn } from '../support/trading/trader';
import { data } from './data';
import { installDedust } from './real-contracts';

// The exchange's code is not among the data, so stand-ins hold its recorded states. The results are its own code's.
const { accounts, checks } = data('stonfi-states.json');
const recorded = (name: string) => accounts.find((account) => account.name === name);

const stage = await openTradingStage();
const { devnet } = stage;
afterAll(() => devnet.close());
const { usdtMaster: usdt, mintUsdt } = await installDedust(devnet);
const exchange = await standInForStonfi(devnet, (_, owner, amount) => mintUsdt(owner, amount));
const { market, order } = tradingOn(stonfi, () => stage);

for (const version of ['v2.2', 'v2.1'] as const) {
  await exchange.placePool(Cell.fromBase64(recorded(`${version} GRAM/USDT pool`).data));
  await mintUsdt(ROUTERS[version], 10n ** 10n);
  await devnet.setBalance(await exchange.walletOf(ROUTERS[version], null), toNano(1_000));
}
// The first version's state is not recorded. This one was worked out from its first result, and the other two check it.
const state = Cell.fromBase64(recorded('v2.2 GRAM/USDT pool').data).beginParse().skip(1);
await exchange.addPool(ROUTERS.v1, [usdt, ((state.loadCoins() / 2n) * 999n) / 1000n], [null, state.loadCoins() / 2n]);

describe.each(Object.entries(ROUTERS))('the recorded swaps on %s, one after another', (version, router) => {
  const quoted = checks.filter((check) => check.router === version && check.quote);

  test('there are three', () => expect(quoted).toHaveLength(3));

  test.each<any>(quoted)('$case', async (check) => {
    const transfer: any = decodePayload(toCell(check.body));
    const { minOut: minimumOut, deadline, recipient } = transfer.forward;
    const isBuying = check.to === coinWalletOf(router.toRawString());
    const [from, to] = isBuying ? [null, usdt] : [usdt, null];
    const quotes = await (await market(from, to)).quotes(transfer.amount);
    const quote = quotes.find(({ steps: [step] }: any) => Address.parse(step.router).equals(router))!;
    expect(quote.amountOut).toBe(BigInt(check.quote));

    const account = { ...stage.account, address: recipient };
    const message = quote.order({ account, jettonWallet: check.to, slippage: 1, minimumOut, deadline });
    expect([message.to, message.amount]).toEqual([check.to, BigInt(check.attach)]);
    expect(toCell(message.body!).toString()).toBe(toCell(check.body).toString());
    if (check.usdtChange === '0') return;

    const spent = (isBuying ? -transfer.amount : quote.amountOut) - BigInt(check.gramChange);
    expect(Number(quote.gasSpent) / Number(spent)).toBeCloseTo(1, 0);
    await stage.send(await order(from, quote));
  });
});
