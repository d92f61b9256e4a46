import { msg, type Text } from '../../i18n';
import { firstFailure, linksOf } from '../../preview';
import { unmetOrder } from '../../refunds';
import { DUST } from '../../review/policy';
import { venuesOn } from '../../swap';
import { type RawAddress, sum } from '../../ton';
import type { Move, Operation, OperationKind } from '../event';
import { assetKey, COINS, outOf, voided } from '../moves';
import type { Call, TokenTransfer } from '../sources/record';
import { REFUND_KINDS, type Sender } from './asked';
import { coinMoves, type Principal } from './coins';
import type { Thread } from './threads';

/** What the indexers say of one order. */
export interface Hearsay {
  kind?: OperationKind;
  moves: Move[];
  failed: boolean;
  calls: Call[];
}

type Outcome = Pick<Operation, 'kind' | 'moves' | 'failed' | 'reason'>;

const REFUND_REASONS: Partial<Record<OperationKind, Text>> = {
  swap: msg('refund.swap'),
  stake: msg('refund.deposit'),
  'liquidity-deposit': msg('refund.deposit'),
  unstake: msg('refund.unstake'),
};
/** Of these, all the coins that went and came are shown. */
const PLAIN: OperationKind[] = ['sent', 'call', 'deploy'];

export const moveOf = ({ direction, asset, amount }: TokenTransfer): Move => ({ direction, asset, amount });
const totalOf = (moves: Move[]): bigint => sum(moves.map(({ amount }) => amount));
const coinsIn = (moves: Move[], way: Move['direction']): bigint =>
  totalOf(moves.filter(({ asset, direction }) => asset.kind === 'coin' && direction === way));

/** A body's own word for itself stands once something has come of it. */
function kindOf({ asked, arrivals }: Thread, gave: Move[], got: Move[], said: Hearsay, gained: boolean): OperationKind {
  const { kind, unproven } = asked;
  if (!PLAIN.includes(kind) && kind !== 'burn') return kind;
  if (unproven && (got.length > 0 || gained || arrivals.some(({ message }) => message.bounced))) return unproven;
  if (said.kind) return said.kind;
  if (gave.length > 0) return kind === 'burn' ? kind : 'sent';
  return got.some(({ asset }) => asset.kind === 'nft') ? 'purchase' : kind;
}

/** What one of the account's messages did. Every token of the thread is in its moves, and every coin but for the gas. */
export async function outcomeOf(thread: Thread, said: Hearsay, sender: Sender, inProgress: boolean): Promise<Outcome> {
  const { message, asked, hop, arrivals } = thread;
  const tokens = thread.transfers.map(moveOf);
  const gave = tokens.filter(({ direction }) => direction === 'out');
  const got = tokens.filter(({ direction }) => direction === 'in');
  const [attached, returned] = [message.value, sum(arrivals.map((arrival) => arrival.message.value))];
  const kind = kindOf(thread, gave, got, said, returned > attached);
  const bounced = arrivals.some((arrival) => arrival.message.bounced && arrival.message.from === message.to);
  const [failure] = hop ? firstFailure(hop, 0) : [];
  const failed = bounced || (hop ? failure !== undefined : said.failed);
  const reason = failure?.reason ?? (bounced ? msg('history.bounced') : undefined);
  const asksForToken = asked.move.asset.kind !== 'coin';
  const NOTHING: Principal = { paid: 0n, got: 0n };

  if (gave.length === 0 && (bounced || (asksForToken && (failed || inProgress))))
    return { kind, moves: [voided(asked.move), ...coinMoves(attached, returned, [NOTHING]), ...got], failed, reason };
  if (gave.length === 0 && (PLAIN.includes(kind) || (asksForToken && !asked.venue && !asked.unproven))) {
    const coins = coinMoves(attached, returned, [{ paid: attached, got: returned }]);
    const moves = [...(attached === 0n ? [outOf(COINS, 0n)] : []), ...coins, ...got];
    return { kind: asksForToken ? 'call' : kind, moves, failed, reason };
  }

  const calls: Call[] = hop
    ? linksOf(hop).map(({ hop: { account, message, fee } }) => ({ ...message, to: account, fee }))
    : [...said.calls, ...arrivals.map((arrival) => ({ ...arrival.message, to: sender.address }))];
  const ordered = gave.length > 0 ? 0n : asked.move.amount;
  const unmet = hop && !failed && !inProgress ? await unmetOrder(hop, sender) : undefined;
  const [first] = gave;
  const isAllBack = first
    ? asked.party !== sender.address &&
      got.every(({ asset }) => assetKey(asset) === assetKey(first.asset)) &&
      got.length > 0 &&
      totalOf(got) === totalOf(gave)
    : kind in REFUND_REASONS && kind !== 'unstake' && got.length === 0 && returned >= ordered;
  const exchanges = venuesOn(sender.network).map(({ trades }) => trades);
  const isHalfway =
    !isAllBack &&
    kind === 'swap' &&
    (unmet?.returned !== undefined || exchanges.some((trades) => trades.stoppedHalfway(calls)));

  // A pool that pays out passes on what is left of the gas that it was sent.
  const gasFrom = (payer?: RawAddress): bigint | undefined => {
    const call = calls.find(({ to }) => to === payer);
    return call && call.value - (call.fee ?? 0n);
  };
  const beyondGas = sum(arrivals.map(({ message: { from, value } }) => value - (gasFrom(from) ?? value)));
  const payouts = isAllBack
    ? [ordered]
    : got.length > 0 && kind !== 'liquidity-withdraw'
      ? []
      : [
          ...exchanges.map((trades) => trades.payoutIn(calls) ?? 0n),
          coinsIn(said.moves, 'in'),
          kind === 'unstake' ? beyondGas : 0n,
        ].filter((amount) => amount > 0n);
  // What goes with a token to a person is theirs to keep. To an exchange it is gas.
  const { forwarded = 0n } = asked;
  const prices =
    gave.length > 0
      ? [...(kind === 'sent' && forwarded > DUST ? [forwarded] : []), 0n]
      : [ordered < attached ? ordered : 0n, coinsIn(said.moves, 'out')].filter((amount) => amount > 0n);
  const readings = prices.flatMap((paid) => [...payouts, 0n].map((payout) => ({ paid, got: payout })));
  const coins = coinMoves(attached, returned, readings);
  const moves = [
    ...gave,
    ...coins.filter(({ direction }) => direction === 'out'),
    ...got,
    ...coins.filter(({ direction }) => direction === 'in'),
  ];

  // An indexer calls a refused order failed, though no contract did fail.
  const isBroken = failed && (bounced || hop !== undefined);
  if (!isBroken && !inProgress && (isAllBack || isHalfway)) {
    const why = unmet?.reason ?? REFUND_REASONS[kind] ?? msg('refund.other');
    return { kind: isHalfway ? 'swap-partial' : (REFUND_KINDS[kind] ?? 'refund'), moves, failed: false, reason: why };
  }
  const isWaiting = kind === 'unstake' && !failed && !inProgress && coinsIn(coins, 'in') === 0n;
  return {
    kind: isWaiting ? 'unstake-request' : kind,
    moves,
    failed: failed || unmet !== undefined,
    reason: reason ?? unmet?.reason,
  };
}
