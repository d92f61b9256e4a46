import { msg, type Text } from '../../../i18n';
import type { ControlChange, MultisigOrder, PayloadOf } from '../../../payloads';
import { contractOf } from '../../../wallet';
import { ratioOf } from '../../bottom-line';
import { type DecodedMessage, recipientOf, roleOf } from '../../facts/messages';
import { signatureIn } from '../../facts/multisig';
import { contractParty, partyAt } from '../../facts/parties';
import { saleAt } from '../../facts/sales';
import type { TransferFacts } from '../../facts/transfer';
import { MAX_COMMAND_LENGTH } from '../../policy';
import type { Row } from '../review';
import { codeRow, partyRow, textRow } from '../rows';
import { termsRows } from './listings';
import { claimed, command, payment, type Summary } from './summary';

function changeText({ what, action }: ControlChange): Text {
  return msg(`action.${action}`, { what: msg(`action.control.${what}`) });
}

function holderRows(facts: TransferFacts, { action, to, signers, threshold }: ControlChange): Row[] {
  const needed = signers && msg('action.signaturesOf', { needed: threshold ?? 0, count: signers.length });
  return [
    ...partyRow(
      action === 'remove' ? msg('action.takenFrom') : msg('action.givenTo'),
      to ? partyAt(facts, to) : undefined,
    ),
    ...textRow(msg('action.signaturesNeeded'), needed),
    ...(signers ?? []).flatMap((signer) => partyRow(msg('action.signer'), partyAt(facts, signer))),
  ];
}

export function controlSummary(
  facts: TransferFacts,
  message: DecodedMessage,
  { change }: PayloadOf<'change-control'>,
): Summary {
  return command(facts, message, changeText(change), holderRows(facts, change));
}

function changeRows(facts: TransferFacts, { payload }: DecodedMessage): Row[] {
  const changes = payload.kind === 'wrapped' ? payload.changes : [];
  return changes.flatMap((change) => [
    ...textRow(msg('action.change'), changeText(change)),
    ...holderRows(facts, change),
  ]);
}

const deadlineRow = (seconds: number): Row => ({ label: msg('action.deadline'), value: { type: 'time', seconds } });

function proposalRows({ evidence }: TransferFacts, message: DecodedMessage, { proposal }: PayloadOf<'wrapped'>): Row[] {
  const signature = signatureIn(evidence, message);
  return proposal && signature
    ? [...textRow(msg('action.order'), signature.text), deadlineRow(proposal.expiresAt)]
    : [];
}

export function wrapperSummary(
  facts: TransferFacts,
  message: DecodedMessage,
  payload: PayloadOf<'wrapped'>,
  identified: boolean,
): Summary {
  const { by } = payload;
  const isToItself = by === 'multisig' && message.to === message.from;
  const headline = isToItself
    ? msg('action.moreActions')
    : by === 'multisig'
      ? msg('action.multisigOrder')
      : msg('action.haveSent');
  return command(facts, message, claimed(headline, identified), [
    ...proposalRows(facts, message, payload),
    ...changeRows(facts, message),
  ]);
}

export function approvalSummary(facts: TransferFacts, message: DecodedMessage, order: MultisigOrder): Summary {
  return command(facts, message, msg('action.approveOrder'), [
    ...textRow(msg('action.order'), signatureIn(facts.evidence, message)?.text),
    ...partyRow(msg('action.multisig'), contractParty(facts, order.multisig)),
    deadlineRow(order.expiresAt),
    ...changeRows(facts, message),
  ]);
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

export function contentSummary(
  facts: TransferFacts,
  message: DecodedMessage,
  { of, url, royalty }: PayloadOf<'change-content'>,
): Summary {
  const share = royalty && msg('review.percent', { share: ratioOf(royalty.numerator, royalty.denominator) });
  return command(facts, message, msg(`action.content.${of}`), [
    ...codeRow(msg('action.newContent'), url),
    ...textRow(msg('action.royalty'), share),
    ...partyRow(msg('action.royaltyGoesTo'), royalty?.recipient ? partyAt(facts, royalty.recipient) : undefined),
  ]);
}

export function spenderHeadline({ intent }: TransferFacts): Text {
  const { key } = intent.account;
  return key && contractOf(key).spenders?.kind === 'extension'
    ? msg('action.removeExtension')
    : msg('action.removePlugin');
}
