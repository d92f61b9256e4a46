import type { RawAddress } from '../../ton';
import { isTokenTransfer, type Leg, recipientOf } from '../facts/messages';
import { assetKey, byAsset, extraOutflows, type Outflow, tokenOutflow } from '../facts/outflows';
import { isIdentified, isOwnOrder, tradeOf } from '../facts/trades';
import { coinsIn, contractAt, type Scene } from '../facts/transfer';
import { isListed } from '../facts/verification';
import { amountOf, asCoins, COIN_ASSET, least, most } from './amounts';
import { type CoinFlow, GAS_SIZED, RETURNED_GAS } from './gas';
import type { MessageRun } from './runs';
import type { AssetAmount, Given, MessageLine } from './types';
import { isUnread } from './unproven-losses';

/** Whether identified contracts decide what a message brings back. */
export function isBound(scene: Scene, leg: Leg, runs: MessageRun[]): boolean {
  const trade = tradeOf(scene, leg);
  if (trade) return isOwnOrder(scene, leg, trade);
  const { payload, to } = leg;
  // An item may return its own spare rent, whoever it goes to.
  const isOwnChange = ({ exposure, received }: MessageRun): boolean =>
    exposure === 0n && received.every(({ asset, counterparty }) => asset.kind === 'coin' && counterparty === to);
  if (payload.kind === 'nft-transfer' && runs.length > 0 && runs.every(isOwnChange)) return true;
  // It is the master that pays for a burn.
  const master = payload.kind === 'jetton-burn' ? scene.evidence.jettonWallets[to]?.data?.master : undefined;
  const decider = master ?? (payload.kind === 'jetton-mint' ? to : (recipientOf(leg) ?? to));
  if (!contractAt(scene, decider) && !isListed(scene, decider) && !scene.ownNames.has(decider)) return false;
  // An order that was not read may name anyone as the next stop.
  const limit = isUnread(leg) && !isIdentified(scene, leg) ? 0n : RETURNED_GAS;
  return runs.every(({ exposure }) => exposure <= limit);
}

/** One of Telegram's items stays the user's during its own auction, but the first bid takes it for good. */
function itemPutUp({ evidence }: Scene, { payload, to, from }: Leg): Outflow[] {
  const claim = evidence.nfts[to];
  const mayBeOwn = !claim || claim.verdict === 'unchecked' || claim.data?.owner === from;
  return payload.kind === 'auction-start' && mayBeOwn ? [{ asset: { kind: 'nft', address: to }, amount: 1n, to }] : [];
}

function statedBy(scene: Scene, leg: Leg, coins: bigint): Given[] {
  const outflows = [
    tokenOutflow(scene, leg) ?? itemPutUp(scene, leg),
    extraOutflows(leg),
    { asset: COIN_ASSET, amount: coins, to: leg.to },
  ];
  return outflows
    .flat()
    .filter(({ amount }) => amount > 0n)
    .map((outflow) => ({ ...outflow, holder: leg.from, leg, as: 'stated' }));
}

/** Who ends up with a message's spare coins: only identified code can be trusted to pass them on as told. */
function keeperOf(scene: Scene, { payload, to }: Leg, amount: bigint): RawAddress {
  if (!isTokenTransfer(payload) || !contractAt(scene, to)) return to;
  return (payload.forwardAmount * 2n >= amount ? payload.recipient : payload.refundTo) ?? to;
}

export function attachedTo(scene: Scene, leg: Leg, amount: bigint): Given[] {
  const keeper = keeperOf(scene, leg, amount);
  // What is not seen to come back has not come back, whoever the message names for it.
  const to = keeper === leg.from ? leg.to : keeper;
  return asCoins(amount).map((coins) => ({ ...coins, holder: leg.from, to, leg, as: 'attached' }));
}

/** A contract may carry these out long after the preview has ended, so only their bytes count. */
function wrappedGives(scene: Scene, { wrapped }: Leg): Given[] {
  return wrapped.flatMap((leg) => {
    const value = leg.wholeBalance ? (scene.evidence.accounts[leg.from]?.balance ?? leg.amount) : leg.amount;
    const isCarrier = tokenOutflow(scene, leg) !== undefined;
    return [
      ...statedBy(scene, leg, isCarrier ? 0n : value),
      ...(isCarrier && value > GAS_SIZED ? attachedTo(scene, leg, value) : []),
      ...wrappedGives(scene, leg),
    ];
  });
}

/** What a run shows leaving beyond what the message says. Each message answers for itself, so a decoy covers for no other. */
function unannounced(scene: Scene, leg: Leg, runs: MessageRun[]): Given[] {
  const stated = statedBy(scene, leg, leg.wholeBalance ? most(runs.map(({ sent }) => coinsIn(sent))) : leg.amount);
  const worst = new Map<string, Given>();
  for (const { sent } of runs) {
    for (const { asset, amount: total } of byAsset(sent)) {
      const key = assetKey(asset);
      const amount = total - amountOf(asset, stated);
      if (amount <= (worst.get(key)?.amount ?? 0n)) continue;
      const to = sent.findLast((movement) => assetKey(movement.asset) === key)?.counterparty;
      worst.set(key, { asset, amount, holder: leg.from, to, leg, as: 'unannounced' });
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

/** `believed` are the runs that say what comes back; every run can add to what leaves. */
export function messageLineOf(
  scene: Scene,
  leg: Leg,
  { runs, believed, coins, bound }: { runs: MessageRun[]; believed: MessageRun[]; coins: CoinFlow; bound: boolean },
): MessageLine {
  return {
    leg,
    gives: [...statedBy(scene, leg, coins.stated), ...unannounced(scene, leg, runs), ...wrappedGives(scene, leg)],
    gets: [...tokensBack(believed, least), ...asCoins(coins.got)],
    mostBack: [...tokensBack(runs, most), ...asCoins(coins.mostBack)],
    bound,
  };
}
