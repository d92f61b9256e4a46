import { asLabel, msg, type Text, verbatim } from '../../../i18n';
import { type PayloadOf, traitsOf } from '../../../payloads';
import { coinText } from '../../facts/asset-names';
import { type DecodedMessage, instructionOf, recipientOf } from '../../facts/messages';
import { partyAt } from '../../facts/parties';
import { isIdentified } from '../../facts/trades';
import { contractAt, isPlainWallet, type TransferFacts } from '../../facts/transfer';
import { partyRow, textRow } from '../rows';
import { operationHeadline } from './operations';
import { claimed, command, payment, type Summary, valueText } from './summary';

/** An invoice is paid to anyone, so no contract has to be identified for that to be true. */
function isFact(facts: TransferFacts, message: DecodedMessage): boolean {
  const isNote =
    traitsOf(instructionOf(message)).purpose === 'other' && isPlainWallet(facts, recipientOf(message) ?? '');
  return isNote || isIdentified(facts, message);
}

export function callSummary(
  facts: TransferFacts,
  message: DecodedMessage,
  payload: PayloadOf<'call' | 'sale-activate'>,
  identified: boolean,
): Summary {
  const { name, family, readWith } = payload;
  const verb = payload.kind === 'call' ? operationHeadline(facts, payload, valueText(message)) : undefined;
  if (!verb || payload.kind !== 'call') {
    const operation = name ? verbatim(asLabel(readWith || !family ? name : `${name} (${family})`)) : undefined;
    const rows = textRow(identified || readWith ? msg('action.call') : msg('action.looksLikeCall'), operation);
    return payment(facts, message, (value) => msg('action.sendAndCall', { value }), rows);
  }
  const headline = claimed(verb, identified || isFact(facts, message));
  const rows = partyRow(msg('action.resultGoesTo'), payload.recipient ? partyAt(facts, payload.recipient) : undefined);
  return traitsOf(payload).purpose === 'gas-only'
    ? command(facts, message, headline, rows)
    : payment(facts, message, () => headline, rows);
}

/** For a token that is handed over, perhaps with a call for its recipient. */
export function forwardedHeadline(facts: TransferFacts, message: DecodedMessage, asset: Text): Text {
  const call = instructionOf(message);
  const verb = call.kind === 'call' ? operationHeadline(facts, call, asset) : undefined;
  if (!verb) return msg('action.send', { asset });
  const headline = claimed(verb, isFact(facts, message));
  // A verb that needs only gas does not name what is sent.
  return traitsOf(call).purpose === 'gas-only'
    ? msg('action.sendFirst', { value: asset, claim: { midSentence: headline } })
    : headline;
}

/** A protocol goes by its name. Nominator pools have none, and anyone can run one. */
export function protocolName(facts: TransferFacts, message: DecodedMessage): Text {
  const isNominator = contractAt(facts, message.to)?.role === 'nominator-pool';
  return isNominator ? msg('action.nominatorPool') : verbatim(instructionOf(message).family ?? '');
}

export function unstakeSummary(
  facts: TransferFacts,
  message: DecodedMessage,
  { all, amount }: PayloadOf<'unstake'>,
  identified: boolean,
): Summary {
  const protocol = protocolName(facts, message);
  // Other pools count a stake in a token, which the body does not name.
  const isInCoins = amount !== undefined && contractAt(facts, message.to)?.role === 'whales-pool';
  const headline = all
    ? msg('action.unstakeAll', { protocol })
    : isInCoins
      ? msg('action.unstakePart', { protocol, amount: coinText(amount) })
      : msg('action.unstake', { protocol });
  return command(facts, message, claimed(headline, identified));
}
