import { Address, comment, toNano } from '@ton/core';
import { Blockchain, createShardAccount } from '@ton/sandbox';
import { expect, it } from 'vitest';
import {
  decodeCommon,
  decodePayload,
  type Field,
  type Payload,
  payloadsWithin,
  readSaleTerms,
  traitsOf,
} from '../../src/payloads';
import { TSTON_MASTER, USDT_MASTER } from '../../src/registry';
import { ONE_COIN, toAddress, toCell } from '../../src/ton';
import { plain } from '../unit/payloads/cells';
import { headlineOf } from '../unit/review/headlines';
import { data } from './data';

const samples = data('bodies.json').bodies.map((sample, index) => ({
  ...sample,
  index,
  read: decodePayload(toCell(sample.boc)),
}));
const isRead = (payload: Payload) => payload.kind !== 'unknown';
const withExpected = (...kinds: string[]) =>
  samples.filter(({ expectedKind, read }) => kinds.includes(expectedKind) && isRead(read));
const key = (name: string) => name.toLowerCase().replaceAll('_', '');

const more = data('bodies-abis.json').bodies.map((sample) => ({ ...sample, read: decodePayload(toCell(sample.boc)) }));
const sent = [
  ...samples.filter(({ walletSent }) => walletSent),
  ...more.filter(({ likelyWalletSent }) => likelyWalletSent),
];
const isWhole = (payload: Payload) => payloadsWithin(payload).every(isRead);

it('reads at least 95% of the wallet-sent bodies in full', () => {
  const whole = sent.filter(({ read }) => isWhole(read));
  const common = sent.filter(({ boc }) => isWhole(decodeCommon(toCell(boc))));
  console.log(
    `Of ${sent.length} wallet-sent bodies, ${whole.length} are read in full, nested payloads included; ` +
      `${common.length} without the long tail. None of ${samples.length + more.length} bodies throws.`,
  );
  expect(whole.length / sent.length).toBeGreaterThanOrEqual(0.95);
});

const calls = sent.flatMap(({ read, message }) => {
  const own = 'forward' in read && read.kind !== 'swap' ? read.forward : read;
  return own?.kind === 'call' ? { call: own, value: own === read ? message?.value : undefined } : [];
});

it('has a verb for every call that a wallet sent, as a body or with a token', () => {
  const wordless = calls.filter(({ call }) => !headlineOf(call)).map(({ call }) => call.name);
  console.log(`${calls.length - wordless.length} of ${calls.length} calls that wallets sent have a verb.`);
  expect(calls.length).toBeGreaterThan(40);
  expect(wordless).toEqual([]);
});

it('takes no real call that carried more than 1 GRAM for one that needs only gas', () => {
  const free = calls.filter(({ call, value }) => value !== undefined && traitsOf(call).purpose === 'gas-only');
  expect(free.length).toBeGreaterThan(3);
  expect(free.filter(({ value }) => BigInt(value) > ONE_COIN)).toEqual([]);
});

it('names the asset of every real EVAA withdrawal', () => {
  const assets = calls.filter(({ call }) => call.name === 'evaa_withdraw').map(({ call }) => call.asset);
  expect(new Set(assets)).toEqual(new Set(['coin', USDT_MASTER, TSTON_MASTER]));
});

it('reads a body the same with the long tail as without, wherever it was read in full without', () => {
  for (const { boc, read } of [...samples, ...more]) {
    const common = decodeCommon(toCell(boc));
    if (isWhole(common)) expect(read).toEqual(common);
  }
});

// Values that the tests of ton-blockchain/abis assert for these bodies, which the data file does not carry.
it.each([
  ['grambo', '0x0d4295e0', { ton_target: 1_000_000_000_000n, prebuy_amount: 0n }],
  ['payment_channels', '0x67c7d281', { add_a: 200_000_000n, add_b: 0n }],
  ['fragment', '0x3f2b92d2', { amount: 4_140_900_000n, message: 'comment' }],
  ['tsusde', '0xd750cec9', { amount: 100_070n, forward_ton_amount: 100_000_000n }],
  ['gaspump', '0x6cd3e4b0', { kind: 'swap', execute: true }],
  ['stonfi', '0x78d9f109', { query_id: 939_016_158_892n, claim_all: true, pool_index: 0n }],
  ['jvault', '0xa4910f1a', { query_id: 13_925_440_068_035_823_369n }],
  ['dedust', '0xa5a7cbf8', { kind: 'swap', query_id: 10_221_304_187_690_084_047n }],
  ['dedust', '0x94826557', { kind: 'swap', amount: 1_000_000_000n, min_out: 954_137_399_859_122n }],
  ['dedust', '0x632f5d1c', { raising_funds: 1_500_000_000_000n, on_sale_percent: 75n, pool_partner_fee_bps: 4000n }],
  [
    'daolama',
    '0x5c11ada9',
    { amount: 1_000_000_000n, permit: expect.objectContaining({ valid_until: 1_783_441_128n }) },
  ],
  ['whales', '0x7bcd1fef', { kind: 'stake', amount: 2_231_936_293n, forward_ton_amount: 0n }],
  ['stonkspump', '0xcc1a9801', { dev_buy_ton_amount: 20_000_000_000n, max_buy_percent: 100n }],
])('reads %s %s as its source does', (project, opcode, expected) => {
  const readings = more.filter((each) => each.project === project && each.opcode === opcode).map(({ read }) => read);
  expect(readings.map((read) => ({ ...plain(read.fields), kind: read.kind }))).toContainEqual(
    expect.objectContaining(expected),
  );
});

function ownValues(fields: Field[]): [string, string][] {
  return fields.flatMap(({ name, value }): [string, string][] => {
    if (value.type === 'record') return ownValues(value.fields);
    if (value.type === 'payload') return ownValues(value.payload.fields);
    if (value.type === 'cell' || value.type === 'none') return [];
    return [[key(name), String(value.value ?? value.address ?? value.text ?? value.hex).toLowerCase()]];
  });
}

function expectedValues(name: string, value): [string, string][] {
  if (value === null) return [];
  if (typeof value !== 'object') return [[key(name), String(value).toLowerCase()]];
  if (value['@type'] === 'var_uint') return expectedValues(name, value.value);
  if (value['@type'] === 'addr_std') return expectedValues(name, `${value.workchain_id}:${value.address}`);
  return Object.entries(value).flatMap(([inner, each]) => expectedValues(inner, each));
}

it('agrees with tongo and toncenter on every field that both name', () => {
  let compared = 0;
  for (const { index, expected, read } of withExpected('tongo-fields', 'toncenter-decoded')) {
    // tongo skips this order's root and takes the first byte of its leverage for its type; Storm's own client does not.
    if (read.name === 'storm_open_order') continue;
    const own = ownValues(read.fields);
    for (const [name, value] of expectedValues('', expected)) {
      const candidates = own.filter(([each]) => each === name).map(([, each]) => each);
      if (candidates.length === 0) continue;
      expect(candidates, `body ${index}, ${name}`).toContain(value);
      compared += 1;
    }
  }
  console.log(`${compared} fields compared.`);
  expect(compared).toBeGreaterThan(120);
});

it('agrees with what toncenter and tonapi saw happen', () => {
  let compared = 0;
  const check = (index: number, own: unknown, seen: string) => {
    expect(String(own), `body ${index}`).toBe(seen.toLowerCase());
    compared += 1;
  };
  for (const { index, expected, read } of withExpected('tonapi-risk')) {
    for (const amount of Object.values(expected.jettons)) check(index, read.amount, amount);
  }
  for (const { index, expected, read, message } of withExpected('toncenter-actions')) {
    if (expected.length !== 1) continue;
    const [action] = expected;
    const order = read.forward?.kind === 'swap' ? read.forward : read;
    if (action.type === read.kind.replace('-', '_') && action.amount) check(index, read.amount, action.amount);
    if (read.kind === 'jetton-mint') check(index, read.recipient, action.destination);
    if (action.type === 'jetton_swap' && order.kind === 'swap' && action.success !== false) {
      const { dex_incoming_transfer: given, dex_outgoing_transfer: got } = action.jetton_swap_data;
      check(index, read.amount ?? order.amountIn, given.amount);
      check(index, order.recipient ?? message.from, got.destination);
    }
  }
  console.log(`${compared} amounts and recipients compared.`);
  expect(compared).toBeGreaterThan(20);
});

it('reads a real sale’s terms as its own get-method does', async () => {
  const account = data('accounts.json').accounts.find(
    ({ interfaces, code }) => code && interfaces?.includes('NftSaleGetgemsV4'),
  );
  const [address, code, storage] = [toAddress(account.address), toCell(account.code), toCell(account.data)];
  const chain = await Blockchain.create();
  await chain.setShardAccount(address, createShardAccount({ address, code, data: storage, balance: 1n }));
  const { stackReader: stack } = await chain.runGetMethod(address, 'get_fix_price_data_v4');
  const party = () => stack.readAddress().toRawString();
  const complete = stack.readBoolean();
  stack.skip();
  const terms = {
    complete,
    marketplace: party(),
    nft: party(),
    seller: party(),
    price: stack.readBigNumber(),
    feeTo: party(),
  };
  stack.skip();
  expect(readSaleTerms(code, storage)).toMatchObject({ ...terms, royaltyTo: party() });
});

it('takes a comment to a TON Whales pool for an order only if the real code does', async () => {
  const pool = data('more-code.json').contracts.find(({ name }) => name === 'WhalesPool');
  const [address, code, storage] = [Address.parse(pool.address), toCell(pool.code), toCell(pool.data)];
  const chain = await Blockchain.create();
  await chain.setShardAccount(address, createShardAccount({ address, code, data: storage, balance: toNano(1000) }));
  const member = await chain.treasury('member');
  for (const text of ['Stake', 'deposit', 'Deposit', 'withdraw', 'Withdraw 5', 'Withdraw']) {
    const [body, value] = [comment(text), toNano(/^w/i.test(text) ? '0.2' : '100')];
    const { transactions } = await member.send({ to: address, value, body });
    const isOrder = decodeCommon(body, { role: 'whales-pool' }).kind !== 'comment';
    expect(transactions[1].description.aborted, text).toBe(!isOrder);
  }
});
