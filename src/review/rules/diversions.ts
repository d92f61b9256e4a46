import type { PayloadOf } from '../../payloads';
import { ONE_COIN, type RawAddress } from '../../ton';
import { coinText } from '../assets';
import { instructionOf, isTokenTransfer, type Leg } from '../legs';
import { tokenOutflow } from '../outflows';
import { partyAt } from '../parties';
import { coinsIn, isStranger, type Scene, sum } from '../scene';
import { isCoinByProxy, listingOf, proceedsOf, purchaseOf, tradeOf } from '../trades';
import type { TransferRule } from './rule';
import { text } from './text';

interface Diversion {
  leg: Leg;
  what: 'excess' | 'output' | 'proceeds';
  to: RawAddress;
}

function proceedsTo(scene: Scene, leg: Leg): (RawAddress | undefined)[] {
  if (leg.payload.kind === 'auction-start') return [leg.payload.beneficiary];
  const listing = listingOf(scene, leg);
  if (!listing) return [];
  const { terms, seller } = listing;
  // A "fee" that takes most of the price is the proceeds under another name.
  const isSkimmed = proceedsOf(terms) * 2n < terms.price;
  return isSkimmed ? [seller, terms.fee > terms.royalty ? terms.feeTo : terms.royaltyTo] : [seller];
}

function excessTo({ payload }: Leg): (RawAddress | undefined)[] {
  return 'refundTo' in payload && payload.kind !== 'jetton-mint' ? [payload.refundTo].flat() : [];
}

/** Whether the preview shows a swap's output reaching the user. */
function paysOut(scene: Scene, leg: Leg, { minOut = 0n }: PayloadOf<'swap'>): boolean {
  const received = scene.received[leg.index] ?? [];
  // The token that went in is a refund, and so is the change from the attached value.
  const boughtToken = received.some(
    ({ asset, amount }) => asset.kind === 'jetton' && asset.wallet !== leg.to && amount >= minOut,
  );
  const coins = coinsIn(received);
  const boughtCoins = coins >= minOut && coins + (scene.run?.effects.fee ?? 0n) > leg.amount;
  return boughtToken || (boughtCoins && tokenOutflow(scene, leg) !== undefined);
}

function outputTo(scene: Scene, leg: Leg): (RawAddress | undefined)[] {
  const trade = tradeOf(scene, leg);
  if (!trade) return [];
  const { order, detours } = trade;
  if (order.kind === 'stake') return [order.recipient];
  const mayBeKept = order.kind === 'swap' && scene.evidence.complete && !paysOut(scene, leg, order);
  // A refused order returns the whole input, so its refund address is worth as much as its output.
  return [order.recipient, ...order.refundTo, ...(mayBeKept ? detours : [])];
}

function diversionsOf(scene: Scene, leg: Leg): Diversion[] {
  const targets = {
    proceeds: proceedsTo(scene, leg),
    output: outputTo(scene, leg),
    excess: excessTo(leg),
  };
  return (['proceeds', 'output', 'excess'] as const).flatMap((what) =>
    targets[what].flatMap((to) => (to && isStranger(scene, leg, to) ? [{ leg, what, to }] : [])),
  );
}

export const foreignRefund: TransferRule = {
  id: 'foreign-refund',
  level: 'warning',
  check(scene) {
    const diversions = scene.allLegs.flatMap((leg) => diversionsOf(scene, leg));
    const worst = diversions.find(({ what }) => what !== 'excess') ?? diversions[0];
    if (!worst) return undefined;
    const attached = sum([...new Set(diversions.map(({ leg }) => leg))].map(({ amount }) => amount));
    // The value attached to a token says nothing of what the token is worth.
    const divertsToken = diversions.some(
      ({ leg, what }) => leg.wholeBalance || what === 'proceeds' || (what === 'output' && tokenOutflow(scene, leg)),
    );
    const { address } = partyAt(scene, worst.to);
    return {
      level: attached >= ONE_COIN || divertsToken ? 'danger' : 'warning',
      text: {
        excess: text.foreignExcess(coinText(attached), address),
        output: text.foreignOutput(address),
        proceeds: text.foreignProceeds(address),
      }[worst.what],
    };
  },
};

// Errands that need only gas, as a token transfer does.
const ERRANDS = /^(jetton-burn|nft-static-data|sbt-.*|sale-(cancel|change-price)|dns-(change|renew)|change-content)$/;

// What a recipient's new jetton wallet keeps for its storage; over a long payroll it adds up.
const WALLET_RENT = 25_000_000n;

/** The value of a message that its headline is not about. */
function ridingValue(scene: Scene, leg: Leg): bigint {
  const price = purchaseOf(scene, leg)?.price;
  if (price !== undefined) return leg.amount > price ? leg.amount - price : 0n;
  const isCarrier = isTokenTransfer(leg.payload) ? !isCoinByProxy(scene, leg) : ERRANDS.test(leg.payload.kind);
  return isCarrier ? leg.amount : 0n;
}

export const hiddenValue: TransferRule = {
  id: 'hidden-value',
  level: 'warning',
  check(scene) {
    if (!scene.run && !scene.evidence.complete) return undefined;
    const carriers = scene.allLegs.filter((leg) => ridingValue(scene, leg) > 0n);
    const attached = sum(carriers.map((leg) => ridingValue(scene, leg)));
    const returned = sum(carriers.map(({ message, index }) => (message ? coinsIn(scene.received[index]) : 0n)));
    const rent = WALLET_RENT * BigInt(carriers.filter(({ payload }) => payload.kind === 'jetton-transfer').length);
    const lost = attached - returned - rent - (scene.run?.effects.fee ?? 0n);
    const isLost = attached >= ONE_COIN && (lost >= ONE_COIN || lost * 2n >= attached);
    return isLost ? { text: text.hiddenValue(coinText(attached)) } : undefined;
  },
};

function isFruitless(scene: Scene, leg: Leg): boolean {
  const order = instructionOf(leg);
  return order.kind === 'swap' && (order.recipient ?? scene.wallet) === scene.wallet && !paysOut(scene, leg, order);
}

export const nothingInReturn: TransferRule = {
  id: 'nothing-in-return',
  level: 'warning',
  check(scene) {
    const { run, legs } = scene;
    if (!run || run.partial || run.effects.failures.length > 0) return undefined;
    return legs.some((leg) => isFruitless(scene, leg)) ? { text: text.nothingInReturn } : undefined;
  },
};
