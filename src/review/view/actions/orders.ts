import { msg, type Text } from '../../../i18n';
import type { PayloadOf } from '../../../payloads';
import { coinsGoingIn, firstRunsOf, outputIn } from '../../bottom-line';
import { assetView, coinView } from '../../facts/asset-names';
import type { DecodedMessage } from '../../facts/messages';
import type { Amount } from '../../facts/names';
import { tokenOutflow } from '../../facts/outflows';
import { destinationParty, partyAt, recipientParty } from '../../facts/parties';
import type { Trade } from '../../facts/trades';
import type { TransferFacts } from '../../facts/transfer';
import type { Row } from '../review';
import { amountRow, coinRow, partyRow, textRow } from '../rows';
import { protocolName } from './calls';
import { handover, payment, type Summary } from './summary';

const WORDING = {
  swap: {
    fact: (asset: Text, protocol: Text) => msg('action.swap', { asset, protocol }),
    claim: (protocol: Text) => msg('action.aSwap', { protocol }),
  },
  'liquidity-deposit': {
    fact: (asset: Text, protocol: Text) => msg('action.addLiquidity', { asset, protocol }),
    claim: (protocol: Text) => msg('action.aLiquidityDeposit', { protocol }),
  },
  stake: {
    fact: (asset: Text, protocol: Text) => msg('action.stake', { asset, protocol }),
    claim: (protocol: Text) => msg('action.aStake', { protocol }),
  },
};

// An order names pools, not tokens: only the preview tells what the minimum is counted in.
function inOutputUnits(facts: TransferFacts, message: DecodedMessage, value: bigint): Amount {
  const [run] = firstRunsOf(facts, message);
  const output = run && outputIn(facts, message, run);
  const view = output && assetView(facts, { asset: output.asset, amount: value });
  return view?.kind === 'fungible' ? view.amount : { value, decimals: 0 };
}

function swapRows(facts: TransferFacts, message: DecodedMessage, { minOut, deadline }: PayloadOf<'swap'>): Row[] {
  const minimum =
    minOut !== undefined && minOut <= 1n
      ? textRow(msg('action.minimumOut'), msg('action.noMinimum'))
      : amountRow(msg('action.minimumOut'), minOut === undefined ? undefined : inOutputUnits(facts, message, minOut));
  // Some clients write "never" as the largest number that fits.
  const hasDeadline = deadline !== undefined && deadline > 0 && deadline < 2 ** 32 - 1;
  return hasDeadline
    ? [...minimum, { label: msg('action.deadline'), value: { type: 'time', seconds: deadline } }]
    : minimum;
}

export function tradeSummary(
  facts: TransferFacts,
  message: DecodedMessage,
  { order, identified, detours }: Trade,
): Summary {
  const { fact, claim } = WORDING[order.kind];
  const protocol = protocolName(facts, message);
  const headline = (given: Text): Text =>
    identified ? fact(given, protocol) : msg('action.sendLike', { asset: given, what: claim(protocol) });
  const rows = [
    ...(order.kind === 'swap' ? swapRows(facts, message, order) : []),
    ...detours.flatMap((stop) => partyRow(msg('action.passesThrough'), partyAt(facts, stop))),
    ...partyRow(msg('action.resultGoesTo'), partyAt(facts, order.recipient ?? message.from)),
  ];
  const token = tokenOutflow(facts, message);
  if (token)
    return { ...handover(message, assetView(facts, token), headline, rows), recipient: recipientParty(facts, message) };
  const ordered = coinsGoingIn(facts, message);
  // Only at a known exchange does the order tell which part of the value is gas.
  if (!identified || ordered === undefined || ordered > message.amount || message.wholeBalance) {
    return payment(facts, message, headline, [...coinRow(msg('action.goesIn'), ordered), ...rows]);
  }
  const gas = { ...message, amount: message.amount - ordered };
  return { ...handover(gas, coinView(ordered), headline, rows), recipient: destinationParty(facts, message) };
}
