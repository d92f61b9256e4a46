import { beginCell, Cell, contractAddress, Dictionary, storeStateInit } from '@ton/core';
import { describe, expect, it } from 'vitest';
import { readConfig } from '../../../src/chain';
import { openCaches } from '../../../src/chain/caches';
import { resultText } from '../../../src/preview';
import { ONE_COIN, toBoc } from '../../../src/ton';
import { checkSendable } from '../../../src/wallet';
import { compile } from '../../contracts/previews';
import { parametersOf, rulesVersion, sizeLimits, todaysConfig, withParameters } from '../../devnet/chain/config';
import { deepCell } from '../../support/deep-cell';
import { said } from '../../support/says';
import { memoryCache } from '../chain/scripted';
import { NOW, payment, stillChain } from './still-chain';

const stranger = `0:${'5'.repeat(64)}`;
const validator = `-1:${'7'.repeat(64)}`;
// Without the validator sets, which only slow these tests.
const today = withParameters(todaysConfig('mainnet'), { 32: null, 34: null, 36: null });
const PARSED = [0, 8, 12, 14, 18, 20, 21, 24, 25, 31, 43, 44, 45];

const under = (changes: Record<number, Cell | null>) => stillChain({ config: toBoc(withParameters(today, changes)) });
const everyParameter = (change: (value: Cell) => Cell | null) =>
  Object.fromEntries([...parametersOf(today)].map(([id, value]) => [id, change(value)]));

async function pay(changes: Record<number, Cell | null>) {
  const still = under(changes);
  const preview = await still.preview(payment(stranger, ONE_COIN), payment(validator, ONE_COIN));
  expect(preview).toMatchObject({ partial: false, effects: { failures: [], sent: [{}, {}] } });
  expect(await preview.after.runGetMethod(still.account.address, 'seqno', [])).toMatchObject({
    stack: [{ value: 1n }],
  });
  return { ...preview, unread: (await still.chain.config()).unread };
}

describe('a config newer than the emulator', () => {
  it.each([
    ['today’s', {}],
    ['with form 3 of the size limits', { 43: sizeLimits({ tag: 3 }).storeUint(5e6, 32).storeUint(2e4, 32).endCell() }],
    ['with unknown parameters', { 46: rulesVersion(1), 999: Cell.EMPTY, [-5]: rulesVersion(2) }],
  ])('%s leaves nothing out of a payment', async (_, changes) => {
    const { newerConfig, leftOut } = await pay(changes);
    expect([said(newerConfig), leftOut]).toEqual([expect.stringContaining('version 15'), undefined]);
  });

  it('runs with the same fee when every parameter is longer, and names those that were cut', async () => {
    const longer = await pay(everyParameter((value) => value.asBuilder().storeUint(0xabc, 12).endCell()));
    expect([longer.unread, longer.effects.fee]).toEqual([PARSED, (await pay({})).effects.fee]);
    expect(said(longer.leftOut)).toContain(`numbers ${PARSED.join(', ')}`);
  });

  it.each([
    ['in an unknown form', () => beginCell().storeUint(0xf7f7, 16).storeRef(Cell.EMPTY).endCell()],
    ['empty', () => Cell.EMPTY],
    ['cut short', (value: Cell) => new Cell({ bits: value.bits.substring(0, value.bits.length >> 1) })],
  ])('runs when every parameter is %s', async (_, change) => {
    expect((await pay(everyParameter(change))).unread).toEqual(PARSED);
  });

  it('runs when a parameter that the emulator needs is gone', async () => {
    expect(said((await pay({ 21: null })).leftOut)).toContain('One of the network’s settings (number 21) is newer');
  });

  it.each([
    ['a later version', rulesVersion(99), 'version 99'],
    ['unknown capabilities', rulesVersion(15, 0x3een | (1n << 63n)), 'number 8'],
  ])('runs under %s, and says so', async (_, rules, words) => {
    expect(said((await pay({ 8: rules })).leftOut)).toContain(words);
  });

  it('that the first release cached as it was served is read again', async () => {
    const area = memoryCache();
    const served = toBoc(today);
    const config = { whole: served, slim: served, version: 15 };
    await area.set('chain/mainnet/config', { format: 1, savedAt: Date.now(), config });
    const read = () => openCaches(area, 'mainnet').config(() => Promise.reject(new Error('offline')));
    expect([await read(), await read()]).toEqual([readConfig(served), readConfig(served)]);
  });
});

describe('limits that the emulator does not enforce', () => {
  it.each([
    [3, false],
    [4, true],
  ])('opening %i of five libraries stops the run: %s', async (count, stops) => {
    const still = under({});
    const list = [1, 2, 3, 4, 5].reduce(
      (rest, number) =>
        beginCell()
          .storeRef(still.publish(rulesVersion(number)))
          .storeRef(rest)
          .endCell(),
      Cell.EMPTY,
    );
    const body = toBoc(beginCell().storeUint(count, 8).endCell());
    const reader = still.install(await compile('library-reader'), list);
    const { partial, leftOut, effects } = await still.preview(payment(reader, ONE_COIN, { body }));
    expect([partial, leftOut?.id, effects.failures]).toEqual([stops, stops ? 'preview.overLimit' : undefined, []]);
  });

  it('gives no result for a wallet that sends more in all than one transaction may', async () => {
    const still = under({ 43: sizeLimits({ tag: 3 }).storeUint(5e6, 32).storeUint(25, 32).endCell() });
    const message = payment(stranger, 1n, { body: toBoc(deepCell(10)) });
    expect((await still.preview(message, message)).effects.sent).toHaveLength(2);
    await expect(still.preview(message, message, message)).rejects.toThrow('newer limits');
  });
});

it('lets a get-method read the validator set', async () => {
  const still = under({ 34: rulesVersion(77) });
  const reader = still.install(await compile('validator-reader'));
  expect(await still.open().runGetMethod(reader, 'validators_since', [])).toMatchObject({ stack: [{ value: 77n }] });
});

it('says in words that an address is suspended', async () => {
  const init = { code: await compile('chance'), data: Cell.EMPTY };
  const address = contractAddress(0, init);
  const suspended = Dictionary.empty(Dictionary.Keys.Buffer(36), Dictionary.Values.BitString(0));
  suspended.set(Buffer.concat([Buffer.alloc(4), address.hash]), Cell.EMPTY.bits);
  const still = under({
    44: beginCell()
      .storeUint(0, 8)
      .storeDict(suspended)
      .storeUint(NOW + 1e6, 32)
      .endCell(),
  });
  const stateInit = toBoc(beginCell().store(storeStateInit(init)).endCell());
  const { effects, trace } = await still.preview(payment(address.toRawString(), ONE_COIN, { stateInit }));
  expect([effects.failures[0].reason, resultText(trace!.children[0])].map(said)).toEqual(
    Array(2).fill('The network has suspended this address, so no contract can start there'),
  );
});

it('runs the deepest legal cells in a body, a state and a get-method’s result', async () => {
  const still = under({});
  const keeper = still.install(await compile('deep-keeper'), deepCell(512));
  const { effects, after } = await still.preview(payment(keeper, ONE_COIN, { body: toBoc(deepCell(509)) }));
  expect([effects.failures, effects.received.length]).toEqual([[], 1]);
  const { stack } = await after.runGetMethod(keeper, 'kept_under', [{ type: 'int', value: 514n }]);
  expect(stack.map((value) => value.type === 'cell' && Cell.fromBase64(value.boc).depth())).toEqual([1_022]);
});

it('refuses to sign a message as deep as a node turns away', async () => {
  const sending = (depth: number) =>
    checkSendable(under({}).intent(payment(stranger, 1n, { body: toBoc(deepCell(depth)) })));
  await sending(509);
  await expect(sending(510)).rejects.toThrow('limit of 511 cells');
});
