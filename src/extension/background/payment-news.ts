import {
  type AccountEvent,
  dustOf,
  isFinal,
  isSpam,
  itemOf,
  latestOf,
  type Move,
  paymentsIn,
  tokensIn,
  totalsOf,
  unitOf,
} from '../../history';
import { asLabel, msg, type Text } from '../../i18n';
import { wellKnownJetton } from '../../registry';
import { decimalOf, type RawAddress, toDisplayUnits } from '../../ton';
import type { Account } from '../../wallet';
import type { Core } from './core';
import { indexerOf } from './indexers';
import { showNotification } from './notifications';
import type { PaymentsSeen } from './payment-records';

/** More than these at once are told as their sum. */
const TOLD_SINGLY = 3;
const MAX_PAGES = 5;
/** A trace may be indexed after one that began later, so the newest are remembered by id. */
const REMEMBERED = 20;

const shortId = ({ id }: AccountEvent): string => id.slice(0, 16);

/** A notification has no room to say that a token's name may be a copy, so only a listed one is told of. */
function listed(move: Move, { network }: Account): Move[] {
  if (move.asset.kind !== 'jetton') return move.asset.kind === 'coin' ? [move] : [];
  const { token } = move.asset;
  const known = wellKnownJetton(token.master, network);
  const named = { ...token, symbol: known?.symbol ?? token.symbol, decimals: known?.decimals ?? token.decimals };
  return known || token.trust === 'verified' ? [{ ...move, asset: { kind: 'jetton', token: named } }] : [];
}

function amountText({ asset, amount }: Move): Text {
  const { symbol = '', decimals = 0, scale } = unitOf(asset) ?? {};
  return msg('history.amountIn', {
    amount: decimalOf(toDisplayUnits(amount, scale), decimals),
    symbol: asLabel(symbol),
  });
}

async function unseenEvents(core: Core, { network, address }: Account, seen?: PaymentsSeen): Promise<AccountEvent[]> {
  const indexer = await indexerOf(core, network);
  let page = await indexer.events(address, undefined, { short: true });
  const events = [...page.items];
  for (let pages = 1; seen && page.next !== undefined && page.next > seen.lt && pages < MAX_PAGES; pages++) {
    page = await indexer.events(address, page.next);
    events.push(...page.items);
  }
  return events;
}

/** The payments among the events, each with only its listed assets, and without the spam. */
async function worthTelling(
  core: Core,
  account: Account,
  events: AccountEvent[],
): Promise<{ from?: string; moves: Move[] }[]> {
  const { records } = core;
  const paid = events.flatMap((event) => {
    const operations = paymentsIn(event).flatMap(({ operation, move }) =>
      listed(move, account).map((each) => ({ ...operation, moves: [each] })),
    );
    return operations.length > 0 ? { ...event, operations } : [];
  });
  if (paid.length === 0) return [];
  const [hidden, contacts, { accounts }] = await Promise.all([
    records.hidden.read(),
    records.contacts.read(),
    records.accounts.read(),
  ]);
  const known = new Map<RawAddress | undefined, string>(
    [...contacts, ...accounts]
      .filter(({ network }) => network === account.network)
      .map(({ address, name }) => [address, name]),
  );
  const tokens = tokensIn(paid);
  const indexer = await indexerOf(core, account.network);
  const masters = [...new Set(tokens.map(({ master }) => master))];
  // Without prices no amount of a token counts as dust.
  const [coin, prices] = await (masters.length > 0 && account.network === 'mainnet'
    ? Promise.all([indexer.coinPrice('USD'), indexer.jettonPrices(masters, 'USD')]).catch(() => [])
    : []);
  const dust = dustOf(
    tokens.map((token) => ({ token, price: prices?.[token.master] })),
    coin ?? undefined,
  );
  const context = { hidden: new Set(hidden), nfts: new Map(), known, dust };
  return paid
    .filter((event) => !isSpam(itemOf(event), context))
    .map(({ operations }) => ({ from: known.get(operations[0]?.counterparty?.address), moves: totalsOf(operations) }));
}

/** Notifies of each payment once. A memo is never shown: it is how spam speaks. */
export async function tellOfPayments(core: Core, account: Account, heard?: string): Promise<void> {
  const { records } = core;
  const seen = (await records.paymentsSeen.read()).find(({ accountId }) => accountId === account.id);
  const pulse = heard ?? (await (await indexerOf(core, account.network)).pulse(account.address));
  if (seen?.pulse === pulse) return;
  const events = await unseenEvents(core, account, seen);
  const finished = events.filter(isFinal);
  const fresh = seen ? finished.filter((event) => event.lastLt > seen.lt && !seen.ids.includes(shortId(event))) : [];
  const payments = await worthTelling(core, account, fresh.toReversed());

  const ends = [seen?.lt ?? 0n, ...finished.slice(REMEMBERED).map(({ lastLt }) => lastLt)];
  const oldest = finished.slice(0, REMEMBERED).at(-1);
  const lt = latestOf([...ends, oldest ? oldest.lt - 1n : 0n]);
  // A service that is behind leaves out some that were seen before.
  const ids = [...new Set([...finished.slice(0, REMEMBERED).map(shortId), ...(seen?.ids ?? [])])].slice(
    0,
    REMEMBERED * 2,
  );
  const now: PaymentsSeen = { accountId: account.id, pulse: events.every(isFinal) ? pulse : '?', lt, ids };
  // Written first: a payment told twice would be taken for two.
  await records.paymentsSeen.update((all) => [...all.filter(({ accountId }) => accountId !== account.id), now]);

  const { hideBalances } = await records.settings.read();
  const together = payments.length > TOLD_SINGLY;
  const all = totalsOf(payments.map(({ moves }) => ({ kind: 'received', moves, failed: false })));
  for (const { from, moves } of together ? [{ from: undefined, moves: all }] : payments) {
    const lines = [
      ...(hideBalances ? [] : moves.map(amountText)),
      ...(from ? [msg('history.paidBy', { name: from })] : []),
    ];
    const title = msg('history.paymentsReceived', { count: together ? payments.length : 1 });
    await showNotification(core, title, account, lines);
  }
}
