import { beginCell, Cell } from '@ton/core';
import { describe, expect, it, vi } from 'vitest';
import { connectEmulator, type EnginePort, openSession } from '../../../src/preview';
import { linksOf } from '../../../src/preview/hops';
import { decode, encode } from '../../../src/storage';
import { hashOf, ONE_COIN } from '../../../src/ton';
import { WALLET_VERSIONS } from '../../../src/wallet';
import { compile } from '../../contracts/previews';
import { said, says } from '../../support/says';
import { libraryCell, NOW, payment, stillChain } from './still-chain';

const stranger = `0:${'5'.repeat(64)}`;
const coin = { kind: 'coin' };

describe('accounts', () => {
  it.each(WALLET_VERSIONS)('deploys a %s wallet, and pays an account that does not exist', async (version) => {
    const { effects, trace, after, partial } = await stillChain({ version }).preview(payment(stranger, ONE_COIN));
    expect(effects).toMatchObject({
      sent: [{ asset: coin, amount: ONE_COIN, counterparty: stranger }],
      received: [],
      failures: [],
    });
    expect([trace?.statusBefore, trace?.statusAfter, partial]).toEqual(['uninit', 'active', false]);
    const [wallet, paid] = await after.accountStates([trace?.account ?? '', stranger]);
    expect([wallet.balance, paid.balance]).toEqual([99n * ONE_COIN - effects.fee, ONE_COIN]);
  });

  it.each([
    ['nonexist', 'no contract'],
    ['frozen', 'frozen'],
  ] as const)('bounces off an account that is %s', async (status, words) => {
    const still = stillChain();
    still.put(stranger, { status, frozenHash: 'ab'.repeat(32) });
    const { effects } = await still.preview(payment(stranger, ONE_COIN, { bounce: true }));
    expect(effects.failures).toMatchObject([{ messageIndex: 0, reason: says(expect.stringContaining(words)) }]);
    expect(effects.received[0].amount).toBeGreaterThan(990_000_000n);
  });

  it('names the message that the wallet skips', async () => {
    const { effects } = await stillChain().preview(
      ...[60n, 60n, 1n].map((coins) => payment(stranger, coins * ONE_COIN)),
    );
    expect(effects.failures.map(({ messageIndex }) => messageIndex)).toEqual([1]);
    expect(effects.sent.map(({ messageIndex }) => messageIndex)).toEqual([0, 2]);
  });

  it.each([
    ['nonexist', 0n],
    ['uninit', 1_000n],
  ] as const)('says that a wallet which is %s with %i cannot pay', async (status, balance) => {
    const still = stillChain();
    still.put(still.account.address, { status, balance });
    const { effects, trace } = await still.preview(payment(stranger, 1n));
    expect(trace).toBeUndefined();
    expect(said(effects.failures[0].reason)).toContain('to pay the fee');
  });

  it('moves an extra currency, and never shows more than the wallet has as sent', async () => {
    const still = stillChain();
    still.put(still.account.address, { extraCurrencies: { 100: 50n } });
    const send = (amount: bigint) => payment(stranger, ONE_COIN, { extraCurrencies: { 100: amount } });
    const { effects, after } = await still.preview(send(30n));
    expect(effects.sent.at(-1)).toMatchObject({ asset: { kind: 'extra', id: '100' }, amount: 30n });
    await expect(still.preview(send(60n))).rejects.toThrow('The emulator on this device failed');
    expect(await after.accountStates([stranger])).toMatchObject([{ extraCurrencies: { 100: 30n } }]);
  });

  it('runs a relayed message for an empty wallet, and does not count the relayer’s coins as received', async () => {
    const still = stillChain();
    still.put(still.account.address, { status: 'nonexist', balance: 0n });
    const { effects } = await still
      .open()
      .onDevice({ ...still.intent(payment(stranger, ONE_COIN)), delivery: 'relay' });
    expect(effects).toMatchObject({ sent: [{ amount: ONE_COIN, counterparty: stranger }], received: [], failures: [] });
  });

  it('reads a wallet and 255 destinations in one batch', async () => {
    const still = stillChain();
    const messages = Array.from({ length: 255 }, (_, at) =>
      payment(`0:${String(at).padStart(64, '1')}`, BigInt(at + 1)),
    );
    const { effects } = await still.preview(...messages);
    expect(effects.sent.map(({ amount, messageIndex }) => [amount, messageIndex])).toEqual(
      messages.map(({ amount }, at) => [amount, at]),
    );
    expect(still.asked.states).toHaveLength(1);
  });
});

describe('hostile contracts', () => {
  async function call(name: Parameters<typeof compile>[0], data?: Cell) {
    const still = stillChain();
    const intent = still.intent(payment(still.install(await compile(name), data), ONE_COIN, { bounce: true }));
    return { still, intent, run: () => still.open().onDevice(intent) };
  }

  it('finds a payout by chance', async () => {
    expect(await (await (await call('chance')).run()).otherOutcomes()).not.toEqual([]);
  });

  it.each([
    [60, true],
    [86_400, false],
  ])('a payout that stops in %i s varies: %s', async (seconds, varies) => {
    const preview = await (
      await call(
        'deadline',
        beginCell()
          .storeUint(NOW + seconds, 32)
          .endCell(),
      )
    ).run();
    expect(preview.effects.received).toMatchObject([{ amount: 2n * ONE_COIN }]);
    expect((await preview.otherOutcomes()).length > 0).toBe(varies);
  });

  it('reports burnt gas as a failure, and as a fee', async () => {
    const { effects } = await (await call('gas-burner')).run();
    expect(effects.failures).toMatchObject([{ exitCode: -14, reason: says(expect.stringContaining('out of gas')) }]);
    expect(effects.fee).toBeGreaterThan(ONE_COIN / 20n);
  });

  it('stops an endless trace at 1,100 transactions, in a form that can cross contexts', async () => {
    const { trace, partial } = await (await call('endless')).run();
    expect(partial).toBe(true);
    expect(linksOf(decode(encode(trace)) as NonNullable<typeof trace>)).toHaveLength(1_100);
  });

  it('stops it sooner at the time limit', async () => {
    const { still, intent } = await call('endless');
    const session = still.open(0);
    await session.runGetMethod(still.account.address, 'seqno', []);
    const { trace, partial } = await session.onDevice(intent);
    expect([partial, trace?.children]).toEqual([true, []]);
  });

  it('does not believe a notice of jettons or an NFT', async () => {
    const { effects } = await (await call('false-notice')).run();
    expect(effects.received.map(({ asset }) => asset)).toEqual([coin, coin]);
  });
});

describe('libraries', () => {
  it('follows a library that names another', async () => {
    const still = stillChain();
    const inner = await compile('false-notice');
    const outer = beginCell().storeRef(still.publish(inner)).endCell();
    const { effects } = await still.preview(payment(still.install(still.publish(outer)), ONE_COIN));
    expect([effects.failures.length, effects.received.length]).toEqual([0, 2]);
    expect(still.asked.libraries).toEqual([[hashOf(outer)], [hashOf(inner)]]);
  });

  it('fails as the network would when the library is not published', async () => {
    const still = stillChain();
    const { effects, partial } = await still.preview(payment(still.install(libraryCell(Cell.EMPTY)), ONE_COIN));
    expect([effects.failures[0].exitCode, partial]).toEqual([9, false]);
  });

  it('with a computed hash: a transaction is left unrun, not failed, and a get-method fetches it', async () => {
    const still = stillChain();
    const library = beginCell().storeUint(77, 32).endCell();
    still.publish(library);
    const user = still.install(await compile('library-user'), beginCell().storeBuffer(library.hash()).endCell());
    expect(await still.preview(payment(user, ONE_COIN))).toMatchObject({ partial: true, effects: { failures: [] } });
    expect(await still.open().runGetMethod(user, 'stored_number', [])).toEqual({
      exitCode: 0,
      stack: [{ type: 'int', value: 77n }],
    });
  });
});

describe('the session', () => {
  it('asks again for a state that could not be read', async () => {
    const still = stillChain();
    vi.spyOn(still.chain, 'accountStates').mockRejectedValueOnce(new Error('down'));
    const session = still.open();
    await expect(session.accountStates([stranger])).rejects.toThrow('down');
    expect(await session.accountStates([stranger])).toMatchObject([{ status: 'nonexist' }]);
  });

  it('terminates a silent Worker, and runs get-methods remotely from then on', async () => {
    vi.useFakeTimers();
    const still = stillChain();
    const remote = { exitCode: 0, stack: [] };
    const port: EnginePort = { onmessage: null, onerror: null, postMessage() {}, terminate: vi.fn() };
    const session = openSession({ ...still.chain, runGetMethod: async () => remote }, connectEmulator(port));
    const results = Promise.allSettled([
      session.onDevice(still.intent(payment(stranger, 1n))),
      session.runGetMethod(stranger, 'seqno', []),
    ]);
    await vi.advanceTimersByTimeAsync(16_000);
    vi.useRealTimers();
    expect(await results).toMatchObject([{ reason: { code: 'emulator-slow' } }, { value: remote }]);
    expect(port.terminate).toHaveBeenCalled();
  });
});
