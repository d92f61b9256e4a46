import { Blockchain, createShardAccount } from '@ton/sandbox';
import { expect, it } from 'vitest';
import { decodePayload, type Field, type Payload, payloadsWithin, readSaleTerms } from '../../src/payloads';
import { toAddress, toCell } from '../../src/ton';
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

it('reads at least 130 of the wallet-sent bodies in full', () => {
  const sent = samples.filter(({ walletSent }) => walletSent).map(({ read }) => read);
  const [outer, whole] = [sent.filter(isRead), sent.filter((read) => payloadsWithin(read).every(isRead))];
  console.log(
    `Of ${sent.length} wallet-sent bodies, ${whole.length} are read in full, nested payloads included, and ` +
      `${outer.length - whole.length} more but for a nested payload. None of ${samples.length} bodies throws.`,
  );
  expect(whole.length).toBeGreaterThanOrEqual(130);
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
