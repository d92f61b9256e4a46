import { verbatim } from '../../i18n';
import type { PayloadOf } from '../../payloads';
import { assetText, assetView, jettonOfMaster, nftView } from '../assets';
import { type Leg, roleOf } from '../legs';
import type { Outflow } from '../outflows';
import { partyAt, recipientParty } from '../parties';
import { codeRow, partyRow, textRow } from '../rows';
import { isStranger, type Scene } from '../scene';
import { claimed, command, type Gist, handover } from './gist';
import { text } from './text';

const MAX_OWNERS_SHOWN = 5;

export function tokenGist(scene: Scene, leg: Leg, outflow: Outflow): Gist {
  const { payload } = leg;
  const asset = assetView(scene, outflow);
  const refundTo = 'refundTo' in payload && typeof payload.refundTo === 'string' ? payload.refundTo : undefined;
  const rows =
    refundTo && isStranger(scene, leg, refundTo) ? partyRow(text.changeGoesTo, partyAt(scene, refundTo)) : [];
  if (payload.kind === 'jetton-burn') return handover(leg, asset, text.burn, rows);
  if (payload.kind === 'sbt-destroy') return handover(leg, asset, text.destroy, rows);
  return { ...handover(leg, asset, text.send, rows), recipient: recipientParty(scene, leg) };
}

export function jettonMintGist(scene: Scene, leg: Leg, { amount }: PayloadOf<'jetton-mint'>): Gist {
  const asset = jettonOfMaster(scene, leg.to, amount);
  const isMaster = roleOf(leg.to, scene.network, scene.evidence) === 'jetton-master';
  const gist = command(scene, leg, claimed(text.mint(assetText(asset)), isMaster), [], asset);
  return {
    ...gist,
    recipient: recipientParty(scene, leg),
    rows: [...partyRow(text.issuer, gist.recipient), ...gist.rows],
  };
}

export function nftMintGist(scene: Scene, leg: Leg, { items }: PayloadOf<'nft-mint'>): Gist {
  const owners = [...new Set(items.flatMap(({ owner }) => owner ?? []))];
  const [only] = items.length === 1 ? items : [];
  return command(scene, leg, only ? text.mintNft : text.mintNfts(items.length), [
    ...codeRow(text.itemNumber, only?.index.toString()),
    ...owners.slice(0, MAX_OWNERS_SHOWN).flatMap((owner) => partyRow(text.newOwner, partyAt(scene, owner))),
    ...textRow(text.ownersInAll, owners.length > MAX_OWNERS_SHOWN ? verbatim(String(owners.length)) : undefined),
  ]);
}

export function itemGist(
  scene: Scene,
  leg: Leg,
  payload: PayloadOf<'nft-static-data' | 'sbt-prove' | 'sbt-revoke'>,
): Gist {
  const asset = nftView(scene, leg.to);
  const headline = { 'nft-static-data': text.askNft, 'sbt-prove': text.prove, 'sbt-revoke': text.revoke }[payload.kind];
  const shownTo = payload.kind === 'sbt-prove' && payload.to ? partyAt(scene, payload.to) : undefined;
  return command(scene, leg, headline(assetText(asset)), partyRow(text.proofGoesTo, shownTo), asset);
}
