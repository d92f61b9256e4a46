import type { PayloadOf } from '../../payloads';
import { creditsJettons, linksOf } from '../../preview';
import type { RawAddress } from '../../ton';
import { type DecodedMessage, recipientOf } from '../facts/messages';
import { assetKey, tokenOutflow } from '../facts/outflows';
import { canBeRedeployed, isBidAtItem, listingOf, saleAt, salePaidBy } from '../facts/sales';
import { foreignRefundsOf, isIdentified, isOwnOrder, tradeOf } from '../facts/trades';
import type { TransferFacts } from '../facts/transfer';
import { trustIn } from '../facts/trust';
import { vouchingMaster } from '../facts/verification';
import { STAKE_RATE_DRIFT } from '../policy';
import { amountOf, least, partOf } from './amounts';
import { type Arrival, firstRunsOf, type MessageRun, runsOf } from './runs';
import { outputIn, outputOf, refundsOnTheWay } from './swaps';
import type { Guarantee } from './types';
import { isUnread } from './unproven-losses';
import { isKnownAsset } from './worth';

/** An unknown token's own contracts may do anything with it, which is what "unlisted" already says. */
function comesFromKnownHands(facts: TransferFacts, arrival: Arrival, excused: RawAddress[] = []): boolean {
  const { asset, via, open } = arrival;
  const own = isKnownAsset(facts, arrival)
    ? []
    : [via, 'wallet' in asset && asset.wallet, 'address' in asset && asset.address];
  return open.every((address) => own.includes(address) || excused.includes(address));
}

/** The sender's and the recipient's wallets for an unknown token that is sold, which are the token's own too. */
function walletsOfUnknownInput(facts: TransferFacts, message: DecodedMessage, runs: MessageRun[]): RawAddress[] {
  const input = tokenOutflow(facts, message);
  if (!input || isKnownAsset(facts, input) || !vouchingMaster(facts, message.to)) return [];
  const credits = runs.flatMap(({ root }) => (root ? linksOf(root) : []).filter(creditsJettons));
  return [message.to, ...credits.flatMap(({ hop, parent }) => (parent?.account === message.to ? hop.account : []))];
}

/** Whether no unknown contract, and no stranger, decides what a message brings back. Change is judged apart. */
export function isPredictable(facts: TransferFacts, message: DecodedMessage): boolean {
  const runs = runsOf(facts, message);
  const trade = tradeOf(facts, message);
  if (trade) {
    if (!isOwnOrder(facts, message, trade) || trade.strangePools.length > 0) return false;
    if (foreignRefundsOf(facts, message, trade).length > 0) return false;
    const outputs = trade.order.kind === 'swap' ? runs.flatMap((run) => outputIn(facts, message, run) ?? []) : [];
    const excused = walletsOfUnknownInput(facts, message, runs);
    return outputs.every((output) => comesFromKnownHands(facts, output, excused));
  }
  const { payload, to } = message;
  // An item may return its own spare rent, whoever it goes to.
  const isOwnChange = ({ received }: MessageRun): boolean =>
    received.every(
      ({ asset, counterparty, open }) => asset.kind === 'coin' && counterparty === to && open.length === 0,
    );
  if (payload.kind === 'nft-transfer' && runs.length > 0 && runs.every(isOwnChange)) return true;
  // It is the master that pays for a burn.
  const master = payload.kind === 'jetton-burn' ? facts.evidence.jettonWallets[to]?.data?.master : undefined;
  const decider = master ?? (payload.kind === 'jetton-mint' ? to : (recipientOf(message) ?? to));
  // A sale's terms are judged by a rule of their own.
  if (saleAt(facts, decider) || listingOf(facts, message)?.identified || isBidAtItem(facts, message)) return true;
  if (trustIn(facts, decider) === 'open') return false;
  // An order that was not read may name anyone as the next stop. An operator's own order passes through its own contracts.
  const isOperatorsOwn = isIdentified(facts, message) && trustIn(facts, decider) === 'operated';
  if (isOperatorsOwn) return true;
  const judged = runs.flatMap(({ received }) =>
    received.filter(({ asset }) => asset.kind !== 'coin' || isUnread(message) || master),
  );
  return judged.every((arrival) => comesFromKnownHands(facts, arrival));
}

function swapGuarantee(facts: TransferFacts, message: DecodedMessage, order: PayloadOf<'swap'>): Guarantee[] {
  const output = outputOf(facts, message);
  const alternatives = refundsOnTheWay(facts, message, order);
  if (!output || output.open.length > 0 || !order.minOut || !alternatives) return [];
  return [{ asset: output.asset, amount: order.minOut, alternatives }];
}

/** The tokens that every preview shows arriving through no open contract. */
function sureTokens(runs: MessageRun[]): Guarantee[] {
  const sure = runs.map(({ received }) =>
    received.filter(({ asset, open }) => asset.kind !== 'coin' && open.length === 0),
  );
  const assets = new Map((sure[0] ?? []).map(({ asset }) => [assetKey(asset), asset]));
  return [...assets.values()]
    .map((asset) => ({ asset, amount: least(sure.map((arrivals) => amountOf(asset, arrivals))), alternatives: [] }))
    .filter(({ amount }) => amount > 0n);
}

/** A seller can raise the price or cancel, and a buyer can come first, but then the sale refuses and the payment bounces. */
function purchaseGuarantee(facts: TransferFacts, message: DecodedMessage, runs: MessageRun[]): Guarantee[] {
  const terms = salePaidBy(facts, message);
  const isRefunded = message.bounce || message.payload.kind === 'jetton-transfer';
  if (!terms || !isRefunded || canBeRedeployed(facts, terms) || trustIn(facts, terms.nft) === 'open') return [];
  const asset = { kind: 'nft', address: terms.nft } as const;
  return runs.every(({ received }) => amountOf(asset, received) > 0n) ? [{ asset, amount: 1n, alternatives: [] }] : [];
}

/**
 * What the message must bring, or else be refunded, whatever anyone does next. An offer's payment is not here: its
 * buyer can run its balance down. Nor is what a pool pays for its shares, which has no minimum.
 */
export function guaranteesOf(facts: TransferFacts, message: DecodedMessage, predictable: boolean): Guarantee[] {
  const runs = firstRunsOf(facts, message);
  if (!predictable || runs.length === 0 || runs.some(({ failed }) => failed)) return [];
  // Whoever can stop the user's own token on its way in can also stop its refund.
  if (message.payload.kind === 'jetton-transfer' && trustIn(facts, message.to) === 'open') return [];
  const order = tradeOf(facts, message)?.order;
  if (order?.kind === 'swap') return swapGuarantee(facts, message, order);
  if (order?.kind !== 'stake') return purchaseGuarantee(facts, message, runs);
  const shares = sureTokens(runs).filter(({ asset }) => asset.kind === 'jetton');
  return shares.map((share) => ({ ...share, amount: partOf(share.amount, 1 - STAKE_RATE_DRIFT) }));
}
