import { type Address, beginCell, type Cell, comment, internal, storeMessageRelaxed, toNano } from '@ton/core';
import { afterAll, afterEach, describe, expect, test } from 'vitest';
import { catalogueOf } from '../../../build/messages';
import { createRelayer, quoteGasless } from '../../../src/gasless';
import { translator } from '../../../src/i18n';
import { decodePayload } from '../../../src/payloads';
import { emptyDraft, feeChoiceOf } from '../../../src/send';
import { toAddress, toBoc, toCell } from '../../../src/ton';
import { keyedAccount } from '../../../src/wallet';
import { json, startDevnet } from '../../devnet';
import { RELAYER_FEES } from '../../devnet/tonapi/gasless';
import { accessTo } from '../../support/access';

const devnet = await startDevnet();
afterEach(() => devnet.intercept());
afterAll(() => devnet.close());

const FEE = RELAYER_FEES.transfer;
const BALANCE = 1_250_000_000n;
const access = accessTo(devnet);
const relayer = createRelayer(access.tonapi);
const { relay } = await relayer.config();
const accountOf = (version) =>
  keyedAccount({ publicKey: devnet.keyPair.publicKey.toString('hex'), version }, 'mainnet', '');
const master = devnet.usdtMaster.toRawString();
const thief = devnet.creator.address;

function quote(amount: bigint | 'max' = 5_000_000n, changes = {}) {
  const send = { master, jettonWallet: devnet.usdtWallet.toRawString(), balance: BALANCE, amount };
  const recipient = devnet.friend.address.toRawString();
  return quoteGasless(accountOf('v5r1'), { ...send, recipient, ...changes }, relayer, access.chain('urgent').now);
}

function alter(change: (reply: any) => unknown): void {
  devnet.intercept(async ({ path }, real) => {
    if (!path.includes('/estimate/')) return undefined;
    const reply = JSON.parse(String((await real()).body));
    change(reply);
    return json(reply);
  });
}

interface Fields {
  amount?: bigint;
  to?: Address;
  custom?: Cell;
  forward?: Cell;
}

function transfer({ amount = FEE, to = toAddress(relay), custom, forward }: Fields): string {
  const body = beginCell().storeUint(0x0f8a7ea5, 32).storeUint(0, 64).storeCoins(amount).storeAddress(to);
  body.storeAddress(toAddress(relay)).storeMaybeRef(custom).storeCoins(0).storeMaybeRef(forward);
  return body.endCell().toBoc().toString('hex');
}

const fee = (fields: Fields) => (reply) => Object.assign(reply.messages[1], { payload: transfer(fields) });
const charging = (amount: bigint) => (reply) =>
  Object.assign(reply, { commission: `${amount}` }) && fee({ amount })(reply);
const on = (at: number, fields: object) => (reply) => Object.assign(reply.messages[at], fields);
const set = (fields: object) => (reply) => Object.assign(reply, fields);
const amountsIn = ({ messages }) => messages.map(({ body }) => decodePayload(toCell(body)).amount);
const INIT = beginCell().storeUint(0, 5).endCell().toBoc().toString('hex');

describe('a dishonest estimate is refused', () => {
  test.each([
    ['another recipient', on(0, { payload: transfer({ amount: 5_000_000n, to: thief }) }), 'your transfer exactly'],
    ['the transfer to another contract', on(0, { address: thief.toRawString() }), 'your transfer exactly'],
    ['more coins on the transfer', on(0, { amount: `${toNano(5)}` }), 'your transfer exactly'],
    ['the transfer left out', ({ messages }) => messages.shift(), 'your transfer exactly'],
    ['the transfer twice', ({ messages }) => messages.unshift(messages[0]), 'exactly one fee'],
    ['the transfer in place of the fee', ({ messages }) => messages.fill(messages[0]), 'other than the relayer'],
    ['a third message', ({ messages }) => messages.push({ address: `${thief}`, amount: '1' }), 'exactly one fee'],
    ['two fees', ({ messages }) => messages.push(messages[1]), 'exactly one fee'],
    ['no fee', ({ messages }) => messages.pop(), 'exactly one fee'],
    ['a fee above the commission', fee({ amount: FEE + 1n }), 'other than the one that it names'],
    ['a fee in another token', on(1, { address: `${devnet.jettonWallet}` }), 'not paid in the token'],
    ['a fee to someone else', fee({ to: thief }), 'other than the relayer'],
    [
      'another relay',
      (reply) => set({ relay_address: `${thief}` })(reply) && fee({ to: thief })(reply),
      'other than the relayer',
    ],
    ['a fee above the cap', charging(1_000_001n), 'at most 1 USD₮'],
    ['a StateInit on the transfer', on(0, { stateInit: INIT }), 'deploy a contract'],
    ['a StateInit on the fee', on(1, { stateInit: INIT }), 'deploy a contract'],
    ['a custom payload', fee({ custom: comment('') }), 'not a plain transfer'],
    ['a forward payload', fee({ forward: comment('hello') }), 'not a plain transfer'],
    [
      'more after the mark',
      fee({ forward: beginCell().storeUint(0x878da6e3, 32).storeBit(1).endCell() }),
      'not a plain',
    ],
    ['a fee that is no transfer', on(1, { payload: INIT }), 'not a plain transfer'],
    ['a fee with no body', on(1, { payload: undefined }), 'not a plain transfer'],
    ['too many coins on the fee', on(1, { amount: '250000001' }), 'more than 0.25 GRAM'],
    ['a far deadline', (reply) => set({ valid_until: reply.valid_until + 3600 })(reply), 'deadline'],
    ['a passed deadline', (reply) => set({ valid_until: reply.valid_until - 300 })(reply), 'deadline'],
    ['another wallet', set({ from: `${thief}` }), 'another wallet'],
    ['a negative commission', set({ commission: '-1' }), 'tonapi.io'],
    ['a payload that is no cell', on(1, { payload: 'ff' }), 'tonapi.io'],
  ])('%s', async (_, change, cause) => {
    alter(change);
    await expect(quote()).rejects.toThrow(cause);
  });
});

describe('an honest estimate', () => {
  test.each([
    ['as it is', () => {}, FEE],
    ['with no mark on the fee', fee({}), FEE],
    ['with the fee first', ({ messages }) => messages.reverse(), FEE],
    ['at both caps', (reply) => charging(1_000_000n)(reply) && on(1, { amount: '250000000' })(reply), 1_000_000n],
  ])('%s gives the transfer, then the fee', async (_, change, charged) => {
    alter(change);
    const quoted = await quote();
    expect([quoted.gasless, amountsIn(quoted)]).toEqual([{ relay, fee: charged }, [5_000_000n, charged]]);
  });

  test('Max is the balance less the fee, and an amount must leave room for it', async () => {
    expect(amountsIn(await quote('max'))).toEqual([BALANCE - FEE, FEE]);
    expect(amountsIn(await quote(BALANCE - FEE))).toEqual([BALANCE - FEE, FEE]);
    for (const amount of [BALANCE - FEE + 1n, BALANCE])
      await expect(quote(amount)).rejects.toThrow('too little for the fee of 0.04 USD₮. Press Max');
    await expect(quote('max', { balance: FEE })).rejects.toThrow('leaves nothing to send');
    let rising = FEE;
    alter((reply) => charging(++rising)(reply));
    await expect(quote('max')).rejects.toThrow('raised its fee');
  });
});

describe('a relayer that fails', () => {
  const russian = translator(catalogueOf('ru'), 'ru');
  const refusing = (code: number | undefined, status = 400) =>
    json({ error: 'words of its own', error_code: code }, status);

  async function failureOf(reply: unknown, ask: () => Promise<unknown> = quote): Promise<string> {
    devnet.intercept(({ path }) => (path.includes('/gasless/') && !path.endsWith('config') ? reply : undefined));
    const { text, message } = await ask().catch((error) => error);
    expect(russian(text).replace(/Loupe|GRAM|tonapi\.io/g, '')).not.toMatch(/[a-z\d]/i);
    return message;
  }

  test('gives each of its codes a cause of its own, and a way out', async () => {
    const said: string[] = [];
    for (let code = 40000; code <= 40013; code++) said.push(await failureOf(refusing(code)));
    expect(new Set(said).size).toBe(14);
    expect(said.filter((words) => !words.includes('the fee in GRAM'))).toEqual([]);
    expect(said[10]).toContain('first transfer');
  });

  test.each([
    ['an unknown code', refusing(40099), 'no reason that Loupe knows'],
    ['no code', refusing(undefined), 'no reason that Loupe knows'],
    ['a proxy’s page', { status: 502, body: '<html>' }, 'not working properly'],
    ['a dropped connection', 'drop', 'could not be reached'],
  ])('with %s says so', async (_, reply, cause) => {
    expect(await failureOf(reply)).toMatch(new RegExp(`${cause}.*Try again later`));
  });

  test('does not advise paying again once it holds the signature', async () => {
    const signed = toBoc(
      beginCell()
        .store(storeMessageRelaxed(internal({ to: devnet.wallet, value: 0n })))
        .endCell(),
    );
    const send = () => relayer.send(accountOf('v5r1'), signed);
    expect(await failureOf(refusing(40002, 500), send)).toBe('The relayer did not accept the signature.');
  });

  test('cannot price the whole balance, on the devnet too', async () => {
    await expect(quote(BALANCE, { balance: 2n * BALANCE })).rejects.toThrow(/could not work out its fee.*Send less/);
  });
});

test('the fee is offered in USD₮ to v5r1, and chosen when coins are short', async () => {
  const usdt = emptyDraft({ kind: 'jetton', master });
  const choice = (draft, coins, version = 'v5r1') => feeChoiceOf(accountOf(version), draft, coins)?.inToken;
  expect([choice(usdt, 0n), choice(usdt, toNano(1)), choice(usdt, undefined)]).toEqual([true, false, false]);
  expect([choice({ ...usdt, feeInToken: false }, 0n), choice({ ...usdt, feeInToken: true }, toNano(1))]).toEqual([
    false,
    true,
  ]);
  expect(choice(usdt, 0n, 'v4r2')).toBeUndefined();
  expect(choice(emptyDraft({ kind: 'jetton', master: devnet.jettonMaster.toRawString() }), 0n)).toBeUndefined();
  devnet.intercept(({ path }) =>
    path.endsWith('gasless/config') ? json({ relay_address: relay, gas_jettons: [] }) : undefined,
  );
  await expect(quote()).rejects.toThrow('does not take a fee in this token');
});
