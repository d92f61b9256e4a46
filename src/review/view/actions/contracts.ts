import { asLabel, msg, type Text, verbatim } from '../../../i18n';
import type { ControlChange, PayloadOf } from '../../../payloads';
import { nftView } from '../../facts/asset-names';
import { type Leg, recipientOf, roleOf } from '../../facts/messages';
import { partyAt } from '../../facts/parties';
import { saleAt } from '../../facts/sales';
import type { Scene } from '../../facts/transfer';
import type { Row } from '../review';
import { codeRow, partyRow, textRow } from '../rows';
import { termsRows } from './listings';
import { claimed, command, payment, type Summary } from './summary';

// Tact matches a text receiver against the whole body, and these are a word or two.
const MAX_COMMAND_LENGTH = 40;

function changeText({ what, action }: ControlChange): Text {
  return msg(`action.${action}`, { what: msg(`action.control.${what}`) });
}

function holderRows(scene: Scene, { action, to }: ControlChange): Row[] {
  return partyRow(
    action === 'remove' ? msg('action.takenFrom') : msg('action.givenTo'),
    to ? partyAt(scene, to) : undefined,
  );
}

export function controlSummary(scene: Scene, leg: Leg, { change }: PayloadOf<'change-control'>): Summary {
  return command(scene, leg, changeText(change), holderRows(scene, change));
}

export function wrapperSummary(
  scene: Scene,
  leg: Leg,
  { by, changes }: PayloadOf<'wrapped'>,
  identified: boolean,
): Summary {
  const rows = changes.flatMap((change) => [
    ...textRow(msg('action.change'), changeText(change)),
    ...holderRows(scene, change),
  ]);
  return command(
    scene,
    leg,
    claimed(by === 'multisig' ? msg('action.multisigOrder') : msg('action.haveSent'), identified),
    rows,
  );
}

export function dnsSummary(scene: Scene, leg: Leg, { category, record }: PayloadOf<'dns-change'>): Summary {
  const target = !record
    ? []
    : 'address' in record
      ? partyRow(msg('action.pointsTo'), partyAt(scene, record.address))
      : codeRow(msg('action.pointsTo'), record.value);
  const rows = [...codeRow(msg('action.record'), category), ...target];
  return command(
    scene,
    leg,
    record ? msg('action.setRecord') : msg('action.deleteRecord'),
    rows,
    nftView(scene, leg.to),
  );
}

function issuerRows({ evidence }: Scene, { to }: Leg): Row[] {
  const quoted = (name?: string): Text | undefined => (name ? msg('review.quoted', { name }) : undefined);
  const token = evidence.jettonInfo[to];
  return [
    ...textRow(msg('action.createsToken'), quoted(token?.symbol ?? token?.name)),
    ...textRow(msg('action.createsCollection'), quoted(evidence.collectionNames[to])),
  ];
}

export function deploymentSummary(scene: Scene, leg: Leg): Summary {
  const name = leg.deploys?.contract?.name;
  const sale = saleAt(scene, leg.to);
  const headline = (value: Text): Text =>
    name ? msg('action.deployKnown', { name, value }) : msg('action.deploy', { value });
  // A listing in the same request shows the terms beside the NFT.
  const isListed = sale && scene.allLegs.some((other) => other.to === sale.nft && recipientOf(other) === leg.to);
  if (isListed) return payment(scene, leg, (value) => msg('action.setUpSale', { value }));
  return payment(scene, leg, headline, sale ? termsRows(scene, sale, sale.seller) : issuerRows(scene, leg));
}

export function commentSummary(scene: Scene, leg: Leg, payload: PayloadOf<'comment'>): Summary {
  const role = roleOf(leg.to, scene.network, scene.evidence);
  const toContract = role !== undefined && !['wallet', 'multisig', 'vesting'].includes(role);
  const isCommand = payload.readWith !== undefined || (toContract && payload.text.length <= MAX_COMMAND_LENGTH);
  return payment(
    scene,
    leg,
    isCommand ? (value) => msg('action.sendCommand', { value }) : (asset) => msg('action.send', { asset }),
  );
}

export function callSummary(
  scene: Scene,
  leg: Leg,
  { name, family, readWith }: PayloadOf<'call' | 'sale-activate'>,
  identified: boolean,
): Summary {
  const operation = name ? verbatim(asLabel(readWith || !family ? name : `${name} (${family})`)) : undefined;
  return payment(
    scene,
    leg,
    (value) => msg('action.sendAndCall', { value }),
    textRow(identified || readWith ? msg('action.call') : msg('action.looksLikeCall'), operation),
  );
}

export function spenderHeadline({ intent }: Scene): Text {
  return intent.account.key?.version === 'v5r1' ? msg('action.removeExtension') : msg('action.removePlugin');
}
