import type { AccountState } from '../chain';
import type { JettonHolding, Nft } from '../portfolio';
import type { RawAddress } from '../ton';
import type { AccountEvent, BalanceStep, MovedAsset } from './event';
import type { ActivityItem } from './item';
import { assetKey, COINS, extraCurrency, latestOf, movesOf, signedAmount } from './moves';
import { isWithin, type Period } from './search';

/** What the account holds now. */
export interface Present {
  account: Pick<AccountState, 'address' | 'balance' | 'extraCurrencies' | 'lastTransactionLt'>;
  holdings: JettonHolding[];
  nfts: ReadonlyMap<RawAddress, Nft>;
}

export interface AssetBalance {
  asset: MovedAsset;
  opening: bigint;
  /** What the period's rows add up to, fees included. */
  change: bigint;
  closing: bigint;
  /** By how much the closing balance is more than the opening balance and the rows make it. */
  difference: bigint;
  /** False where the opening balance could only be worked back from the closing one, which proves nothing. */
  checked: boolean;
}

interface Sums {
  asset: MovedAsset;
  before: bigint;
  during: bigint;
  after: bigint;
  isMoved: boolean;
}

type Part = 'before' | 'during' | 'after';

/** What each balance that the chain states implies of the balance before the oldest of these steps. Oldest first. */
function impliedStarts(
  steps: BalanceStep[],
  { balance, lastTransactionLt }: Present['account'],
): { lt: bigint; start: bigint }[] {
  let sum = 0n;
  const present = { lt: lastTransactionLt, change: 0n, balanceAfter: balance };
  const sorted = [...steps, present].sort((a, b) => Number(a.lt - b.lt));
  return sorted.flatMap(({ lt, change, balanceAfter }) => {
    sum += change;
    return balanceAfter === undefined ? [] : { lt, start: balanceAfter - sum };
  });
}

/** Each of the account's transactions states its balance, so both ends are the chain's word. */
function coinBalance(
  { asset, before, during }: Sums,
  parts: Record<Part, AccountEvent[]>,
  present: Present,
  isOpen: boolean,
): AssetBalance {
  const stepsOf = (events: AccountEvent[]): BalanceStep[] => events.flatMap(({ steps }) => steps);
  const starts = impliedStarts(stepsOf(Object.values(parts).flat()), present.account);
  const newest = (steps: BalanceStep[]): bigint => latestOf(steps.map(({ lt }) => lt));
  const upTo = (lt: bigint): (typeof starts)[number] | undefined =>
    starts.findLast((each) => each.lt <= lt) ?? starts[0];
  const first = upTo(newest(stepsOf(parts.before)));
  const last = isOpen ? starts.at(-1) : upTo(newest(stepsOf([...parts.before, ...parts.during])));
  const opening = (first?.start ?? 0n) + before;
  const closing = (last?.start ?? 0n) + before + during;
  const checked = starts.length > 1 || parts.during.length === 0;
  return { asset, opening, change: during, closing, difference: closing - opening - during, checked };
}

/** No service has a token's past balances. The only other one that is known is zero, before the first event of all. */
function tokenBalance({ asset, before, during, after }: Sums, held: bigint, isWhole: boolean): AssetBalance {
  const closing = held - after;
  const workedBack = closing - during;
  const opening = isWhole ? before : workedBack < 0n ? 0n : workedBack;
  return {
    asset,
    opening,
    change: during,
    closing,
    difference: workedBack - opening,
    checked: isWhole || workedBack < 0n,
  };
}

function heldOf(asset: MovedAsset, { account, nfts }: Present, jettons: Map<string, bigint>): bigint {
  if (asset.kind === 'nft') return nfts.get(asset.address)?.owner === account.address ? 1n : 0n;
  return (asset.kind === 'other' ? account.extraCurrencies[asset.id ?? ''] : jettons.get(assetKey(asset))) ?? 0n;
}

/**
 * The opening and closing balance of the coin, of every token that was held or moved, and of every NFT that moved.
 * What is still under way counts as after the period.
 */
export function balancesOf(
  history: { items: ActivityItem[]; events: AccountEvent[]; hasOlder: boolean },
  period: Period,
  present: Present,
): AssetBalance[] {
  const booked = new Set(history.items.map((item) => item.booked));
  // An unclaimed mintless jetton is not on the chain yet.
  const holdings = present.holdings.filter(({ mintless }) => !mintless);
  const sums = new Map<string, Sums>();
  function sumsOf(asset: MovedAsset): Sums {
    const found = sums.get(assetKey(asset)) ?? { asset, before: 0n, during: 0n, after: 0n, isMoved: false };
    sums.set(assetKey(asset), found);
    return found;
  }
  const coin = sumsOf(COINS);
  for (const { token } of holdings) sumsOf({ kind: 'jetton', token });

  const parts: Record<Part, AccountEvent[]> = { before: [], during: [], after: [] };
  for (const event of history.events.filter(({ reported }) => !reported)) {
    const part = !booked.has(event)
      ? 'after'
      : isWithin(event.time, period)
        ? 'during'
        : event.time < (period.from ?? 0)
          ? 'before'
          : 'after';
    parts[part].push(event);
    coin[part] += event.extra;
    for (const move of movesOf(event.operations).filter((each) => !each.void)) {
      const found = sumsOf(move.asset);
      found[part] += signedAmount(move);
      found.isMoved ||= part === 'during';
    }
  }
  for (const id of Object.keys(present.account.extraCurrencies)) sumsOf(extraCurrency(id));

  const jettons = new Map(holdings.map(({ token, balance }) => [token.master, balance]));
  const isOpen = !history.events.some(
    (event) => booked.has(event) && event.time >= (period.to ?? Number.POSITIVE_INFINITY),
  );
  const tokens = [...sums.values()].flatMap((each) => {
    if (each === coin || (each.asset.kind === 'nft' && !each.isMoved)) return [];
    const balance = tokenBalance(each, heldOf(each.asset, present, jettons), !history.hasOlder);
    return each.isMoved || balance.opening !== 0n || balance.closing !== 0n ? balance : [];
  });
  return [coinBalance(coin, parts, present, isOpen), ...tokens];
}
