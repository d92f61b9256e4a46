import type { Trace } from '../../chain';
import { coinsIn, linksOf, sentAt } from '../../preview';
import { type RawAddress, sum } from '../../ton';
import type { DecodedMessage } from '../facts/messages';
import { assetKey, tokenOutflow } from '../facts/outflows';
import { saleAt } from '../facts/sales';
import { tradeOf } from '../facts/trades';
import { contractAt, isStranger, type TransferFacts } from '../facts/transfer';
import { COMMISSION, GAS_ALLOWANCE } from '../policy';
import { COIN_ASSET, coinsAmong, partOf } from './amounts';
import { type MessageRun, runsOf } from './runs';
import type { AssetAmount, Given } from './types';
import { isKnownAsset, issuerOf } from './worth';

// A contract that pays a stranger at the account's word is paying with what it held for the account, until shown otherwise.

type Payout = Pick<Given, 'asset' | 'amount' | 'holder' | 'to'>;

/** Sales and items settle with sellers, bidders and artists by terms that are judged elsewhere. */
function paysByItsTerms(facts: TransferFacts, { trustIn }: MessageRun, payer: RawAddress): boolean {
  const role = contractAt(facts, payer)?.role;
  const isItem = (role === 'nft-item' || facts.evidence.nfts[payer]?.data !== undefined) && trustIn(payer) !== 'open';
  return isItem || role === 'sale-deployer' || (saleAt(facts, payer) ?? facts.evidence.salesAfter[payer]) !== undefined;
}

function isOutsider(facts: TransferFacts, message: DecodedMessage, run: MessageRun, address: RawAddress): boolean {
  return isStranger(facts, message, address) && run.trustIn(address) !== 'operated';
}

function coinPayout(
  facts: TransferFacts,
  message: DecodedMessage,
  run: MessageRun,
  root: Trace,
  known: Given[],
): Payout[] {
  const net = new Map<RawAddress, bigint>();
  for (const { hop, parent } of linksOf(root)) {
    net.set(hop.account, (net.get(hop.account) ?? 0n) + hop.message.value);
    if (parent) net.set(parent.account, (net.get(parent.account) ?? 0n) - hop.message.value);
  }
  const byGain = [...net].sort(([, first], [, second]) => Number(second - first));
  const payees = byGain.filter(([address, gain]) => gain > 0n && isOutsider(facts, message, run, address));
  const payers = byGain.filter(([, gain]) => gain < 0n);
  const byTerms = sum(payers.map(([address, gain]) => (paysByItsTerms(facts, run, address) ? -gain : 0n)));
  const wrapped = coinsAmong(known.filter(({ holder }) => holder !== message.from));
  const amount = sum(payees.map(([, gain]) => gain)) - root.message.value - byTerms - wrapped;
  const [holder] = payers.findLast(([address]) => !paysByItsTerms(facts, run, address)) ?? [];
  const isFarMore = amount > GAS_ALLOWANCE && amount > partOf(coinsIn(run.received), COMMISSION);
  return isFarMore && holder ? [{ asset: COIN_ASSET, amount, holder, to: payees[0]?.[0] }] : [];
}

/** Every token that a run shows another contract sending to an outsider. */
function tokensSentOn(facts: TransferFacts, message: DecodedMessage, run: MessageRun): Payout[] {
  return (run.root ? linksOf(run.root) : []).flatMap((link) => {
    const holder = link.parent?.account;
    if (!holder || holder === facts.wallet || paysByItsTerms(facts, run, holder)) return [];
    return sentAt(link, holder).flatMap(({ asset, amount, counterparty: to }) =>
      (asset.kind === 'jetton' || asset.kind === 'nft') && to && isOutsider(facts, message, run, to)
        ? { asset, amount, holder, to }
        : [],
    );
  });
}

function tokenPayouts(facts: TransferFacts, message: DecodedMessage, run: MessageRun, known: Given[]): Payout[] {
  // Each owner has a wallet of their own, so a jetton is the same by its master.
  const identity = (entry: AssetAmount): string =>
    (entry.asset.kind === 'jetton' && issuerOf(facts, entry)) || assetKey(entry.asset);
  const total = (entries: AssetAmount[], like: AssetAmount): bigint =>
    sum(entries.map((entry) => (identity(entry) === identity(like) ? entry.amount : 0n)));
  const isBought =
    tokenOutflow(facts, message) && run.received.some((got) => got.asset.kind !== 'coin' && isKnownAsset(facts, got));
  if (isBought) return [];
  const sent = tokensSentOn(facts, message, run);
  return [...new Map(sent.map((payout) => [identity(payout), payout])).values()].flatMap((payout) => {
    // What is only passed along was sent twice.
    const passedOn = sent.filter(({ holder }) => sent.some(({ to }) => to === holder));
    const received = total(run.received, payout);
    const amount = total(sent, payout) - total(passedOn, payout) - total(known, payout) - received;
    return amount > partOf(received, COMMISSION) ? { ...payout, amount } : [];
  });
}

/** An order puts something in, so whatever its venue pays others is its output or no business of the user's. */
function mayWithdraw(facts: TransferFacts, message: DecodedMessage): MessageRun[] {
  const runs = runsOf(facts, message);
  const master =
    message.payload.kind === 'jetton-burn'
      ? issuerOf(facts, { asset: { kind: 'jetton', wallet: message.to } })
      : undefined;
  const isRedemption = master !== undefined && runs[0]?.trustIn(master) === 'operated';
  return tradeOf(facts, message) || isRedemption ? [] : runs;
}

/** Those whose master must be known to tell whether they are the user's loss. */
export function tokensPaidToOthers(facts: TransferFacts): AssetAmount[] {
  return facts.messages.flatMap((message) =>
    mayWithdraw(facts, message).flatMap((run) => tokensSentOn(facts, message, run)),
  );
}

/** The most of each asset that any run shows, beyond what is `known` to be given. */
export function payoutsOf(facts: TransferFacts, message: DecodedMessage, known: Given[]): Given[] {
  if (!facts.evidence.complete) return [];
  const worst = new Map<string, Given>();
  for (const run of mayWithdraw(facts, message)) {
    const coins = run.root ? coinPayout(facts, message, run, run.root, known) : [];
    for (const payout of [...coins, ...tokenPayouts(facts, message, run, known)]) {
      const key = assetKey(payout.asset);
      if (payout.amount > (worst.get(key)?.amount ?? 0n)) worst.set(key, { ...payout, message, as: 'paid-out' });
    }
  }
  return [...worst.values()];
}
