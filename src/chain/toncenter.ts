import { beginCell } from '@ton/core';
import * as v from 'valibot';
import { LoupeError, msg } from '../i18n';
import { hashOf, type RawAddress, toAddress, toBoc } from '../ton';
import type { ReceivedMessage, StackArgument, StackValue } from './chain';
import type { Ask, ServiceRequest } from './client';
import { ordersAtToncenter } from './listed-orders';
import { chunked, nextAfter, PAGE_OF_TRANSACTIONS, RECENT_TRANSACTIONS, type Source } from './source';
import { currentStateOf, indexedState, nodeState } from './toncenter-state';
import { toncenterTrace } from './toncenter-trace';
import { wireAddress, wireAmount, wireBoc, wireCell, wireHash, wireOptional, wireStackInteger } from './wire';

/** So many friendly addresses keep a URL under the 8 kB that servers commonly allow. */
export const ADDRESSES_PER_URL = 128;
export const LIBRARIES_PER_REQUEST = 16;
const OWNERS_PAGE = 100;

export function inUrl(address: RawAddress): string {
  return toAddress(address).toString();
}

function v2<Output>(result: v.GenericSchema<unknown, Output>): v.GenericSchema<unknown, Output> {
  return v.pipe(
    v.object({ ok: v.literal(true), result }),
    v.transform((reply) => reply.result as Output),
  );
}

const integer = v.pipe(
  wireStackInteger,
  v.transform((value): StackValue => ({ type: 'int', value })),
);
const cell = v.pipe(
  v.object({ bytes: wireBoc }),
  v.transform(({ bytes }): StackValue => ({ type: 'cell', boc: bytes })),
);
const elements = v.object({ elements: v.array(v.lazy(() => nestedValue)) });
const tuple = v.pipe(
  elements,
  v.transform(({ elements: items }): StackValue => ({ type: 'tuple', items })),
);
// toncenter flattens TVM's chains of pairs into lists, and so writes null as an empty list.
const list = v.pipe(
  elements,
  v.transform(({ elements: items }) =>
    items.reduceRight<StackValue>((rest, item) => ({ type: 'tuple', items: [item, rest] }), { type: 'null' }),
  ),
);

const nestedValue: v.GenericSchema<unknown, StackValue> = v.pipe(
  v.object({
    number: v.optional(v.object({ number: integer })),
    cell: v.optional(cell),
    slice: v.optional(cell),
    tuple: v.optional(tuple),
    list: v.optional(list),
  }),
  v.transform(
    (entry): StackValue =>
      entry.number?.number ?? entry.cell ?? entry.slice ?? entry.tuple ?? entry.list ?? { type: 'null' },
  ),
);

const stackValue = v.pipe(
  v.union([
    v.tuple([v.literal('num'), integer]),
    v.tuple([v.picklist(['cell', 'slice']), cell]),
    v.tuple([v.literal('tuple'), tuple]),
    v.tuple([v.literal('list'), list]),
    v.tuple([v.literal('null')]),
  ]),
  v.transform(([, value]): StackValue => value ?? { type: 'null' }),
);

function stackArgument(argument: StackArgument): [type: string, value: string] {
  if (argument.type === 'int') return ['num', argument.value.toString()];
  if (argument.type === 'cell') return ['tvm.Cell', argument.boc];
  if (argument.type === 'slice') return ['tvm.Slice', argument.boc];
  return ['tvm.Slice', toBoc(beginCell().storeAddress(toAddress(argument.address)).endCell())];
}

const receipt = v.object({
  lt: wireAmount,
  description: v.object({ aborted: v.boolean() }),
  in_msg: v.nullish(
    v.object({
      hash: wireHash,
      source: wireOptional(wireAddress),
      message_content: v.nullish(v.object({ body: wireOptional(wireBoc) })),
    }),
  ),
});

type Receipt = v.InferOutput<typeof receipt>;

function received(transactions: Receipt[]): ReceivedMessage[] {
  return transactions.flatMap(({ lt, description, in_msg: message }) =>
    description.aborted || !message
      ? []
      : { hash: message.hash, external: !message.source, body: message.message_content?.body, lt },
  );
}

function base64Hash(hex: string): string {
  return Buffer.from(hex, 'hex').toString('base64');
}

export function toncenterSource(ask: Ask): Source {
  async function receipts(address: RawAddress, range: ServiceRequest['query']): Promise<Receipt[]> {
    const query = { account: inUrl(address), ...range };
    return (await ask({ path: '/api/v3/transactions', query }, v.object({ transactions: v.array(receipt) })))
      .transactions;
  }

  return {
    listedOrders: (multisig) => ordersAtToncenter(ask, multisig),

    async accountStates(addresses) {
      const reply = await ask(
        () => ({ path: '/api/v3/accountStates', query: { address: addresses().map(inUrl), include_boc: true } }),
        v.object({ accounts: v.array(indexedState) }),
      );
      const states = reply.accounts.filter((state) => state !== undefined);
      if (states.length < reply.accounts.length) throw new LoupeError('service-reply', msg('chain.stateLeftOut'));
      return states;
    },
    async currentState(address) {
      const request = { path: '/api/v2/getAddressInformation', query: { address: inUrl(address) } };
      return currentStateOf(address, await ask(request, v2(nodeState)));
    },
    async indexLag(now) {
      const { last } = await ask(
        { path: '/api/v3/masterchainInfo' },
        v.object({ last: v.object({ gen_utime: wireAmount }) }),
      );
      return now - Number(last.gen_utime);
    },
    async config() {
      const reply = await ask({ path: '/api/v2/getConfigAll' }, v2(v.object({ config: v.object({ bytes: wireBoc }) })));
      return reply.config.bytes;
    },
    async libraries(hashes) {
      const replies = chunked(hashes, LIBRARIES_PER_REQUEST).map((some) =>
        ask(
          { path: '/api/v2/getLibraries', query: { libraries: some.map(base64Hash) } },
          v2(v.object({ result: v.array(v.object({ data: wireCell })) })),
        ),
      );
      const found = (await Promise.all(replies)).flatMap(({ result }) => result);
      return Object.fromEntries(found.map(({ data }) => [hashOf(data), toBoc(data)]));
    },
    async runGetMethod(address, method, args) {
      const reply = await ask(
        { path: '/api/v2/runGetMethod', body: { address, method, stack: args.map(stackArgument) } },
        v2(v.object({ exit_code: v.number(), stack: v.array(stackValue) })),
      );
      return { exitCode: reply.exit_code, stack: reply.stack };
    },
    async send(boc) {
      await ask({ path: '/api/v2/sendBoc', body: { boc } }, v2(v.unknown()));
    },
    recentMessages: async (address) => received(await receipts(address, { limit: RECENT_TRANSACTIONS, sort: 'desc' })),
    async messagesAfter(address, lt) {
      const page = await receipts(address, { start_lt: String(lt + 1n), limit: PAGE_OF_TRANSACTIONS, sort: 'asc' });
      return { messages: received(page), next: nextAfter(page) };
    },
    async findTrace(hash) {
      const reply = await ask(
        { path: '/api/v3/traces', query: { msg_hash: base64Hash(hash), limit: 1 } },
        v.object({ traces: v.nullable(v.array(toncenterTrace), []) }),
      );
      return reply.traces[0];
    },
  };
}

const jettonOwners = v.pipe(
  v.object({ jetton_wallets: v.array(v.object({ owner: wireAddress })) }),
  v.transform((reply) => reply.jetton_wallets.map(({ owner }) => owner)),
);
const nftOwners = v.pipe(
  v.object({ nft_items: v.array(v.object({ owner_address: wireAddress })) }),
  v.transform((reply) => reply.nft_items.map((item) => item.owner_address)),
);

export async function tokenOwners(ask: Ask, addresses: RawAddress[]): Promise<RawAddress[]> {
  const lookups = [
    { path: '/api/v3/jetton/wallets', filter: { exclude_zero_balance: true }, schema: jettonOwners },
    { path: '/api/v3/nft/items', filter: {}, schema: nftOwners },
  ];
  const owners = new Set<RawAddress>();
  for (const { path, filter, schema } of lookups) {
    for (const some of chunked(addresses, ADDRESSES_PER_URL / 2)) {
      // One rich account can fill a page and hide the others, so a full page is asked again without it.
      for (let more = true; more; ) {
        const unknown = some.filter((address) => !owners.has(address));
        if (unknown.length === 0) break;
        const page = await ask(
          { path, query: { ...filter, owner_address: unknown.map(inUrl), limit: OWNERS_PAGE } },
          schema,
        );
        for (const owner of page) owners.add(owner);
        more = page.length >= OWNERS_PAGE && unknown.some((address) => owners.has(address));
      }
    }
  }
  return addresses.filter((address) => owners.has(address));
}
