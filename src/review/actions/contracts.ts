import { asLabel, type Text, verbatim } from '../../i18n';
import type { ControlChange, PayloadOf } from '../../payloads';
import { nftView } from '../assets';
import { type Leg, recipientOf, roleOf } from '../legs';
import { partyAt } from '../parties';
import type { Row } from '../review';
import { codeRow, partyRow, textRow } from '../rows';
import type { Scene } from '../scene';
import { saleAt } from '../trades';
import { claimed, command, type Gist, payment } from './gist';
import { termsRows } from './sales';
import { controlText, text } from './text';

// Tact matches a text receiver against the whole body, and these are a word or two.
const MAX_COMMAND_LENGTH = 40;

function changeText({ what, action }: ControlChange): Text {
  return text[action](controlText[what]);
}

function holderRows(scene: Scene, { action, to }: ControlChange): Row[] {
  return partyRow(action === 'remove' ? text.takenFrom : text.givenTo, to ? partyAt(scene, to) : undefined);
}

export function controlGist(scene: Scene, leg: Leg, { change }: PayloadOf<'change-control'>): Gist {
  return command(scene, leg, changeText(change), holderRows(scene, change));
}

export function wrapperGist(scene: Scene, leg: Leg, { by, changes }: PayloadOf<'wrapped'>, identified: boolean): Gist {
  const rows = changes.flatMap((change) => [...textRow(text.change, changeText(change)), ...holderRows(scene, change)]);
  return command(scene, leg, claimed(by === 'multisig' ? text.multisigOrder : text.haveSent, identified), rows);
}

export function dnsGist(scene: Scene, leg: Leg, { category, record }: PayloadOf<'dns-change'>): Gist {
  const target = !record
    ? []
    : 'address' in record
      ? partyRow(text.pointsTo, partyAt(scene, record.address))
      : codeRow(text.pointsTo, record.value);
  const rows = [...codeRow(text.record, category), ...target];
  return command(scene, leg, record ? text.setRecord : text.deleteRecord, rows, nftView(scene, leg.to));
}

export function deploymentGist(scene: Scene, leg: Leg): Gist {
  const name = leg.deploys?.contract?.name;
  const sale = saleAt(scene, leg.to);
  const headline = (value: Text): Text => (name ? text.deployKnown(name, value) : text.deploy(value));
  // A listing in the same request shows the terms beside the NFT.
  const isListed = sale && scene.allLegs.some((other) => other.to === sale.nft && recipientOf(other) === leg.to);
  if (isListed) return payment(scene, leg, text.setUpSale);
  return payment(scene, leg, headline, sale ? termsRows(scene, sale, sale.seller) : []);
}

export function commentGist(scene: Scene, leg: Leg, payload: PayloadOf<'comment'>): Gist {
  const role = roleOf(leg.to, scene.network, scene.evidence);
  const toContract = role !== undefined && !['wallet', 'multisig', 'vesting'].includes(role);
  const isCommand = payload.readWith !== undefined || (toContract && payload.text.length <= MAX_COMMAND_LENGTH);
  return payment(scene, leg, isCommand ? text.sendCommand : text.send);
}

export function callGist(
  scene: Scene,
  leg: Leg,
  { name = '', family, readWith }: PayloadOf<'call'>,
  identified: boolean,
): Gist {
  const operation = verbatim(asLabel(readWith || !family ? name : `${name} (${family})`));
  return payment(
    scene,
    leg,
    text.sendAndCall,
    textRow(identified || readWith ? text.call : text.looksLikeCall, operation),
  );
}

export function spenderHeadline({ intent }: Scene): Text {
  return intent.account.key?.version === 'v5r1' ? text.removeExtension : text.removePlugin;
}
