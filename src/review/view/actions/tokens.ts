import { msg, verbatim } from '../../../i18n';
import type { PayloadOf } from '../../../payloads';
import { TSTON_MASTER } from '../../../registry';
import { isRedeemed, lineOf } from '../../bottom-line';
import { assetText, assetView, jettonOfMaster, nftView } from '../../facts/asset-names';
import { type Leg, roleOf } from '../../facts/messages';
import type { Outflow } from '../../facts/outflows';
import { partyAt, recipientParty } from '../../facts/parties';
import { isRelayerFee, isStranger, type Scene } from '../../facts/transfer';
import { vouchingMaster } from '../../facts/verification';
import { relayerRows } from '../relayer';
import { codeRow, partyRow, textRow } from '../rows';
import { claimed, command, handover, type Summary } from './summary';

const MAX_OWNERS_SHOWN = 5;

/** A burn of the real tsTON that a preview shows the pool paying for. */
function isUnstake(scene: Scene, leg: Leg): boolean {
  if (vouchingMaster(scene, leg.to) !== TSTON_MASTER) return false;
  const line = lineOf(scene, leg);
  return line !== undefined && isRedeemed(line);
}

export function tokenSummary(scene: Scene, leg: Leg, outflow: Outflow): Summary {
  const { payload } = leg;
  const asset = assetView(scene, outflow);
  if (scene.intent.gasless) {
    const values = { asset: assetText(asset) };
    const headline = isRelayerFee(scene, leg) ? msg('action.payRelayer', values) : msg('action.send', values);
    return { headline, asset, recipient: recipientParty(scene, leg), rows: relayerRows(scene) };
  }
  const refundTo = 'refundTo' in payload && typeof payload.refundTo === 'string' ? payload.refundTo : undefined;
  const rows =
    refundTo && isStranger(scene, leg, refundTo) ? partyRow(msg('action.changeGoesTo'), partyAt(scene, refundTo)) : [];
  if (payload.kind === 'jetton-burn') {
    const id = isUnstake(scene, leg) ? 'action.unstakeTsTon' : 'action.burn';
    return handover(leg, asset, (asset) => msg(id, { asset }), rows);
  }
  if (payload.kind === 'sbt-destroy') return handover(leg, asset, (asset) => msg('action.destroy', { asset }), rows);
  return {
    ...handover(leg, asset, (asset) => msg('action.send', { asset }), rows),
    recipient: recipientParty(scene, leg),
  };
}

export function jettonMintSummary(scene: Scene, leg: Leg, { amount }: PayloadOf<'jetton-mint'>): Summary {
  const asset = jettonOfMaster(scene, leg.to, amount);
  const isMaster = roleOf(leg.to, scene.network, scene.evidence) === 'jetton-master';
  const summary = command(scene, leg, claimed(msg('action.mint', { asset: assetText(asset) }), isMaster), [], asset);
  return {
    ...summary,
    recipient: recipientParty(scene, leg),
    rows: [...partyRow(msg('action.issuer'), summary.recipient), ...summary.rows],
  };
}

export function nftMintSummary(scene: Scene, leg: Leg, { items }: PayloadOf<'nft-mint'>): Summary {
  const owners = [...new Set(items.flatMap(({ owner }) => owner ?? []))];
  const [only] = items.length === 1 ? items : [];
  return command(scene, leg, only ? msg('action.mintNft') : msg('action.mintNfts', { count: items.length }), [
    ...codeRow(msg('action.itemNumber'), only?.index.toString()),
    ...owners.slice(0, MAX_OWNERS_SHOWN).flatMap((owner) => partyRow(msg('action.newOwner'), partyAt(scene, owner))),
    ...textRow(
      msg('action.ownersInAll'),
      owners.length > MAX_OWNERS_SHOWN ? verbatim(String(owners.length)) : undefined,
    ),
  ]);
}

export function itemSummary(
  scene: Scene,
  leg: Leg,
  payload: PayloadOf<'nft-static-data' | 'sbt-prove' | 'sbt-revoke'>,
): Summary {
  const asset = nftView(scene, leg.to);
  const headline = (
    {
      'nft-static-data': 'action.askNft',
      'sbt-prove': 'action.prove',
      'sbt-revoke': 'action.revoke',
    } as const
  )[payload.kind];
  const shownTo = payload.kind === 'sbt-prove' && payload.to ? partyAt(scene, payload.to) : undefined;
  return command(
    scene,
    leg,
    msg(headline, { nft: assetText(asset) }),
    partyRow(msg('action.proofGoesTo'), shownTo),
    asset,
  );
}
