import { msg } from '../../i18n';
import { ONE_COIN, type RawAddress } from '../../ton';
import { isOfLikeWorth, isPlainWallet, lineOf, paysOut } from '../bottom-line';
import { coinText } from '../facts/asset-names';
import { instructionOf, type Leg } from '../facts/messages';
import { tokenOutflow } from '../facts/outflows';
import { partyAt } from '../facts/parties';
import { listingOf, proceedsOf } from '../facts/sales';
import { tradeOf } from '../facts/trades';
import { isStranger, type Scene, sum } from '../facts/transfer';
import type { TransferRule } from './rule';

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

function excessTo(leg: Leg): (RawAddress | undefined)[] {
  const instruction = instructionOf(leg);
  const payloads = instruction.kind === 'call' ? [leg.payload, instruction] : [leg.payload];
  return payloads.flatMap((payload) =>
    'refundTo' in payload && payload.kind !== 'jetton-mint' ? payload.refundTo : [],
  );
}

/** A swap is judged by where its output lands, whichever contracts an aggregator names on the way. */
function landsWithUser(scene: Scene, leg: Leg): boolean {
  const order = tradeOf(scene, leg)?.order;
  const line = lineOf(scene, leg);
  if (order?.kind !== 'swap' || !line) return false;
  const recipient = order.recipient ?? leg.from;
  if (!isStranger(scene, leg, recipient)) return !scene.evidence.complete || paysOut(line, order);
  // Only a contract can pass the output on, and it could keep all but a trifle.
  if (scene.evidence.accounts[recipient]?.status !== 'active' || isPlainWallet(scene, recipient)) return false;
  return (order.minOut ?? 0n) > 1n && paysOut(line, order) && isOfLikeWorth(scene, line.gives, line.gets);
}

function bringsBack(scene: Scene, leg: Leg): boolean {
  const line = lineOf(scene, leg);
  return !!line && (!scene.evidence.complete || isOfLikeWorth(scene, line.gives, line.gets));
}

function outputTo(scene: Scene, leg: Leg): (RawAddress | undefined)[] {
  const call = instructionOf(leg);
  if (call.kind === 'call') return bringsBack(scene, leg) ? [] : [call.recipient];
  const trade = tradeOf(scene, leg);
  if (!trade || landsWithUser(scene, leg)) return [];
  const { order, detours } = trade;
  // A refused order returns the whole input, so its refund address is worth as much as its output.
  return order.kind === 'stake' ? [order.recipient] : [order.recipient, ...order.refundTo, ...detours];
}

function diversionsOf(scene: Scene, leg: Leg): Diversion[] {
  const targets = {
    proceeds: proceedsTo(scene, leg),
    output: outputTo(scene, leg),
    excess: leg.amount < ONE_COIN && landsWithUser(scene, leg) ? [] : excessTo(leg),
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
    const isDanger = attached >= ONE_COIN || divertsToken;
    // A relayer that brings the gas takes back its change.
    if (!isDanger && worst.what === 'excess' && scene.intent.delivery === 'relay') return undefined;
    const { address } = partyAt(scene, worst.to);
    return {
      level: isDanger ? 'danger' : 'warning',
      text: {
        excess: msg('finding.foreignExcess', { attached: coinText(attached), address }),
        output: msg('finding.foreignOutput', { address }),
        proceeds: msg('finding.foreignProceeds', { address }),
      }[worst.what],
    };
  },
};
