import { asLabel, revealHidden, verbatim } from '../../i18n';
import type { Payload } from '../../payloads';
import { extraAmount, nftView } from '../assets';
import { instructionOf, isTokenTransfer, type Leg, roleOf } from '../legs';
import { isDisguisedPayment, tokenOutflow } from '../outflows';
import { contractParty, destinationParty, partyAt, recipientParty } from '../parties';
import type { Action, Row } from '../review';
import { amountRow, codeRow, coinRow, fieldRows, groupRow, opcodeText, partyRow, textRow } from '../rows';
import type { Scene } from '../scene';
import { isIdentified, listingOf, saleAt, tradeOf } from '../trades';
import { callGist, commentGist, controlGist, deploymentGist, dnsGist, spenderHeadline, wrapperGist } from './contracts';
import { claimed, command, type Gist, payment } from './gist';
import { auctionGist, listingGist, payeeRows, saleGist, termsRows } from './sales';
import { contentText, text } from './text';
import { itemGist, jettonMintGist, nftMintGist, tokenGist } from './tokens';
import { tradeGist } from './trades';

const DEPLOYING_KINDS: Payload['kind'][] = ['empty', 'deploy', 'top-up', 'comment', 'unknown'];

function gistOf(scene: Scene, leg: Leg): Gist {
  if (isDisguisedPayment(scene, leg))
    return payment(scene, leg, text.send, textRow(text.dressedAs, text.aTokenTransfer));
  const trade = tradeOf(scene, leg);
  if (trade) return tradeGist(scene, leg, trade);
  const listing = listingOf(scene, leg);
  if (listing) return listingGist(scene, leg, listing);
  const token = tokenOutflow(scene, leg);
  if (token) return tokenGist(scene, leg, token);
  const deploys = leg.deploys && scene.deployments.has(leg.to) && DEPLOYING_KINDS.includes(leg.payload.kind);
  return deploys ? deploymentGist(scene, leg) : coinGist(scene, leg);
}

function coinGist(scene: Scene, leg: Leg): Gist {
  const { payload } = leg;
  const identified = isIdentified(scene, leg) || roleOf(leg.to, scene.network, scene.evidence) === 'dns-item';
  switch (payload.kind) {
    case 'comment':
      return { ...commentGist(scene, leg, payload), recipient: recipientParty(scene, leg) };
    case 'unknown':
      return payment(scene, leg, text.sendAndUnknown, codeRow(text.opcode, opcodeText(payload.opcode)));
    case 'call':
      return callGist(scene, leg, payload, identified);
    case 'jetton-mint':
      return jettonMintGist(scene, leg, payload);
    case 'nft-mint':
      return nftMintGist(scene, leg, payload);
    case 'nft-static-data':
    case 'sbt-prove':
    case 'sbt-revoke':
      return itemGist(scene, leg, payload);
    case 'change-content':
      return command(scene, leg, contentText[payload.of], codeRow(text.newContent, payload.url));
    case 'sale-deploy': {
      const { sale } = payload.deploys;
      return command(scene, leg, claimed(text.createSale, identified), sale ? termsRows(scene, sale, sale.seller) : []);
    }
    case 'sale-buy':
    case 'sale-cancel':
    case 'sale-change-price':
      return saleGist(scene, leg, payload);
    case 'auction-start':
    case 'auction-bid':
    case 'auction-cancel':
    case 'auction-finish':
      return auctionGist(scene, leg, payload, identified);
    case 'liquidity-withdraw':
      return command(scene, leg, claimed(text.withdrawLiquidity(payload.family ?? ''), identified));
    case 'unstake':
      return command(scene, leg, claimed(text.unstake(payload.family ?? ''), identified));
    case 'dns-change':
      return dnsGist(scene, leg, payload);
    case 'dns-renew':
      return command(scene, leg, claimed(text.renewDomain, identified), [], nftView(scene, leg.to));
    case 'dns-release':
      return payment(scene, leg, identified ? text.bidOnExpired : text.sendLikeBid);
    case 'change-control':
      return controlGist(scene, leg, payload);
    case 'wrapped':
      return wrapperGist(scene, leg, payload, identified);
    case 'multisig-approve':
      return command(scene, leg, claimed(text.approveOrder, identified), textRow(text.order, text.orderNotShown));
    default:
      return { ...payment(scene, leg, text.send), recipient: recipientParty(scene, leg) };
  }
}

function commentOf(instruction: Payload): Action['comment'] {
  if (instruction.kind === 'binary-comment') return { type: 'bytes', value: instruction.hex };
  const isText = instruction.kind === 'comment' && instruction.text !== '';
  return isText ? { type: 'text', value: revealHidden(instruction.text) } : undefined;
}

/** What goes along with any kind of message, and must not be missed. */
function extraRows(scene: Scene, leg: Leg): Row[] {
  const instruction = instructionOf(leg);
  const isForwarded = isTokenTransfer(leg.payload);
  const extras = Object.entries(leg.message?.extraCurrencies ?? {});
  return [
    ...(leg.payload.readWith && leg.payload.kind !== 'comment'
      ? fieldRows(leg.payload.fields, (at) => partyAt(scene, at))
      : []),
    ...extras.flatMap(([id, amount]) => amountRow(text.alsoSent, extraAmount(id, amount))),
    ...textRow(text.comment, instruction.kind === 'encrypted-comment' ? text.encrypted : undefined),
    ...textRow(text.forRecipient, isForwarded && instruction.kind === 'unknown' ? text.unreadInstruction : undefined),
    ...codeRow(text.looksLikeCall, isForwarded && instruction.kind === 'call' ? instruction.name : undefined),
  ];
}

function detailRows(scene: Scene, leg: Leg): Row[] {
  const { jettonWallets, nfts } = scene.evidence;
  const { payload, deploys, message } = leg;
  const contract = (address: string | undefined) => (address ? contractParty(scene, address) : undefined);
  const sale = listingOf(scene, leg)?.terms ?? saleAt(scene, leg.to);
  const bounce = message?.bounce === 'if-active' ? text.ifActive : leg.bounce ? text.yes : text.no;
  return [
    ...partyRow(text.destination, destinationParty(scene, leg)),
    ...coinRow(text.value, leg.amount),
    ...textRow(text.bounces, bounce),
    ...partyRow(text.claimedMaster, contract(jettonWallets[leg.to]?.data?.master)),
    ...partyRow(text.claimedCollection, contract(nfts[sale?.nft ?? leg.to]?.data?.collection)),
    ...(sale ? payeeRows(scene, sale) : []),
    ...textRow(text.deploys, deploys?.contract && verbatim(deploys.contract.name)),
    ...codeRow(text.codeHash, deploys?.codeHash),
    ...codeRow(text.opcode, opcodeText(payload.opcode)),
    ...groupRow(
      verbatim(asLabel(payload.name ?? '')),
      fieldRows(payload.fields, (address) => partyAt(scene, address)),
    ),
  ];
}

function actionOf(scene: Scene, leg: Leg): Action {
  const gist = gistOf(scene, leg);
  return {
    ...gist,
    comment: commentOf(instructionOf(leg)),
    rows: [...gist.rows, ...extraRows(scene, leg)],
    readWith: leg.payload.readWith && asLabel(leg.payload.readWith),
    nested: leg.wrapped.map((inner) => actionOf(scene, inner)),
    details: { rows: detailRows(scene, leg), body: leg.message?.body, stateInit: leg.message?.stateInit },
  };
}

export function actionsOf(scene: Scene): Action[] {
  const { removeSpender } = scene.intent;
  if (!removeSpender) return scene.legs.map((leg) => actionOf(scene, leg));
  const rows = partyRow(text.losesAccess, contractParty(scene, removeSpender));
  return [{ headline: spenderHeadline(scene), rows, nested: [], details: { rows } }];
}
