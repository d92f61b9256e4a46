import { msg } from '../../i18n';
import { ONE_COIN, type RawAddress } from '../../ton';
import { isOfLikeWorth, isPlainWallet, lineOf, paysOut } from '../bottom-line';
import { coinText } from '../facts/asset-names';
import { type DecodedMessage, instructionOf } from '../facts/messages';
import { tokenOutflow } from '../facts/outflows';
import { partyAt } from '../facts/parties';
import { listingOf, proceedsOf } from '../facts/sales';
import { tradeOf } from '../facts/trades';
import { isStranger, sum, type TransferFacts } from '../facts/transfer';
import type { TransferRule } from './rule';

interface Diversion {
  message: DecodedMessage;
  what: 'excess' | 'output' | 'proceeds';
  to: RawAddress;
}

function proceedsTo(facts: TransferFacts, message: DecodedMessage): (RawAddress | undefined)[] {
  if (message.payload.kind === 'auction-start') return [message.payload.beneficiary];
  const listing = listingOf(facts, message);
  if (!listing) return [];
  const { terms, seller } = listing;
  // A "fee" that takes most of the price is the proceeds under another name.
  const isSkimmed = proceedsOf(terms) * 2n < terms.price;
  return isSkimmed ? [seller, terms.fee > terms.royalty ? terms.feeTo : terms.royaltyTo] : [seller];
}

function excessTo(message: DecodedMessage): (RawAddress | undefined)[] {
  const instruction = instructionOf(message);
  const payloads = instruction.kind === 'call' ? [message.payload, instruction] : [message.payload];
  return payloads.flatMap((payload) =>
    'refundTo' in payload && payload.kind !== 'jetton-mint' ? payload.refundTo : [],
  );
}

/** A swap is judged by where its output lands, whichever contracts an aggregator names on the way. */
function landsWithUser(facts: TransferFacts, message: DecodedMessage): boolean {
  const order = tradeOf(facts, message)?.order;
  const line = lineOf(facts, message);
  if (order?.kind !== 'swap' || !line) return false;
  const recipient = order.recipient ?? message.from;
  if (!isStranger(facts, message, recipient)) return !facts.evidence.complete || paysOut(line, order);
  // Only a contract can pass the output on, and it could keep all but a trifle.
  if (facts.evidence.accounts[recipient]?.status !== 'active' || isPlainWallet(facts, recipient)) return false;
  return (order.minOut ?? 0n) > 1n && paysOut(line, order) && isOfLikeWorth(facts, line.gives, line.gets);
}

function bringsBack(facts: TransferFacts, message: DecodedMessage): boolean {
  const line = lineOf(facts, message);
  return !!line && (!facts.evidence.complete || isOfLikeWorth(facts, line.gives, line.gets));
}

function outputTo(facts: TransferFacts, message: DecodedMessage): (RawAddress | undefined)[] {
  const call = instructionOf(message);
  if (call.kind === 'call') return bringsBack(facts, message) ? [] : [call.recipient];
  const trade = tradeOf(facts, message);
  if (!trade || landsWithUser(facts, message)) return [];
  const { order, detours } = trade;
  // A refused order returns the whole input, so its refund address is worth as much as its output.
  return order.kind === 'stake' ? [order.recipient] : [order.recipient, ...order.refundTo, ...detours];
}

function diversionsOf(facts: TransferFacts, message: DecodedMessage): Diversion[] {
  const targets = {
    proceeds: proceedsTo(facts, message),
    output: outputTo(facts, message),
    excess: message.amount < ONE_COIN && landsWithUser(facts, message) ? [] : excessTo(message),
  };
  return (['proceeds', 'output', 'excess'] as const).flatMap((what) =>
    targets[what].flatMap((to) => (to && isStranger(facts, message, to) ? [{ message, what, to }] : [])),
  );
}

export const foreignRefund: TransferRule = {
  id: 'foreign-refund',
  level: 'warning',
  check(facts) {
    const diversions = facts.allMessages.flatMap((message) => diversionsOf(facts, message));
    const worst = diversions.find(({ what }) => what !== 'excess') ?? diversions[0];
    if (!worst) return undefined;
    const attached = sum([...new Set(diversions.map(({ message }) => message))].map(({ amount }) => amount));
    // The value attached to a token says nothing of what the token is worth.
    const divertsToken = diversions.some(
      ({ message, what }) =>
        message.wholeBalance || what === 'proceeds' || (what === 'output' && tokenOutflow(facts, message)),
    );
    const isDanger = attached >= ONE_COIN || divertsToken;
    // A relayer that brings the gas takes back its change.
    if (!isDanger && worst.what === 'excess' && facts.intent.delivery === 'relay') return undefined;
    const { address } = partyAt(facts, worst.to);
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
