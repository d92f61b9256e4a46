import { asLabel, msg, type Text, verbatim } from '../../../i18n';
import type { ControlChange, PayloadOf } from '../../../payloads';
import { nftView } from '../../facts/asset-names';
import { type DecodedMessage, recipientOf, roleOf } from '../../facts/messages';
import { partyAt } from '../../facts/parties';
import { saleAt } from '../../facts/sales';
import type { TransferFacts } from '../../facts/transfer';
import type { Row } from '../review';
import { codeRow, partyRow, textRow } from '../rows';
import { termsRows } from './listings';
import { claimed, command, payment, type Summary } from './summary';

// Tact matches a text receiver against the whole body, and these are a word or two.
const MAX_COMMAND_LENGTH = 40;

function changeText({ what, action }: ControlChange): Text {
  return msg(`action.${action}`, { what: msg(`action.control.${what}`) });
}

function holderRows(facts: TransferFacts, { action, to }: ControlChange): Row[] {
  return partyRow(
    action === 'remove' ? msg('action.takenFrom') : msg('action.givenTo'),
    to ? partyAt(facts, to) : undefined,
  );
}

export function controlSummary(
  facts: TransferFacts,
  message: DecodedMessage,
  { change }: PayloadOf<'change-control'>,
): Summary {
  return command(facts, message, changeText(change), holderRows(facts, change));
}

export function wrapperSummary(
  facts: TransferFacts,
  message: DecodedMessage,
  { by, changes }: PayloadOf<'wrapped'>,
  identified: boolean,
): Summary {
  const rows = changes.flatMap((change) => [
    ...textRow(msg('action.change'), changeText(change)),
    ...holderRows(facts, change),
  ]);
  return command(
    facts,
    message,
    claimed(by === 'multisig' ? msg('action.multisigOrder') : msg('action.haveSent'), identified),
    rows,
  );
}

export function dnsSummary(
  facts: TransferFacts,
  message: DecodedMessage,
  { category, record }: PayloadOf<'dns-change'>,
): Summary {
  const target = !record
    ? []
    : 'address' in record
      ? partyRow(msg('action.pointsTo'), partyAt(facts, record.address))
      : codeRow(msg('action.pointsTo'), record.value);
  const rows = [...codeRow(msg('action.record'), category), ...target];
  return command(
    facts,
    message,
    record ? msg('action.setRecord') : msg('action.deleteRecord'),
    rows,
    nftView(facts, message.to),
  );
}

function issuerRows({ evidence }: TransferFacts, { to }: DecodedMessage): Row[] {
  const quoted = (name?: string): Text | undefined => (name ? msg('review.quoted', { name }) : undefined);
  const token = evidence.jettonInfo[to];
  return [
    ...textRow(msg('action.createsToken'), quoted(token?.symbol ?? token?.name)),
    ...textRow(msg('action.createsCollection'), quoted(evidence.collectionNames[to])),
  ];
}

export function deploymentSummary(facts: TransferFacts, message: DecodedMessage): Summary {
  const name = message.deploys?.contract?.name;
  const sale = saleAt(facts, message.to);
  const headline = (value: Text): Text =>
    name ? msg('action.deployKnown', { name, value }) : msg('action.deploy', { value });
  // A listing in the same request shows the terms beside the NFT.
  const isListed =
    sale && facts.allMessages.some((other) => other.to === sale.nft && recipientOf(other) === message.to);
  if (isListed) return payment(facts, message, (value) => msg('action.setUpSale', { value }));
  return payment(facts, message, headline, sale ? termsRows(facts, sale, sale.seller) : issuerRows(facts, message));
}

export function commentSummary(facts: TransferFacts, message: DecodedMessage, payload: PayloadOf<'comment'>): Summary {
  const role = roleOf(message.to, facts.network, facts.evidence);
  const toContract = role !== undefined && !['wallet', 'multisig', 'vesting'].includes(role);
  const isCommand = payload.readWith !== undefined || (toContract && payload.text.length <= MAX_COMMAND_LENGTH);
  return payment(
    facts,
    message,
    isCommand ? (value) => msg('action.sendCommand', { value }) : (asset) => msg('action.send', { asset }),
  );
}

export function callSummary(
  facts: TransferFacts,
  message: DecodedMessage,
  { name, family, readWith }: PayloadOf<'call' | 'sale-activate'>,
  identified: boolean,
): Summary {
  const operation = name ? verbatim(asLabel(readWith || !family ? name : `${name} (${family})`)) : undefined;
  return payment(
    facts,
    message,
    (value) => msg('action.sendAndCall', { value }),
    textRow(identified || readWith ? msg('action.call') : msg('action.looksLikeCall'), operation),
  );
}

export function spenderHeadline({ intent }: TransferFacts): Text {
  return intent.account.key?.version === 'v5r1' ? msg('action.removeExtension') : msg('action.removePlugin');
}
