import { msg } from '../../i18n';
import { traitsOf } from '../../payloads';
import { type RawAddress, sum } from '../../ton';
import { bottomLineOf, isOfLikeWorth, lineOf, lossOf, outputOf, partOf } from '../bottom-line';
import { assetsText, coinText } from '../facts/asset-names';
import { type DecodedMessage, instructionOf } from '../facts/messages';
import { tokenOutflow } from '../facts/outflows';
import { partyAt } from '../facts/parties';
import { listingOf, proceedsOf } from '../facts/sales';
import { foreignRefundsOf, tradeOf } from '../facts/trades';
import { isPlainWallet, isStranger, isVacant, type TransferFacts } from '../facts/transfer';
import { LEVEL_WHEN, LIKE_WORTH, levelOfLostChange, levelOfWaste, RIDING_VALUE } from '../policy';
import { type TransferRule, type Verdict, worstOf } from './rule';

interface Diversion {
  message: DecodedMessage;
  what: 'excess' | 'output' | 'proceeds' | 'withdrawal';
  to: RawAddress;
}

function proceedsTo(facts: TransferFacts, message: DecodedMessage): (RawAddress | undefined)[] {
  if (message.payload.kind === 'auction-start') return [message.payload.beneficiary];
  if (message.payload.kind === 'jetton-burn') return [message.payload.proceedsTo];
  const listing = listingOf(facts, message);
  if (!listing) return [];
  const { terms, seller } = listing;
  // A "fee" that takes most of the price is the proceeds under another name.
  const isSkimmed = proceedsOf(terms) < partOf(terms.price, LIKE_WORTH);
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
  if (!isStranger(facts, message, recipient)) return !facts.evidence.complete || !!outputOf(facts, message);
  // Only a contract can pass the output on, and it could keep all but a trifle.
  if (facts.evidence.accounts[recipient]?.status !== 'active' || isPlainWallet(facts, recipient)) return false;
  return (order.minOut ?? 0n) > 1n && !!outputOf(facts, message) && isOfLikeWorth(facts, line.gives, line.expected);
}

function bringsBack(facts: TransferFacts, message: DecodedMessage): boolean {
  const line = lineOf(facts, message);
  return !!line && (!facts.evidence.complete || isOfLikeWorth(facts, line.gives, line.expected));
}

function outputTo(facts: TransferFacts, message: DecodedMessage): (RawAddress | undefined)[] {
  const call = instructionOf(message);
  if (call.kind === 'call') return bringsBack(facts, message) ? [] : [call.recipient];
  const trade = tradeOf(facts, message);
  if (!trade) return [];
  // An aggregator's contract may pass a refund on, and `unknown-contract` says that it need not. A wallet never does.
  const keeps = (address: RawAddress): boolean => isPlainWallet(facts, address) && !isVacant(facts, address);
  if (landsWithUser(facts, message)) return foreignRefundsOf(facts, message, trade).filter(keeps);
  const { order, detours } = trade;
  // A refused order returns the whole input, so its refund address is worth as much as its output.
  return order.kind === 'stake' ? [order.recipient] : [order.recipient, ...order.refundTo, ...detours];
}

/** Who is paid what a contract holds for the user. The payment may come long after the preview has ended. */
function withdrawnTo(message: DecodedMessage): (RawAddress | undefined)[] {
  const call = instructionOf(message);
  return call.kind === 'call' && traitsOf(call).paysOut ? [call.recipient] : [];
}

function diversionsOf(facts: TransferFacts, message: DecodedMessage): Diversion[] {
  const targets = {
    withdrawal: withdrawnTo(message),
    proceeds: proceedsTo(facts, message),
    output: outputTo(facts, message),
    excess: message.amount < RIDING_VALUE && landsWithUser(facts, message) ? [] : excessTo(message),
  };
  return (['withdrawal', 'proceeds', 'output', 'excess'] as const).flatMap((what) =>
    targets[what].flatMap((to) => (to && isStranger(facts, message, to) ? [{ message, what, to }] : [])),
  );
}

function namedInBytes(facts: TransferFacts): Verdict | undefined {
  const diversions = facts.allMessages.flatMap((message) => diversionsOf(facts, message));
  const worst = diversions.find(({ what }) => what !== 'excess') ?? diversions[0];
  if (!worst) return undefined;
  const attached = sum([...new Set(diversions.map(({ message }) => message))].map(({ amount }) => amount));
  const isOfUnknownWorth = ({ message, what }: Diversion): boolean =>
    message.wholeBalance || (what === 'output' ? tokenOutflow(facts, message) !== undefined : what !== 'excess');
  const level = diversions.some(isOfUnknownWorth) ? LEVEL_WHEN.divertsUnknownWorth : levelOfLostChange(attached);
  // A relayer that brings the gas takes back its change.
  if (level === 'warning' && worst.what === 'excess' && facts.intent.delivery === 'relay') return undefined;
  const { address } = partyAt(facts, worst.to);
  return {
    level,
    text: {
      excess: msg('finding.foreignExcess', { attached: coinText(attached), address }),
      output: msg('finding.foreignOutput', { address }),
      proceeds: msg('finding.foreignProceeds', { address }),
      withdrawal: msg('finding.foreignWithdrawal', { address }),
    }[worst.what],
  };
}

function seenInPreview(facts: TransferFacts): Verdict | undefined {
  const { paidOut } = lossOf(facts);
  const to = bottomLineOf(facts).gives.find(({ as }) => as === 'paid-out')?.to;
  if (!to) return undefined;
  const values = { assets: assetsText(facts, paidOut.parts), address: partyAt(facts, to).address };
  return { level: levelOfWaste(paidOut), text: msg('finding.foreignPayout', values) };
}

export const foreignRefund: TransferRule = {
  id: 'foreign-refund',
  advice: msg('advice.diverted'),
  check: (facts) => worstOf([seenInPreview(facts), namedInBytes(facts)]),
};
