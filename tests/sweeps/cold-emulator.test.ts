import { beginCell, type CommonMessageInfoInternal, internal, storeMessage } from '@ton/core';
import { expect, it } from 'vitest';
import { type AccountState, readConfig } from '../../src/chain';
import { ONE_COIN, toAddress, toBoc } from '../../src/ton';
import { compile } from '../contracts/previews';
import { todaysConfig } from '../devnet/chain/config';
import { useLoupe } from '../e2e/support/site';
import { deepCell } from '../support/deep-cell';

const loupe = useLoupe();
const [KEEPER, SENDER] = ['1', '2'].map((digit) => `0:${digit.repeat(64)}`);
const NOW = 1_800_000_000;

// Frames shrink as the browser optimizes code, so a Worker's first transaction needs the most stack.
it('a Worker’s first transaction may hold the deepest legal cells, and so may its first get-method', async () => {
  const funded = { balance: ONE_COIN, extraCurrencies: {}, lastTransactionLt: 1n };
  const [code, data] = [await compile('deep-keeper'), deepCell(512)].map(toBoc);
  const states: AccountState[] = [
    { ...funded, address: KEEPER, status: 'active', code, data },
    { ...funded, address: SENDER, status: 'uninit' },
  ];
  const call = internal({ to: toAddress(KEEPER), value: ONE_COIN, body: deepCell(509) });
  const info = { ...call.info, src: toAddress(SENDER) } as CommonMessageInfoInternal;
  const message = beginCell().store(storeMessage({ ...call, info }));
  const getMethod = { address: KEEPER, method: 'kept_under', args: [{ type: 'int', value: 514n }], now: NOW, after: 0 };

  const page = await loupe().openExtension('wallet.html');
  const answers = await page.evaluate(
    async (calls) => {
      const worker = new Worker('/emulator.js');
      const answers: unknown[] = [];
      for (const call of calls) {
        worker.postMessage(call);
        answers.push((await new Promise<MessageEvent>((resolve) => (worker.onmessage = resolve))).data);
      }
      worker.terminate();
      return answers;
    },
    [
      { method: 'configure', args: [readConfig(toBoc(todaysConfig('mainnet')))] },
      { method: 'supply', args: [states, []] },
      { method: 'start', args: [{ message: toBoc(message.endCell()), now: NOW, seed: '0'.repeat(64) }] },
      { method: 'advance', args: [0] },
      { method: 'runGetMethod', args: [getMethod] },
    ],
  );
  const [ran, read] = answers.slice(-2);
  expect(ran).toHaveProperty('result.steps.0.step.exitCode', 0);
  expect(read).toHaveProperty('result.exitCode', 0);
});
