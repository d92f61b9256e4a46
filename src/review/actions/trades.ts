import type { Text } from '../../i18n';
import type { PayloadOf } from '../../payloads';
import { assetView, coins, coinView } from '../assets';
import type { Leg } from '../legs';
import { tokenOutflow } from '../outflows';
import { destinationParty, partyAt, recipientParty } from '../parties';
import type { Amount, Row } from '../review';
import { amountRow, coinRow, partyRow, textRow } from '../rows';
import { coinsIn, type Scene } from '../scene';
import type { Trade } from '../trades';
import { type Gist, handover, payment } from './gist';
import { text } from './text';

const WORDING = {
  swap: { fact: text.swap, claim: text.aSwap },
  'liquidity-deposit': { fact: text.addLiquidity, claim: text.aLiquidityDeposit },
  stake: { fact: text.stake, claim: text.aStake },
};

// An order names pools, not tokens: only the preview tells what the minimum is counted in.
function inOutputUnits(scene: Scene, leg: Leg, value: bigint): Amount {
  const received = scene.received[leg.index] ?? [];
  const jetton = received.find(({ asset }) => asset.kind === 'jetton' && asset.wallet !== leg.to);
  const view = jetton && assetView(scene, { asset: jetton.asset, amount: value });
  if (view?.kind === 'fungible') return view.amount;
  const paysCoins = tokenOutflow(scene, leg) && coinsIn(received) > leg.amount && coinsIn(received) >= value;
  return paysCoins ? coins(value) : { value, decimals: 0 };
}

function swapRows(scene: Scene, leg: Leg, { minOut, deadline }: PayloadOf<'swap'>): Row[] {
  const minimum =
    minOut !== undefined && minOut <= 1n
      ? textRow(text.minimumOut, text.noMinimum)
      : amountRow(text.minimumOut, minOut === undefined ? undefined : inOutputUnits(scene, leg, minOut));
  // Some clients write "never" as the largest number that fits.
  const hasDeadline = deadline !== undefined && deadline > 0 && deadline < 2 ** 32 - 1;
  return hasDeadline ? [...minimum, { label: text.deadline, value: { type: 'time', seconds: deadline } }] : minimum;
}

function coinsGoingIn({ payload }: Leg): bigint | undefined {
  if ('amountIn' in payload) return payload.amountIn;
  return 'amount' in payload ? payload.amount : undefined;
}

export function tradeGist(scene: Scene, leg: Leg, { order, identified, detours }: Trade): Gist {
  const { fact, claim } = WORDING[order.kind];
  const protocol = order.family ?? '';
  const headline = (given: Text): Text => (identified ? fact(given, protocol) : text.sendLike(given, claim(protocol)));
  const rows = [
    ...(order.kind === 'swap' ? swapRows(scene, leg, order) : []),
    ...detours.flatMap((stop) => partyRow(text.passesThrough, partyAt(scene, stop))),
    ...partyRow(text.resultGoesTo, partyAt(scene, order.recipient ?? leg.from)),
  ];
  const token = tokenOutflow(scene, leg);
  if (token)
    return { ...handover(leg, assetView(scene, token), headline, rows), recipient: recipientParty(scene, leg) };
  const ordered = coinsGoingIn(leg);
  // Only a known exchange is believed about which part of the value is gas.
  if (!identified || ordered === undefined || ordered > leg.amount || leg.wholeBalance) {
    return payment(scene, leg, headline, [...coinRow(text.goesIn, ordered), ...rows]);
  }
  const gas = { ...leg, amount: leg.amount - ordered };
  return { ...handover(gas, coinView(ordered), headline, rows), recipient: destinationParty(scene, leg) };
}
