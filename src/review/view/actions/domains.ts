import { msg, type Text } from '../../../i18n';
import type { PayloadOf } from '../../../payloads';
import { TON_DNS } from '../../../registry';
import { assetText, nftView } from '../../facts/asset-names';
import type { DecodedMessage } from '../../facts/messages';
import { partyAt } from '../../facts/parties';
import type { TransferFacts } from '../../facts/transfer';
import { vouchingCollection } from '../../facts/verification';
import { GAS_SIZED } from '../../policy';
import { codeRow, partyRow } from '../rows';
import { claimed, command, type Summary } from './summary';

function isTonName(facts: TransferFacts, { to }: DecodedMessage): boolean {
  return facts.network === 'mainnet' && vouchingCollection(facts, to) === TON_DNS;
}

/** Of a real name, once it is known. */
function nameText(facts: TransferFacts, message: DecodedMessage): Text | undefined {
  const view = nftView(facts, message.to);
  return isTonName(facts, message) && view.name ? assetText(view) : undefined;
}

/** It renews a real name, and carries nothing else worth a look. */
export function isRenewal(facts: TransferFacts, message: DecodedMessage): boolean {
  const { payload, deploys, amount, wholeBalance, outgoing } = message;
  const isBare = !deploys && !wholeBalance && !outgoing?.extraCurrencies && amount <= GAS_SIZED;
  return payload.kind === 'dns-renew' && isBare && isTonName(facts, message);
}

export function renewalSummary(facts: TransferFacts, message: DecodedMessage, identified: boolean): Summary {
  const name = nameText(facts, message);
  const headline = name
    ? msg('action.renewName', { name })
    : claimed(msg('action.renewDomain'), identified || isTonName(facts, message));
  return command(facts, message, headline, [], nftView(facts, message.to));
}

function changeHeadline(
  facts: TransferFacts,
  message: DecodedMessage,
  { category, record }: PayloadOf<'dns-change'>,
): Text {
  if (!record) return msg('action.deleteRecord');
  const name = nameText(facts, message);
  const isToSender = category === 'wallet' && record.type === 'wallet' && record.address === message.from;
  if (!name || !isToSender) return msg('action.setRecord');
  // Within an order, "this account" would be taken for the member who signs.
  return message.from === facts.wallet ? msg('action.linkName', { name }) : msg('action.linkNameToHolder', { name });
}

export function dnsSummary(facts: TransferFacts, message: DecodedMessage, payload: PayloadOf<'dns-change'>): Summary {
  const { category, record } = payload;
  const target = !record
    ? []
    : 'address' in record
      ? partyRow(msg('action.pointsTo'), partyAt(facts, record.address))
      : codeRow(msg('action.pointsTo'), record.value);
  const rows = [...codeRow(msg('action.record'), category), ...target];
  return command(facts, message, changeHeadline(facts, message, payload), rows, nftView(facts, message.to));
}
