import * as v from 'valibot';
import { type Ask, type Booking, inUrl, toncenterBooking, wireAddress, wireAmount, wireHash } from '../../chain';
import { lenient } from '../../portfolio/tonapi/assets';
import { addressBook, type Catalogue, joined, metadata, tokenIn } from '../../portfolio/toncenter/catalogue';
import type { RawAddress } from '../../ton';
import type { OperationKind } from '../event';
import { type List, listByLt, listOf, readToCut } from './paging';
import { type PageRequest, type RecordPage, recordIn, type Summary, type TraceRecord } from './record';
import { transfersIn } from './token-transfers';

const KINDS = new Map(
  Object.entries<OperationKind>({
    jetton_swap: 'swap',
    dex_deposit_liquidity: 'liquidity-deposit',
    dex_withdraw_liquidity: 'liquidity-withdraw',
    stake_deposit: 'stake',
    election_deposit: 'stake',
    stake_withdrawal: 'unstake',
    election_recover: 'unstake',
    stake_withdrawal_request: 'unstake-request',
    nft_purchase: 'purchase',
    nft_put_on_sale: 'listing',
    nft_put_on_auction: 'listing',
    auction_bid: 'bid',
    subscribe: 'subscription',
  }),
);
/** These come with every transaction and name that their movements can be read from. */
const PLAIN_ACTIONS = [
  'ton_transfer',
  'jetton_transfer',
  'jetton_mint',
  'nft_transfer',
  'nft_mint',
  'call_contract',
  'contract_deploy',
];
/** Keeps a URL under 8 kB, and a reply to a few megabytes. */
const TRACES_PER_REQUEST = 100;
const MESSAGES_PER_REQUEST = 400;

const bookings = v.pipe(
  v.nullish(v.array(toncenterBooking), []),
  v.transform((all) => all.filter((booking) => booking !== undefined)),
);
const names = { address_book: addressBook, metadata };
const transactionsReply = v.object({ ...names, transactions: bookings });
const action = v.object({
  trace_id: wireHash,
  type: v.string(),
  start_lt: wireAmount,
  trace_end_lt: wireAmount,
  transactions_full: bookings,
  details: lenient(v.object({ real_old_owner: wireAddress })),
});
const actionsReply = v.object({ ...names, actions: v.nullish(v.array(action), []) });
const trace = v.object({
  trace_id: wireHash,
  trace_info: v.nullish(v.object({ pending_messages: v.nullish(v.number(), 0) })),
  // Empty for a trace that toncenter finds too large.
  transactions: v.nullish(v.record(v.string(), toncenterBooking), {}),
});
const tracesReply = v.object({ ...names, traces: v.nullish(v.array(trace), []) });

/** The reply that had each trace, for traces that have ended and so cannot change. */
export type EndedTraces = Map<string, v.InferOutput<typeof tracesReply>>;

function ordersIn({ bookings }: TraceRecord, account: RawAddress): number {
  return bookings
    .flatMap((booking) => (booking.account === account ? booking.sent : []))
    .filter(({ bounced }) => !bounced).length;
}

function inRequests(records: TraceRecord[], account: RawAddress): TraceRecord[][] {
  const requests: { records: TraceRecord[]; messages: number }[] = [];
  for (const record of records) {
    const messages = ordersIn(record, account);
    const last = requests.at(-1);
    if (last && last.records.length < TRACES_PER_REQUEST && last.messages + messages <= MESSAGES_PER_REQUEST) {
      last.records.push(record);
      last.messages += messages;
    } else requests.push({ records: [record], messages });
  }
  return requests.map((request) => request.records);
}

const distinct = (all: Booking[]): Booking[] => [...new Map(all.map((booking) => [booking.hash, booking])).values()];

/**
 * From the account's transactions, and those of its jetton wallets and NFTs. The actions only lead to them. Other
 * people's traces can be huge, as airdrops are, so a trace is read whole only where that adds something, and `ended`
 * does not have it. `ended` is left with this page's.
 */
export async function toncenterPage(
  ask: Ask,
  request: PageRequest,
  summaries: List<Summary>,
  ended: EndedTraces = new Map(),
): Promise<RecordPage> {
  const { account, before, size } = request;
  const catalogues: Catalogue[] = [];
  const parties: v.InferOutput<typeof addressBook> = [];
  function noting<Reply extends Pick<v.InferOutput<typeof tracesReply>, 'address_book' | 'metadata'>>(
    reply: Reply,
  ): Reply {
    catalogues.push(reply.metadata);
    parties.push(...reply.address_book);
    return reply;
  }
  const replies: EndedTraces = new Map(ended);
  // First, so that newer names replace theirs.
  for (const reply of new Set(replies.values())) noting(reply);
  const range = (top?: bigint) => ({
    account: inUrl(account),
    sort: 'desc',
    end_lt: top === undefined ? top : top - 1n,
  });

  const lists = {
    actions: listOf<v.InferOutput<typeof action>>(async ({ items } = { items: [], floor: 0n }) => {
      // A trace's actions all have one logical time, so only an offset can page through them.
      const query = { ...range(before), limit: size, offset: items.length, include_transactions: true };
      const { actions } = noting(await ask({ path: '/api/v3/actions', query }, actionsReply));
      const last = actions.length < size ? undefined : actions.at(-1);
      return { items: [...items, ...actions], floor: last ? last.trace_end_lt + 1n : 0n };
    }),
    own: listByLt(before, size * 2, async (top) => {
      const query = { ...range(top), limit: size * 2 };
      return noting(await ask({ path: '/api/v3/transactions', query }, transactionsReply)).transactions;
    }),
    summaries,
  };
  const types = new Map<string, string[]>();
  const { records, cut } = await readToCut(lists, ({ actions, own, summaries }) => {
    const found = new Map<string, TraceRecord>();
    types.clear();
    for (const booking of own) recordIn(found, booking.traceId ?? booking.hash, booking.lt).bookings.push(booking);
    for (const { trace_id: id, type, start_lt, trace_end_lt, transactions_full, details } of actions) {
      const record = recordIn(found, id, start_lt, trace_end_lt);
      record.bookings.push(...transactions_full);
      const kind = type === 'nft_purchase' && details?.real_old_owner === account ? 'sale' : KINDS.get(type);
      if (kind) record.kinds.push(kind);
      types.set(id, [...(types.get(id) ?? []), type]);
    }
    for (const summary of summaries) if (!summary.inProgress) recordIn(found, summary.id, summary.lt).summary = summary;
    for (const record of found.values()) record.bookings = distinct(record.bookings);
    return [...found.values()];
  });

  const isPlain = (record: TraceRecord): boolean =>
    ordersIn(record, account) === 0 && types.get(record.id)?.every((type) => PLAIN_ACTIONS.includes(type)) === true;
  const wanted = records.filter((record) => !isPlain(record));
  for (const some of inRequests(
    wanted.filter(({ id }) => !replies.has(id)),
    account,
  )) {
    const query = { trace_id: some.map(({ id }) => Buffer.from(id, 'hex').toString('base64')), limit: some.length };
    const reply = noting(await ask({ path: '/api/v3/traces', query }, tracesReply));
    for (const { id } of some) replies.set(id, reply);
  }
  ended.clear();
  for (const record of wanted) {
    const reply = replies.get(record.id);
    const whole = reply?.traces.find(({ trace_id }) => trace_id === record.id);
    const executed = Object.values(whole?.transactions ?? {}).filter((booking) => booking !== undefined);
    record.bookings = distinct([...record.bookings, ...executed]);
    record.inProgress = whole
      ? !!whole.trace_info?.pending_messages
      : !types.has(record.id) && ordersIn(record, account) > 0;
    if (reply && whole && !record.inProgress) ended.set(record.id, reply);
  }

  const catalogue = joined(catalogues);
  const wallets = new Map(
    [...catalogue.wallets].flatMap(([wallet, { owner, master }]) =>
      owner === account ? [[wallet, tokenIn(catalogue, master)] as const] : [],
    ),
  );
  for (const record of records)
    record.transfers = transfersIn(record.bookings, account, wallets, (address) => catalogue.items.has(address));
  return {
    records,
    cut,
    labels: { wallets, parties: new Map(parties.map((party) => [party.address, { ...party, scam: false }])) },
  };
}
