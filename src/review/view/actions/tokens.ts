import { msg, verbatim } from '../../../i18n';
import type { PayloadOf } from '../../../payloads';
import { TSTON_MASTER } from '../../../registry';
import { isRedeemed, lineOf, poolOfShares } from '../../bottom-line';
import { assetText, assetView, jettonOfMaster, nftView } from '../../facts/asset-names';
import { type DecodedMessage, roleOf } from '../../facts/messages';
import type { Outflow } from '../../facts/outflows';
import { partyAt, recipientParty } from '../../facts/parties';
import { isRelayerFee, isStranger, type TransferFacts } from '../../facts/transfer';
import { vouchingMaster } from '../../facts/verification';
import { OWNERS_SHOWN } from '../../policy';
import { relayerRows } from '../relayer';
import { codeRow, partyRow, textRow } from '../rows';
import { forwardedHeadline } from './calls';
import { claimed, command, handover, type Summary } from './summary';

/** A burn of the real tsTON that a preview shows the pool paying for. */
function isUnstake(facts: TransferFacts, message: DecodedMessage): boolean {
  if (vouchingMaster(facts, message.to) !== TSTON_MASTER) return false;
  const line = lineOf(facts, message);
  return line !== undefined && isRedeemed(line);
}

export function tokenSummary(facts: TransferFacts, message: DecodedMessage, outflow: Outflow): Summary {
  const { payload } = message;
  const asset = assetView(facts, outflow);
  if (facts.intent.gasless) {
    const values = { asset: assetText(asset) };
    const headline = isRelayerFee(facts, message) ? msg('action.payRelayer', values) : msg('action.send', values);
    return { headline, asset, recipient: recipientParty(facts, message), rows: relayerRows(facts) };
  }
  const refundTo = 'refundTo' in payload && typeof payload.refundTo === 'string' ? payload.refundTo : undefined;
  const rows =
    refundTo && isStranger(facts, message, refundTo)
      ? partyRow(msg('action.changeGoesTo'), partyAt(facts, refundTo))
      : [];
  if (payload.kind === 'jetton-burn') {
    const protocol = poolOfShares(facts, outflow);
    if (protocol) return handover(message, asset, (asset) => msg('action.removeLiquidity', { asset, protocol }), rows);
    const id = isUnstake(facts, message) ? 'action.unstakeTsTon' : 'action.burn';
    return handover(message, asset, (asset) => msg(id, { asset }), rows);
  }
  if (payload.kind === 'sbt-destroy')
    return handover(message, asset, (asset) => msg('action.destroy', { asset }), rows);
  return {
    ...handover(message, asset, (given) => forwardedHeadline(facts, message, given), rows),
    recipient: recipientParty(facts, message),
  };
}

export function jettonMintSummary(
  facts: TransferFacts,
  message: DecodedMessage,
  { amount }: PayloadOf<'jetton-mint'>,
): Summary {
  const asset = jettonOfMaster(facts, message.to, amount);
  const isMaster = roleOf(message.to, facts.network, facts.evidence) === 'jetton-master';
  const summary = command(
    facts,
    message,
    claimed(msg('action.mint', { asset: assetText(asset) }), isMaster),
    [],
    asset,
  );
  return {
    ...summary,
    recipient: recipientParty(facts, message),
    rows: [...partyRow(msg('action.issuer'), summary.recipient), ...summary.rows],
  };
}

export function nftMintSummary(
  facts: TransferFacts,
  message: DecodedMessage,
  { items }: PayloadOf<'nft-mint'>,
): Summary {
  const owners = [...new Set(items.flatMap(({ owner }) => owner ?? []))];
  const [only] = items.length === 1 ? items : [];
  return command(facts, message, only ? msg('action.mintNft') : msg('action.mintNfts', { count: items.length }), [
    ...codeRow(msg('action.itemNumber'), only?.index.toString()),
    ...owners.slice(0, OWNERS_SHOWN).flatMap((owner) => partyRow(msg('action.newOwner'), partyAt(facts, owner))),
    ...textRow(msg('action.ownersInAll'), owners.length > OWNERS_SHOWN ? verbatim(String(owners.length)) : undefined),
  ]);
}

export function itemSummary(
  facts: TransferFacts,
  message: DecodedMessage,
  payload: PayloadOf<'nft-static-data' | 'sbt-prove' | 'sbt-revoke'>,
): Summary {
  const asset = nftView(facts, message.to);
  const headline = (
    {
      'nft-static-data': 'action.askNft',
      'sbt-prove': 'action.prove',
      'sbt-revoke': 'action.revoke',
    } as const
  )[payload.kind];
  const shownTo = payload.kind === 'sbt-prove' && payload.to ? partyAt(facts, payload.to) : undefined;
  return command(
    facts,
    message,
    msg(headline, { nft: assetText(asset) }),
    partyRow(msg('action.proofGoesTo'), shownTo),
    asset,
  );
}
