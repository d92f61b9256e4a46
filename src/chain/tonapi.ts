import * as v from 'valibot';
import { type Boc, hashOf, ONE_COIN, type RawAddress, toBoc } from '../ton';
import type {
  AccountLabel,
  AccountState,
  Chain,
  ReceivedMessage,
  RemoteEmulation,
  StackArgument,
  StackValue,
} from './chain';
import { type Ask, exitCodeIn, isRefusedMessage, ServiceError, type ServiceRequest, unlessNotFound } from './client';
import { ordersAtTonapi } from './listed-orders';
import {
  chunked,
  missingAccount,
  NO_CODE_EXIT,
  nextAfter,
  PAGE_OF_TRANSACTIONS,
  RECENT_TRANSACTIONS,
  type Source,
} from './source';
import { listedAssets } from './tonapi-listings';
import { emulatedTrace, executedTrace, tonapiBody, tonapiExtraCurrencies } from './tonapi-trace';
import {
  wireAddress,
  wireAmount,
  wireBoc,
  wireCell,
  wireHash,
  wireOptional,
  wireStackInteger,
  wireStatus,
} from './wire';

const BULK_SIZE = 100;

const accountState = v.pipe(
  v.object({
    address: wireAddress,
    status: wireStatus,
    balance: wireAmount,
    extra_balance: tonapiExtraCurrencies,
    code: wireOptional(wireBoc),
    data: wireOptional(wireBoc),
    frozen_hash: wireOptional(wireHash),
    last_transaction_lt: wireAmount,
  }),
  v.transform(
    ({ extra_balance, frozen_hash, last_transaction_lt, ...state }): AccountState => ({
      ...state,
      extraCurrencies: extra_balance,
      frozenHash: frozen_hash,
      lastTransactionLt: last_transaction_lt,
    }),
  ),
);

// `raw` is the config contract's address and one reference: the parameters.
const config = v.pipe(
  v.object({ raw: wireCell }),
  v.transform(({ raw }) => toBoc(raw.beginParse().loadRef())),
);

const stackValue: v.GenericSchema<unknown, StackValue> = v.pipe(
  v.variant('type', [
    v.object({ type: v.picklist(['null', 'nan']) }),
    v.object({ type: v.literal('num'), num: wireStackInteger }),
    v.object({ type: v.literal('cell'), cell: wireBoc }),
    v.object({ type: v.literal('tuple'), tuple: v.nullish(v.array(v.lazy(() => stackValue)), []) }),
  ]),
  v.transform((entry): StackValue => {
    if (entry.type === 'num') return { type: 'int', value: entry.num };
    if (entry.type === 'cell') return { type: 'cell', boc: entry.cell };
    return entry.type === 'tuple' ? { type: 'tuple', items: entry.tuple } : { type: 'null' };
  }),
);

const getMethodResult = v.object({ exit_code: v.number(), stack: v.nullish(v.array(stackValue), []) });

const receipt = v.object({
  lt: wireAmount,
  aborted: v.boolean(),
  in_msg: v.optional(v.object({ hash: wireHash, msg_type: v.string(), raw_body: tonapiBody })),
});

type Receipt = v.InferOutput<typeof receipt>;

function received(transactions: Receipt[]): ReceivedMessage[] {
  return transactions.flatMap(({ lt, aborted, in_msg: message }) =>
    aborted || !message
      ? []
      : { hash: message.hash, external: message.msg_type === 'ext_in_msg', body: message.raw_body, lt },
  );
}

function stackArgument(argument: StackArgument): { type: string; value: string } {
  if (argument.type === 'address') return { type: 'slice', value: argument.address };
  if (argument.type === 'cell') return { type: 'cell_boc_base64', value: argument.boc };
  if (argument.type === 'slice')
    return { type: 'slice_boc_hex', value: Buffer.from(argument.boc, 'base64').toString('hex') };
  const { value } = argument;
  // The hex form has no sign.
  return value < 0n ? { type: 'tinyint', value: `${value}` } : { type: 'int257', value: `0x${value.toString(16)}` };
}

export function tonapiSource(ask: Ask): Source {
  async function receipts(address: RawAddress, query: ServiceRequest['query']): Promise<Receipt[]> {
    const path = `/v2/blockchain/accounts/${address}/transactions`;
    const reply = await ask({ path, query }, v.object({ transactions: v.array(receipt) })).catch(unlessNotFound);
    return reply?.transactions ?? [];
  }

  return {
    listedOrders: (multisig) => ordersAtTonapi(ask, multisig),

    async accountStates(addresses) {
      const bulk = (account_ids: () => RawAddress[]) =>
        ask(
          () => ({ path: '/v2/blockchain/accounts/_bulk', body: { account_ids: account_ids() } }),
          v.object({ accounts: v.array(accountState) }),
        );
      const first = await bulk(() => addresses().slice(0, BULK_SIZE));
      const rest = await Promise.all(chunked(addresses().slice(BULK_SIZE), BULK_SIZE).map((some) => bulk(() => some)));
      return [first, ...rest].flatMap(({ accounts }) => accounts);
    },
    async currentState(address) {
      const state = await ask({ path: `/v2/blockchain/accounts/${address}` }, accountState).catch(unlessNotFound);
      return { state: state ?? missingAccount(address) };
    },
    // It answers 200 with no lag when it cannot tell.
    indexLag: async () =>
      (await ask({ path: '/v2/status' }, v.object({ rest_online: v.literal(true), indexing_latency: v.number() })))
        .indexing_latency,
    config: () => ask({ path: '/v2/blockchain/config' }, config),
    async libraries(hashes) {
      const replies = hashes.map((hash) =>
        ask({ path: `/v2/blockchain/libraries/${encodeURIComponent(hash)}` }, v.object({ boc: wireCell })).catch(
          unlessNotFound,
        ),
      );
      const found = (await Promise.all(replies)).filter((reply) => reply !== undefined);
      return Object.fromEntries(found.map(({ boc }) => [hashOf(boc), toBoc(boc)]));
    },
    async runGetMethod(address, method, args) {
      const path = `/v2/blockchain/accounts/${address}/methods/${encodeURIComponent(method)}`;
      const reply = await ask({ path, body: { args: args.map(stackArgument) } }, getMethodResult).catch(unlessNotFound);
      return { exitCode: reply?.exit_code ?? NO_CODE_EXIT, stack: reply?.stack ?? [] };
    },
    async send(boc) {
      await ask({ path: '/v2/blockchain/message', body: { boc } }, v.unknown());
    },
    recentMessages: async (address) => received(await receipts(address, { limit: RECENT_TRANSACTIONS })),
    async messagesAfter(address, lt) {
      const page = await receipts(address, { after_lt: String(lt), sort_order: 'asc', limit: PAGE_OF_TRANSACTIONS });
      return { messages: received(page), next: nextAfter(page) };
    },
    async findTrace(hash) {
      const found = await ask({ path: `/v2/traces/${encodeURIComponent(hash)}` }, executedTrace).catch(unlessNotFound);
      return found && { trace: found.trace, complete: found.complete };
    },
  };
}

const tokenAction = v.optional(
  v.object({
    recipient: v.optional(v.object({ address: wireAddress, name: v.optional(v.string()), is_scam: v.boolean() })),
  }),
);

// A token's new owner who is sent no notice has no transaction in the trace, and is named only here.
const tokenRecipients = v.pipe(
  v.object({ actions: v.array(v.object({ JettonTransfer: tokenAction, NftItemTransfer: tokenAction })) }),
  v.transform(({ actions }): Record<RawAddress, AccountLabel> => {
    const named = actions.flatMap((action) => (action.JettonTransfer ?? action.NftItemTransfer)?.recipient ?? []);
    return Object.fromEntries(named.map(({ address, name, is_scam: scam }) => [address, { name, scam }]));
  }),
);

// The reply has one worth for all that leaves. Where that is only the coin, it gives the coin's price.
const coinPrice = v.pipe(
  v.object({
    transfer_all_remaining_balance: v.literal(false),
    gram: v.pipe(wireAmount, v.minValue(1n)),
    jettons: v.nullish(v.strictTuple([])),
    nfts: v.nullish(v.strictTuple([])),
    total_equivalent: v.pipe(v.number(), v.gtValue(0)),
  }),
  v.transform(({ gram, total_equivalent: worth }) => worth / (Number(gram) / Number(ONE_COIN))),
);

const emulationReply = v.pipe(
  v.object({ trace: emulatedTrace, event: v.optional(v.unknown()), risk: v.optional(v.unknown()) }),
  v.transform(({ trace: { trace, labels: traced }, event, risk }) => {
    const labels = { ...v.parse(v.fallback(tokenRecipients, {}), event), ...traced };
    for (const address of v.parse(listedAssets, { event, risk }))
      labels[address] = { scam: false, ...labels[address], listed: true };
    return { trace, labels, coinPrice: v.parse(v.fallback(v.optional(coinPrice), undefined), risk) };
  }),
);

export async function emulate(
  ask: Ask,
  boc: Boc,
  funded?: Parameters<Chain['emulate']>[1],
  currency?: string,
): Promise<RemoteEmulation> {
  // The wallets' route takes only code that tonapi knows. This one takes any, prices nothing and stops at 100 transactions.
  function asAnyContract(error: unknown): Promise<v.InferOutput<typeof emulatedTrace>> {
    if (funded || !(error instanceof ServiceError && error.status === 400 && !isRefusedMessage(error))) throw error;
    return ask({ path: '/v2/traces/emulate', query: { ignore_signature_check: true }, body: { boc } }, emulatedTrace);
  }

  try {
    const reply = await ask(
      {
        path: '/v2/wallet/emulate',
        query: { currency: currency?.toLowerCase() },
        body: { boc, params: funded ? [funded] : undefined },
      },
      emulationReply,
    ).catch(asAnyContract);
    return { accepted: true, ...reply };
  } catch (error) {
    if (isRefusedMessage(error)) return { accepted: false, exitCode: exitCodeIn(error) };
    // Without its rates tonapi fails the whole run, which matters more than a price.
    if (currency && error instanceof ServiceError && error.detail.includes('calculate risk'))
      return emulate(ask, boc, funded);
    throw error;
  }
}

const labelledAccount = v.object({
  address: wireAddress,
  name: v.optional(v.string()),
  is_scam: v.optional(v.boolean(), false),
  memo_required: v.optional(v.boolean(), false),
});

function labelOf({ name, is_scam, memo_required }: v.InferOutput<typeof labelledAccount>): AccountLabel {
  return { name, scam: is_scam, memoRequired: memo_required };
}

export async function accountLabel(ask: Ask, address: RawAddress): Promise<AccountLabel> {
  return labelOf(await ask({ path: `/v2/accounts/${address}` }, labelledAccount));
}

export async function accountLabels(ask: Ask, addresses: RawAddress[]): Promise<Record<RawAddress, AccountLabel>> {
  const reply = v.object({ accounts: v.array(labelledAccount) });
  const { accounts } = await ask({ path: '/v2/accounts/_bulk', body: { account_ids: addresses } }, reply);
  const asked = accounts.filter(({ address }) => addresses.includes(address));
  return Object.fromEntries(asked.map((account) => [account.address, labelOf(account)]));
}

export async function serverTime(ask: Ask): Promise<number> {
  return (await ask({ path: '/v2/liteserver/get_time' }, v.object({ time: v.number() }))).time;
}
