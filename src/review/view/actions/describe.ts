import { asLabel, msg, revealHidden, verbatim } from '../../../i18n';
import type { Payload } from '../../../payloads';
import { bottomLineOf } from '../../bottom-line';
import { extraAmount, nftView } from '../../facts/asset-names';
import { instructionOf, isTokenTransfer, type Leg, recipientOf, roleOf } from '../../facts/messages';
import { isDisguisedPayment, tokenOutflow } from '../../facts/outflows';
import { contractParty, destinationParty, isNewRecipient, partyAt, recipientParty } from '../../facts/parties';
import { listingOf, saleAt } from '../../facts/sales';
import { isIdentified, tradeOf } from '../../facts/trades';
import { contractAt, type Scene } from '../../facts/transfer';
import type { Action, Row } from '../review';
import { amountRow, codeRow, coinRow, fieldRows, groupRow, opcodeText, partyRow, textRow } from '../rows';
import { auctionSummary, bidSummary } from './bids';
import {
  callSummary,
  commentSummary,
  controlSummary,
  deploymentSummary,
  dnsSummary,
  spenderHeadline,
  wrapperSummary,
} from './contracts';
import { listingSummary, payeeRows, saleSummary, termsRows } from './listings';
import { tradeSummary } from './orders';
import { claimed, command, lostWithTokens, payment, type Summary } from './summary';
import { itemSummary, jettonMintSummary, nftMintSummary, tokenSummary } from './tokens';

const DEPLOYING_KINDS: Payload['kind'][] = ['empty', 'deploy', 'top-up', 'comment', 'unknown'];

function summaryOf(scene: Scene, leg: Leg): Summary {
  if (isDisguisedPayment(scene, leg))
    return payment(
      scene,
      leg,
      (asset) => msg('action.send', { asset }),
      textRow(msg('action.dressedAs'), msg('action.aTokenTransfer')),
    );
  const trade = tradeOf(scene, leg);
  if (trade) return tradeSummary(scene, leg, trade);
  const listing = listingOf(scene, leg);
  if (listing) return listingSummary(scene, leg, listing);
  const token = tokenOutflow(scene, leg);
  if (token) return tokenSummary(scene, leg, token);
  const bid = bidSummary(scene, leg);
  if (bid) return bid;
  const deploys = leg.deploys && scene.deployments.has(leg.to) && DEPLOYING_KINDS.includes(leg.payload.kind);
  return deploys ? deploymentSummary(scene, leg) : coinSummary(scene, leg);
}

function coinSummary(scene: Scene, leg: Leg): Summary {
  const { payload } = leg;
  const identified = isIdentified(scene, leg) || roleOf(leg.to, scene.network, scene.evidence) === 'dns-item';
  switch (payload.kind) {
    case 'comment':
      return { ...commentSummary(scene, leg, payload), recipient: recipientParty(scene, leg) };
    case 'unknown':
      return payment(
        scene,
        leg,
        (value) => msg('action.sendAndUnknown', { value: lostWithTokens(scene, leg) ?? value }),
        codeRow(msg('action.opcode'), opcodeText(payload.opcode)),
      );
    case 'call':
    case 'sale-activate':
      return callSummary(scene, leg, payload, identified);
    case 'jetton-mint':
      return jettonMintSummary(scene, leg, payload);
    case 'nft-mint':
      return nftMintSummary(scene, leg, payload);
    case 'nft-static-data':
    case 'sbt-prove':
    case 'sbt-revoke':
      return itemSummary(scene, leg, payload);
    case 'change-content':
      return command(scene, leg, msg(`action.content.${payload.of}`), codeRow(msg('action.newContent'), payload.url));
    case 'sale-deploy': {
      const { sale } = payload.deploys;
      return command(
        scene,
        leg,
        claimed(msg('action.createSale'), identified),
        sale ? termsRows(scene, sale, sale.seller) : [],
      );
    }
    case 'sale-buy':
    case 'sale-cancel':
    case 'sale-change-price':
      return saleSummary(scene, leg, payload);
    case 'auction-start':
    case 'auction-bid':
    case 'auction-cancel':
    case 'auction-finish':
      return auctionSummary(scene, leg, payload, identified);
    case 'liquidity-withdraw':
      return command(
        scene,
        leg,
        claimed(msg('action.withdrawLiquidity', { protocol: payload.family ?? '' }), identified),
      );
    case 'unstake':
      return command(scene, leg, claimed(msg('action.unstake', { protocol: payload.family ?? '' }), identified));
    case 'dns-change':
      return dnsSummary(scene, leg, payload);
    case 'dns-renew':
      return command(scene, leg, claimed(msg('action.renewDomain'), identified), [], nftView(scene, leg.to));
    case 'dns-release':
      return payment(
        scene,
        leg,
        identified ? (value) => msg('action.bidOnExpired', { value }) : (value) => msg('action.sendLikeBid', { value }),
      );
    case 'change-control':
      return controlSummary(scene, leg, payload);
    case 'wrapped':
      return wrapperSummary(scene, leg, payload, identified);
    case 'multisig-approve':
      return command(
        scene,
        leg,
        claimed(msg('action.approveOrder'), identified),
        textRow(msg('action.order'), msg('action.orderNotShown')),
      );
    default:
      return {
        ...payment(scene, leg, (asset) => msg('action.send', { asset })),
        recipient: recipientParty(scene, leg),
      };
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
    ...extras.flatMap(([id, amount]) => amountRow(msg('action.alsoSent'), extraAmount(id, amount))),
    ...textRow(
      msg('action.forRecipient'),
      isForwarded && instruction.kind === 'unknown' ? msg('action.unreadInstruction') : undefined,
    ),
    ...codeRow(msg('action.looksLikeCall'), isForwarded && instruction.kind === 'call' ? instruction.name : undefined),
  ];
}

function historyRows(scene: Scene, leg: Leg): Row[] {
  const recipient = recipientOf(leg);
  const gives = bottomLineOf(scene).messages[leg.index]?.gives ?? [];
  const isNew = recipient && gives.some(({ to }) => to === recipient) && isNewRecipient(scene, recipient);
  return textRow(msg('action.sentBefore'), isNew ? msg('action.never') : undefined);
}

function detailRows(scene: Scene, leg: Leg): Row[] {
  const { jettonWallets, nfts } = scene.evidence;
  const { payload, deploys, message } = leg;
  const codeName = contractAt(scene, leg.to) ? undefined : scene.evidence.accounts[leg.to]?.codeName;
  const contract = (address: string | undefined) => (address ? contractParty(scene, address) : undefined);
  const sale = listingOf(scene, leg)?.terms ?? saleAt(scene, leg.to);
  const bounce =
    message?.bounce === 'if-active' ? msg('action.ifActive') : leg.bounce ? msg('action.yes') : msg('action.no');
  return [
    ...partyRow(msg('action.destination'), destinationParty(scene, leg)),
    ...textRow(msg('action.sameCodeAs'), codeName ? msg('action.copiedCode', { name: codeName }) : undefined),
    ...coinRow(msg('action.value'), leg.amount),
    ...textRow(msg('action.bounces'), bounce),
    ...partyRow(msg('action.claimedMaster'), contract(jettonWallets[leg.to]?.data?.master)),
    ...partyRow(msg('action.claimedCollection'), contract(nfts[sale?.nft ?? leg.to]?.data?.collection)),
    ...(sale ? payeeRows(scene, sale) : []),
    ...textRow(msg('action.deploys'), deploys?.contract && verbatim(deploys.contract.name)),
    ...codeRow(msg('action.codeHash'), deploys?.codeHash),
    ...codeRow(msg('action.opcode'), opcodeText(payload.opcode)),
    ...groupRow(
      verbatim(asLabel(payload.name ?? '')),
      fieldRows(payload.fields, (address) => partyAt(scene, address)),
    ),
  ];
}

function actionOf(scene: Scene, leg: Leg): Action {
  const summary = summaryOf(scene, leg);
  const instruction = instructionOf(leg);
  return {
    ...summary,
    comment: commentOf(instruction),
    encryptedComment:
      instruction.kind === 'encrypted-comment'
        ? { accountId: scene.intent.account.id, sender: leg.from, hex: instruction.hex }
        : undefined,
    rows: [...historyRows(scene, leg), ...summary.rows, ...extraRows(scene, leg)],
    readWith: leg.payload.readWith && asLabel(leg.payload.readWith),
    nested: leg.wrapped.map((inner) => actionOf(scene, inner)),
    details: { rows: detailRows(scene, leg), body: leg.message?.body, stateInit: leg.message?.stateInit },
  };
}

export function actionsOf(scene: Scene): Action[] {
  const { removeSpender } = scene.intent;
  if (!removeSpender) return scene.legs.map((leg) => actionOf(scene, leg));
  const rows = partyRow(msg('action.losesAccess'), contractParty(scene, removeSpender));
  return [{ headline: spenderHeadline(scene), rows, nested: [], details: { rows } }];
}
