import { asLabel, msg, revealHidden, verbatim } from '../../../i18n';
import { type Payload, traitsOf } from '../../../payloads';
import { bottomLineOf } from '../../bottom-line';
import { extraAmount } from '../../facts/asset-names';
import { type DecodedMessage, instructionOf, isTokenTransfer, recipientOf, roleOf } from '../../facts/messages';
import { isDisguisedPayment, tokenOutflow } from '../../facts/outflows';
import { contractParty, destinationParty, isNewRecipient, partyAt, recipientParty } from '../../facts/parties';
import { listingOf, saleAt } from '../../facts/sales';
import { isIdentified, tradeOf } from '../../facts/trades';
import { contractAt, type TransferFacts } from '../../facts/transfer';
import type { Action, Row } from '../review';
import { amountRow, codeRow, coinRow, fieldRows, groupRow, opcodeText, partyRow, textRow } from '../rows';
import { auctionSummary, bidSummary } from './bids';
import { callSummary, unstakeSummary } from './calls';
import {
  approvalSummary,
  commentSummary,
  contentSummary,
  controlSummary,
  deploymentSummary,
  spenderHeadline,
  wrapperSummary,
} from './contracts';
import { dnsSummary, renewalSummary } from './domains';
import { listingSummary, payeeRows, saleSummary, termsRows } from './listings';
import { tradeSummary } from './orders';
import { claimed, command, lostWithTokens, payment, type Summary } from './summary';
import { itemSummary, jettonMintSummary, nftMintSummary, tokenSummary } from './tokens';

function summaryOf(facts: TransferFacts, message: DecodedMessage): Summary {
  if (message.approves) return approvalSummary(facts, message, message.approves);
  if (isDisguisedPayment(facts, message))
    return payment(
      facts,
      message,
      (asset) => msg('action.send', { asset }),
      textRow(msg('action.dressedAs'), msg('action.aTokenTransfer')),
    );
  const trade = tradeOf(facts, message);
  if (trade) return tradeSummary(facts, message, trade);
  const listing = listingOf(facts, message);
  if (listing) return listingSummary(facts, message, listing);
  const token = tokenOutflow(facts, message);
  if (token) return tokenSummary(facts, message, token);
  const bid = bidSummary(facts, message);
  if (bid) return bid;
  // A layout with a verb of its own says more than that a contract is deployed.
  const { payload } = message;
  const saysNothing = traitsOf(payload).idle || payload.kind === 'comment' || payload.kind === 'unknown';
  const deploys = message.deploys && facts.deployments.has(message.to) && saysNothing;
  return deploys ? deploymentSummary(facts, message) : coinSummary(facts, message);
}

function coinSummary(facts: TransferFacts, message: DecodedMessage): Summary {
  const { payload } = message;
  const identified = isIdentified(facts, message) || roleOf(message.to, facts.network, facts.evidence) === 'dns-item';
  switch (payload.kind) {
    case 'comment':
      return { ...commentSummary(facts, message, payload), recipient: recipientParty(facts, message) };
    case 'unknown':
      return payment(
        facts,
        message,
        (value) => msg('action.sendAndUnknown', { value: lostWithTokens(facts, message) ?? value }),
        codeRow(msg('action.opcode'), opcodeText(payload.opcode)),
      );
    case 'call':
    case 'sale-activate':
      return callSummary(facts, message, payload, identified);
    case 'jetton-mint':
      return jettonMintSummary(facts, message, payload);
    case 'nft-mint':
      return nftMintSummary(facts, message, payload);
    case 'nft-static-data':
    case 'sbt-prove':
    case 'sbt-revoke':
      return itemSummary(facts, message, payload);
    case 'change-content':
      return contentSummary(facts, message, payload);
    case 'sale-deploy': {
      const { sale } = payload.deploys;
      return command(
        facts,
        message,
        claimed(msg('action.createSale'), identified),
        sale ? termsRows(facts, sale, sale.seller) : [],
      );
    }
    case 'sale-buy':
    case 'sale-cancel':
    case 'sale-change-price':
      return saleSummary(facts, message, payload);
    case 'auction-start':
    case 'auction-bid':
    case 'auction-cancel':
    case 'auction-finish':
      return auctionSummary(facts, message, payload, identified);
    case 'liquidity-withdraw':
      return command(
        facts,
        message,
        claimed(msg('action.withdrawLiquidity', { protocol: payload.family ?? '' }), identified),
      );
    case 'unstake':
      return unstakeSummary(facts, message, payload, identified);
    case 'dns-change':
      return dnsSummary(facts, message, payload);
    case 'dns-renew':
      return renewalSummary(facts, message, identified);
    case 'dns-release':
      return payment(
        facts,
        message,
        identified ? (value) => msg('action.bidOnExpired', { value }) : (value) => msg('action.sendLikeBid', { value }),
      );
    case 'change-control':
      return controlSummary(facts, message, payload);
    case 'wrapped':
      return wrapperSummary(facts, message, payload, identified);
    case 'multisig-approve':
      return command(
        facts,
        message,
        claimed(msg('action.approveOrder'), identified),
        textRow(msg('action.order'), msg('action.orderNotShown')),
      );
    default:
      return {
        ...payment(facts, message, (asset) => msg('action.send', { asset })),
        recipient: recipientParty(facts, message),
      };
  }
}

function commentOf(instruction: Payload): Action['comment'] {
  if (instruction.kind === 'binary-comment') return { type: 'bytes', value: instruction.hex };
  const isText = instruction.kind === 'comment' && instruction.text !== '';
  return isText ? { type: 'text', value: revealHidden(instruction.text) } : undefined;
}

/** What goes along with any kind of message, and must not be missed. */
function extraRows(facts: TransferFacts, message: DecodedMessage): Row[] {
  const instruction = instructionOf(message);
  const isForwarded = isTokenTransfer(message.payload);
  const extras = Object.entries(message.outgoing?.extraCurrencies ?? {});
  return [
    ...(message.payload.readWith && message.payload.kind !== 'comment'
      ? fieldRows(message.payload.fields, (at) => partyAt(facts, at))
      : []),
    ...extras.flatMap(([id, amount]) => amountRow(msg('action.alsoSent'), extraAmount(id, amount))),
    ...textRow(
      msg('action.forRecipient'),
      isForwarded && instruction.kind === 'unknown' ? msg('action.unreadInstruction') : undefined,
    ),
    ...codeRow(
      msg('action.looksLikeCall'),
      isForwarded && instruction.kind === 'call' && !isIdentified(facts, message) ? instruction.name : undefined,
    ),
  ];
}

function historyRows(facts: TransferFacts, message: DecodedMessage): Row[] {
  const recipient = recipientOf(message);
  const gives = bottomLineOf(facts).lines[message.index]?.gives ?? [];
  const isNew = recipient && gives.some(({ to }) => to === recipient) && isNewRecipient(facts, recipient);
  return textRow(msg('action.sentBefore'), isNew ? msg('action.never') : undefined);
}

function detailRows(facts: TransferFacts, message: DecodedMessage): Row[] {
  const { jettonWallets, nfts } = facts.evidence;
  const { payload, deploys, outgoing } = message;
  const codeName = contractAt(facts, message.to) ? undefined : facts.evidence.accounts[message.to]?.codeName;
  const contract = (address: string | undefined) => (address ? contractParty(facts, address) : undefined);
  const sale = listingOf(facts, message)?.terms ?? saleAt(facts, message.to);
  const bounce =
    outgoing?.bounce === 'if-active' ? msg('action.ifActive') : message.bounce ? msg('action.yes') : msg('action.no');
  return [
    ...partyRow(msg('action.destination'), destinationParty(facts, message)),
    ...textRow(msg('action.sameCodeAs'), codeName ? msg('action.copiedCode', { name: codeName }) : undefined),
    ...coinRow(msg('action.value'), message.amount),
    ...textRow(msg('action.bounces'), bounce),
    ...partyRow(msg('action.claimedMaster'), contract(jettonWallets[message.to]?.data?.master)),
    ...partyRow(msg('action.claimedCollection'), contract(nfts[sale?.nft ?? message.to]?.data?.collection)),
    ...(sale ? payeeRows(facts, sale) : []),
    ...textRow(msg('action.deploys'), deploys?.contract && verbatim(deploys.contract.name)),
    ...codeRow(msg('action.codeHash'), deploys?.codeHash),
    ...codeRow(msg('action.opcode'), opcodeText(payload.opcode)),
    ...groupRow(
      verbatim(asLabel(payload.name ?? '')),
      fieldRows(payload.fields, (address) => partyAt(facts, address)),
    ),
  ];
}

function actionOf(facts: TransferFacts, message: DecodedMessage): Action {
  const summary = summaryOf(facts, message);
  const instruction = instructionOf(message);
  return {
    ...summary,
    comment: commentOf(instruction),
    encryptedComment:
      instruction.kind === 'encrypted-comment'
        ? { accountId: facts.intent.account.id, sender: message.from, hex: instruction.hex }
        : undefined,
    rows: [...historyRows(facts, message), ...summary.rows, ...extraRows(facts, message)],
    readWith: message.payload.readWith && asLabel(message.payload.readWith),
    nested: message.wrapped.map((inner) => actionOf(facts, inner)),
    details: { rows: detailRows(facts, message), body: message.outgoing?.body, stateInit: message.outgoing?.stateInit },
  };
}

export function actionsOf(facts: TransferFacts): Action[] {
  const { removeSpender } = facts.intent;
  if (!removeSpender) return facts.messages.map((message) => actionOf(facts, message));
  const rows = partyRow(msg('action.losesAccess'), contractParty(facts, removeSpender));
  return [{ headline: spenderHeadline(facts), rows, nested: [], details: { rows } }];
}
