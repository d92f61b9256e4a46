import type { PayloadOf } from '../../payloads';
import { accountsIn } from '../../preview';
import type { Reserves } from '../facts/evidence';
import { type DecodedMessage, instructionOf } from '../facts/messages';
import { tokenOutflow } from '../facts/outflows';
import { routeOf } from '../facts/trades';
import type { TransferFacts } from '../facts/transfer';
import { FAIR_RETURN, LIKE_WORTH } from '../policy';
import { most, ratioOf } from './amounts';
import { type Arrival, firstRunsOf, type MessageRun } from './runs';
import type { Refund } from './types';
import { isKnownIssuer, issuerOf, worthByMaster, worthOf } from './worth';

/** What a run shows a swap buying. Neither its refund nor its returning gas is that. */
export function outputIn(facts: TransferFacts, message: DecodedMessage, { received }: MessageRun): Arrival | undefined {
  const paid = received
    .filter(({ pastRecipient }) => pastRecipient)
    .sort((first, second) => Number(second.amount - first.amount));
  const jettons = paid.filter(({ asset }) => asset.kind === 'jetton');
  const output =
    jettons.find(({ asset }) => asset.kind === 'jetton' && asset.wallet !== message.to) ??
    (jettons.length === 0 && tokenOutflow(facts, message)
      ? paid.find(({ asset }) => asset.kind === 'coin')
      : undefined);
  // A route that stops on the way pays in the token between its pools.
  const asked = routeOf(facts, message)?.at(-1);
  const got = output && (output.asset.kind === 'coin' ? 'coin' : issuerOf(facts, output));
  return asked && got && asked !== got ? undefined : output;
}

/** The least that the previews show a swap buying, if every one of them shows it paying its minimum. */
export function outputOf(facts: TransferFacts, message: DecodedMessage): Arrival | undefined {
  const order = instructionOf(message);
  if (order.kind !== 'swap') return undefined;
  const outputs = firstRunsOf(facts, message).map((run) => outputIn(facts, message, run));
  const paid = outputs.flatMap((output) => (output && output.amount >= (order.minOut ?? 0n) ? output : []));
  return paid.length === outputs.length
    ? paid.sort((first, second) => Number(first.amount - second.amount))[0]
    : undefined;
}

/** Of the identified pools that the message trades in. */
export function reservesOnRoute(facts: TransferFacts, message: DecodedMessage): Reserves[] {
  const root = firstRunsOf(facts, message)[0]?.root;
  return (root ? accountsIn(root) : []).flatMap((pool) => facts.evidence.reserves[pool] ?? []);
}

const takenFrom = ({ before, after }: Reserves): bigint => most(before.map((held, at) => held - (after[at] ?? held)));

/** A constant product pays as much less than its price as the share of its reserve that is taken. */
export function priceImpactIn({ before, after, constantProduct }: Reserves): number {
  return constantProduct ? 1 - Math.min(...before.map((held, at) => ratioOf(after[at] ?? held, held))) : 0;
}

/**
 * A pool that refuses gives back what it was given, which after the first is not the user's own token. Absent unless
 * each of those is a known asset with a real minimum.
 */
export function refundsOnTheWay(
  facts: TransferFacts,
  message: DecodedMessage,
  order: PayloadOf<'swap'>,
): Refund[] | undefined {
  if (order.hops === 1) return [];
  const token = tokenOutflow(facts, message);
  const input = worthOf(facts, token ?? { asset: { kind: 'coin' }, amount: order.amountIn ?? message.amount });
  const passed = reservesOnRoute(facts, message);
  const refunds = (routeOf(facts, message) ?? []).slice(0, -1).flatMap((asset, step) => {
    const refund = { asset, amount: order.stepMinimums?.[step] ?? 0n };
    const reserves =
      facts.evidence.reserves[order.pools[step] ?? ''] ?? (passed.length === order.hops ? passed[step] : undefined);
    const isLimited = reserves
      ? ratioOf(refund.amount, takenFrom(reserves)) >= FAIR_RETURN
      : input !== undefined && (worthByMaster(facts, refund) ?? 0) >= input * LIKE_WORTH;
    return isLimited && isKnownIssuer(facts, asset) ? refund : [];
  });
  return refunds.length === order.hops - 1 ? refunds : undefined;
}
