import * as v from 'valibot';
import {
  type Ask,
  type Booking,
  tonapiBooking,
  unlessNotFound,
  wireAddress,
  wireAmount,
  wireHash,
  wireOptional,
  wireTime,
} from '../../chain';
import { lenient, token } from '../../portfolio/tonapi/assets';
import { isCoinProxy } from '../../registry';
import type { RawAddress } from '../../ton';
import type { MovedAsset } from '../event';
import { type List, listByLt, readToCut } from './paging';
import {
  type PageRequest,
  type RecordPage,
  recordIn,
  type Summary,
  type TokenTransfer,
  type TraceRecord,
} from './record';

const end = wireOptional(v.object({ address: wireAddress }));
const operation = v.object({
  lt: wireAmount,
  utime: wireTime,
  transaction_hash: wireHash,
  trace_id: wireOptional(wireHash),
  operation: v.string(),
  source: end,
  destination: end,
  amount: v.optional(wireAmount, 1),
  // Anyone can send a token whose metadata is malformed.
  jetton: lenient(token),
  item: end,
});
type TokenOperation = v.InferOutput<typeof operation>;

const operationsReply = v.object({ operations: v.nullish(v.array(operation), []) });
const transactionsReply = v.object({ transactions: v.array(tonapiBooking) });

function transfersIn(given: TokenOperation, me: RawAddress): TokenTransfer[] {
  const { jetton, item, amount, lt, utime: time, transaction_hash: hash } = given;
  // The account's own transactions have those coins.
  if (jetton && isCoinProxy(jetton.master)) return [];
  const asset: MovedAsset = item
    ? { kind: 'nft', address: item.address }
    : jetton
      ? { kind: 'jetton', token: jetton }
      : { kind: 'unknown-jetton' };
  const from = given.operation === 'mint' ? undefined : given.source?.address;
  const to = given.operation === 'burn' ? undefined : given.destination?.address;
  const common = { asset, amount, hash, lt, time };
  return [
    ...(from === me ? [{ ...common, direction: 'out', party: to } as const] : []),
    ...(to === me ? [{ ...common, direction: 'in', party: from } as const] : []),
  ];
}

/** A transaction does not name its trace. A summary names its transactions, and a bounce answers what was sent. */
function traceIds(summaries: Summary[], bookings: Booking[]): Map<string, string> {
  const ids = new Map(summaries.flatMap(({ id, hashes }) => [id, ...hashes].map((hash) => [hash, id] as const)));
  const lastSentTo = new Map<RawAddress, string>();
  for (const { hash, message, sent } of bookings.toReversed()) {
    const answered = message.bounced && message.from ? lastSentTo.get(message.from) : undefined;
    const id = ids.get(hash) ?? answered ?? hash;
    ids.set(hash, id);
    for (const { to } of sent) lastSentTo.set(to, id);
  }
  return ids;
}

/** From the account's transactions, and tonapi's lists of its jetton and NFT transfers. */
export async function tonapiPage(ask: Ask, request: PageRequest, summaries: List<Summary>): Promise<RecordPage> {
  const { account, before } = request;
  // A token transfer is two of its sender's transactions.
  const limit = request.size * 3;
  const operations = (path: string): List<TokenOperation> =>
    listByLt(
      before,
      limit,
      async (before_lt) => (await ask({ path, query: { limit, before_lt } }, operationsReply)).operations,
    );
  const lists = {
    summaries,
    bookings: listByLt(before, limit, async (before_lt) => {
      const path = `/v2/blockchain/accounts/${account}/transactions`;
      const reply = await ask({ path, query: { limit, before_lt } }, transactionsReply).catch(unlessNotFound);
      return reply?.transactions ?? [];
    }),
    jettons: operations(`/v2/accounts/${account}/jettons/history`),
    nfts: operations(`/v2/accounts/${account}/nfts/history`),
  };
  const page = await readToCut(lists, ({ summaries, bookings, jettons, nfts }) => {
    const records = new Map<string, TraceRecord>();
    const ids = traceIds(summaries, bookings);
    for (const booking of bookings)
      recordIn(records, ids.get(booking.hash) ?? booking.hash, booking.lt).bookings.push(booking);
    for (const given of [...jettons, ...nfts]) {
      const id = given.trace_id ?? ids.get(given.transaction_hash) ?? given.transaction_hash;
      recordIn(records, id, given.lt).transfers.push(...transfersIn(given, account));
    }
    for (const summary of summaries) {
      const { id, lt, inProgress } = summary;
      if (!inProgress || records.has(id)) Object.assign(recordIn(records, id, lt), { summary, inProgress });
    }
    return [...records.values()];
  });
  return { ...page, labels: { parties: new Map(), wallets: new Map() } };
}
