import { coinsIn } from '../../preview';
import { type RawAddress, sum } from '../../ton';
import { type DecodedMessage, isTokenTransfer } from '../facts/messages';
import { assetKey, byAsset, extraOutflows, type Outflow, tokenOutflow } from '../facts/outflows';
import { contractAt, type TransferFacts } from '../facts/transfer';
import { GAS_SIZED } from '../policy';
import { amountOf, asCoins, COIN_ASSET, least, most } from './amounts';
import type { CoinFlow } from './gas';
import { guaranteesOf } from './guarantees';
import { payoutsOf } from './payouts';
import { type MessageRun, runsOf } from './runs';
import type { AssetAmount, Given, MessageLine } from './types';

/** One of Telegram's items stays the user's during its own auction, but the first bid takes it for good. */
function itemPutUp({ evidence }: TransferFacts, { payload, to, from }: DecodedMessage): Outflow[] {
  const claim = evidence.nfts[to];
  const mayBeOwn = !claim || claim.verdict === 'unchecked' || claim.data?.owner === from;
  return payload.kind === 'auction-start' && mayBeOwn ? [{ asset: { kind: 'nft', address: to }, amount: 1n, to }] : [];
}

function statedBy(facts: TransferFacts, message: DecodedMessage, coins: bigint): Given[] {
  const outflows = [
    tokenOutflow(facts, message) ?? itemPutUp(facts, message),
    extraOutflows(message),
    { asset: COIN_ASSET, amount: coins, to: message.to },
  ];
  return outflows
    .flat()
    .filter(({ amount }) => amount > 0n)
    .map((outflow) => ({ ...outflow, holder: message.from, message, as: 'stated' }));
}

/** Who ends up with a message's spare coins: only identified code can be trusted to pass them on as told. */
function keeperOf(facts: TransferFacts, { payload, to }: DecodedMessage, amount: bigint): RawAddress {
  if (!isTokenTransfer(payload) || !contractAt(facts, to)) return to;
  return (payload.forwardAmount * 2n >= amount ? payload.recipient : payload.refundTo) ?? to;
}

export function attachedTo(facts: TransferFacts, message: DecodedMessage, amount: bigint): Given[] {
  const keeper = keeperOf(facts, message, amount);
  // What is not seen to come back has not come back, whoever the message names for it.
  const to = keeper === message.from ? message.to : keeper;
  return asCoins(amount).map((coins) => ({ ...coins, holder: message.from, to, message, as: 'attached' }));
}

/** A contract may carry these out long after the preview has ended, so only their bytes count. */
function wrappedGives(facts: TransferFacts, { wrapped }: DecodedMessage): Given[] {
  // Each may be only gas, but a few hundred of them are not.
  const carried = sum(wrapped.map((message) => (tokenOutflow(facts, message) ? message.amount : 0n)));
  return wrapped.flatMap((message) => {
    const value = message.wholeBalance
      ? (facts.evidence.accounts[message.from]?.balance ?? message.amount)
      : message.amount;
    const isCarrier = tokenOutflow(facts, message) !== undefined;
    return [
      ...statedBy(facts, message, isCarrier ? 0n : value),
      ...(isCarrier && most([value, carried]) > GAS_SIZED ? attachedTo(facts, message, value) : []),
      ...wrappedGives(facts, message),
    ];
  });
}

/** What a run shows leaving beyond what the message says. Each message answers for itself, so a decoy covers for no other. */
function unannounced(facts: TransferFacts, message: DecodedMessage, runs: MessageRun[]): Given[] {
  const stated = statedBy(
    facts,
    message,
    message.wholeBalance ? most(runs.map(({ sent }) => coinsIn(sent))) : message.amount,
  );
  const worst = new Map<string, Given>();
  for (const { sent } of runs) {
    for (const { asset, amount: total } of byAsset(sent)) {
      const key = assetKey(asset);
      const amount = total - amountOf(asset, stated);
      if (amount <= (worst.get(key)?.amount ?? 0n)) continue;
      const to = sent.findLast((movement) => assetKey(movement.asset) === key)?.counterparty;
      worst.set(key, { asset, amount, holder: message.from, to, message, as: 'unannounced' });
    }
  }
  return [...worst.values()];
}

function tokensBack(runs: MessageRun[], pick: (amounts: bigint[]) => bigint): AssetAmount[] {
  const tokens = byAsset(runs.flatMap(({ received }) => received)).filter(({ asset }) => asset.kind !== 'coin');
  return tokens
    .map(({ asset }) => ({ asset, amount: pick(runs.map(({ received }) => amountOf(asset, received))) }))
    .filter(({ amount }) => amount > 0n);
}

/** `counted` are the runs that say what comes back; every run can add to what leaves. */
export function messageLineOf(
  facts: TransferFacts,
  message: DecodedMessage,
  { counted, coins, predictable }: { counted: MessageRun[]; coins: CoinFlow; predictable: boolean },
): MessageLine {
  const runs = runsOf(facts, message);
  const known = [
    ...statedBy(facts, message, coins.stated),
    ...unannounced(facts, message, runs),
    ...wrappedGives(facts, message),
  ];
  return {
    message,
    gives: [...known, ...payoutsOf(facts, message, known)],
    guaranteed: guaranteesOf(facts, message, predictable),
    expected: [...tokensBack(counted, least), ...asCoins(coins.expected)],
    mostBack: [...tokensBack(runs, most), ...asCoins(coins.mostBack)],
    doubtfulChange: coins.doubtful,
    predictable,
  };
}
