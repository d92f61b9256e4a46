import { beginCell, comment } from '@ton/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseConnectLink } from '../../../src/connect/link/parse-link';
import { fetchManifest } from '../../../src/connect/manifest';
import { ProtocolError } from '../../../src/connect/protocol-error';
import { readCall } from '../../../src/connect/requests/call';
import { readConnectRequest } from '../../../src/connect/requests/connect';
import { LoupeError } from '../../../src/i18n';
import { decode, encode } from '../../../src/storage';
import { toBoc } from '../../../src/ton';
import { checkSendable, keyedAccount } from '../../../src/wallet';
import { connectRequest, rpc } from '../../support/requests';
import { seeded } from '../support/seeded';

const account = keyedAccount({ publicKey: '11'.repeat(32), version: 'v5r1' }, 'mainnet', 'Fuzz');
const requester = { via: 'page', origin: 'https://app.example' };
const ports = {
  chain: {
    runGetMethod: async () => ({ exitCode: 11, stack: [] }),
    keptTokens: async () => [],
    findJettons: async () => [],
    accountStates: async (addresses: string[]) => addresses.map((address) => ({ address, status: 'nonexist' })),
  },
  deviceTime: () => 1000,
  serviceTime: async () => 1000,
};

const address = account.friendlyAddress;
// Without a checksum, so that an edit reaches the cells.
const payload = comment('order 42').toBoc({ crc32: false }).toString('base64');
const stateInit = toBoc(
  beginCell().storeUint(0b00110, 5).storeRef(comment('code')).storeRef(comment('data')).endCell(),
);
const message = { address, amount: '1', payload, stateInit, extra_currency: { 1: '2' } };
const token = { amount: '1', forwardAmount: '1', forwardPayload: payload, responseDestination: address, queryId: '1' };
const SAMPLES = [
  ['sendTransaction', { valid_until: 2000, network: '-239', from: address, messages: [message, message] }],
  ['signMessage', { items: [{ type: 'ton', ...message }] }],
  ['sendTransaction', { items: [{ type: 'jetton', master: address, destination: address, ...token }] }],
  ['sendTransaction', { items: [{ type: 'nft', nftAddress: address, newOwner: address, ...token }] }],
  ['signData', { type: 'text', text: 'hello', from: address }],
  ['signData', { type: 'binary', bytes: 'AAEC' }],
  ['signData', { type: 'cell', schema: '_ x:Cell = X;', cell: payload }],
] as const;

const junk = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  fc.constantFrom({ $bigint: 'x' }, 1e308, -0.5, '', '0x10', [null]),
);

const edited = (text: string) =>
  fc
    .tuple(fc.nat(text.length), fc.nat(3), fc.oneof(fc.string({ maxLength: 3 }), fc.constantFrom('A', '/', '%', '&')))
    .map(([at, removed, added]) => text.slice(0, at) + added + text.slice(at + removed));

/** The value with one of its parts, at any depth, edited or replaced. */
function mutated(value: unknown): fc.Arbitrary<unknown> {
  if (typeof value === 'string') return fc.oneof(edited(value), junk);
  if (typeof value !== 'object' || value === null) return junk;
  const parts = Object.entries(value).map(([key, part]) => ({
    weight: 4,
    arbitrary: mutated(part).map((next) => Object.assign(structuredClone(value), { [key]: next })),
  }));
  return fc.oneof({ weight: 1, arbitrary: junk }, ...parts);
}

async function refusalOr<Result>(read: () => Result | Promise<Result>, codes: number[]): Promise<Result | undefined> {
  try {
    return await read();
  } catch (error) {
    expect(error).toBeInstanceOf(ProtocolError);
    expect(codes).toContain(error.code);
  }
}

it('any request is refused as a bad one, or becomes an intent that can be stored and built', async () => {
  const requests = fc.oneof(
    ...SAMPLES.map(([method, params]) => mutated(params).map((given) => rpc(method, given))),
    mutated(rpc(...SAMPLES[0])),
  );
  const outcomes = new Set<boolean>();
  await fc.assert(
    fc.asyncProperty(requests, async (request) => {
      const call = await refusalOr(() => readCall(request, account, requester, ports), [1, 400]);
      outcomes.add(call !== undefined);
      if (!call) return;
      expect(encode(decode(encode(call)))).toBe(encode(call));
      if (call.intent.kind === 'transfer') await checkSendable(call.intent);
    }),
    seeded(1500),
  );
  expect(outcomes.size).toBe(2);
}, 600_000);

it('any connect request or manifest is read, or refused with its own code', async () => {
  const manifest = { url: 'https://app.example', name: 'App', iconUrl: '/icon.png' };
  await fc.assert(
    fc.asyncProperty(
      mutated(connectRequest('https://app.example', 'nonce')),
      mutated(manifest),
      async (request, served) => {
        await refusalOr(() => readConnectRequest(request), [1]);
        const read = await refusalOr(
          () => fetchManifest(async () => Response.json(served), 'https://app.example/m.json', false),
          [3],
        );
        if (read) expect(new URL(read.url).protocol).toMatch(/^https?:$/);
      },
    ),
    seeded(500),
  );
}, 600_000);

it('any link is read, or refused with a cause', () => {
  const link = `tc://?v=2&id=${'ab'.repeat(32)}&r=${encodeURIComponent('{"items":[]}')}&ret=https%3A%2F%2Fapp.example`;
  fc.assert(
    fc.property(fc.oneof(edited(link), edited(link).chain(edited), fc.string({ unit: 'binary' })), (pasted) => {
      let read: ReturnType<typeof parseConnectLink>;
      try {
        read = parseConnectLink(pasted);
      } catch (error) {
        return void expect(error).toBeInstanceOf(LoupeError);
      }
      expect(read.appKey).toMatch(/^[0-9a-f]{64}$/);
      expect(read.returnUrl ?? 'https:').toMatch(/^https:/);
    }),
    seeded(1000),
  );
}, 600_000);
