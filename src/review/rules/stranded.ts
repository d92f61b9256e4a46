import { msg, type Text } from '../../i18n';
import { traitsOf } from '../../payloads';
import { accepted, linksOf } from '../../preview';
import type { ContractRole } from '../../registry';
import { firstRunsOf, lineOf } from '../bottom-line';
import { assetsText } from '../facts/asset-names';
import { type DecodedMessage, instructionOf, isMereNote, isTokenTransfer } from '../facts/messages';
import { assetKey, tokenOutflow } from '../facts/outflows';
import { saleAt } from '../facts/sales';
import { isIdentified } from '../facts/trades';
import { contractAt, isPlainWallet, type TransferFacts } from '../facts/transfer';
import { DUST } from '../policy';
import { firstOf, type TransferRule } from './rule';

// These act only on an order that comes with the tokens, and have no owner who would send stray ones back.
const TAKES_ORDERS: (ContractRole | undefined)[] = [
  'dex',
  'staking',
  'lending',
  'whales-pool',
  'nominator-pool',
  'multisig-order',
  'sale-deployer',
  'nft-sale',
  'nft-auction',
  'nft-offer',
  'nft-collection',
  'dns-collection',
];

/** In each preview in which the tokens leave: whether their recipient is never told, or is told and does nothing. */
function silenceOf(facts: TransferFacts, message: DecodedMessage, recipient: string): 'not-run' | 'idle' | undefined {
  const runs = firstRunsOf(facts, message).filter(({ sent }) => sent.some(({ asset }) => asset.kind !== 'coin'));
  const handlings = runs.map(({ root }) =>
    (root ? linksOf(root) : []).filter(({ hop }) => hop.account === recipient && accepted(hop)),
  );
  if (handlings.some((links) => links.length === 0)) return 'not-run';
  const acts = ({ hop }: ReturnType<typeof linksOf>[number]): boolean =>
    hop.children.some(({ account }) => account !== facts.wallet);
  return handlings.some((links) => !links.some(acts)) ? 'idle' : undefined;
}

function faultIn(facts: TransferFacts, message: DecodedMessage): Text | undefined {
  const { payload } = message;
  const token = tokenOutflow(facts, message);
  if (!isTokenTransfer(payload) || !token?.to || token.amount === 0n) return undefined;
  const { role, name = '' } = contractAt(facts, token.to) ?? {};
  const sale = saleAt(facts, token.to);
  // An NFT on its way to a sale is judged by that sale's terms.
  if (payload.kind === 'nft-transfer' && (sale || role === 'sale-deployer')) return undefined;
  const isReturned = lineOf(facts, message)?.expected.some(({ asset }) => assetKey(asset) === assetKey(token.asset));
  if (isReturned && role) return undefined;

  const instruction = instructionOf(message);
  const values = { assets: assetsText(facts, [token]), name };
  const takesOrders = TAKES_ORDERS.includes(role);
  if (takesOrders && (sale ? sale.jettonPrices.length === 0 : isMereNote(instruction)))
    return msg('finding.strandedWithoutOrder', values);
  const isOrder =
    !isMereNote(instruction) && traitsOf(instruction).purpose !== 'other' && !isPlainWallet(facts, token.to);
  if (!takesOrders && !isOrder) return undefined;
  const silence = silenceOf(facts, message, token.to);
  if (payload.forwardAmount < DUST || silence === 'not-run')
    return msg('finding.strandedWithoutGas', { assets: values.assets });
  const isIgnored = silence === 'idle' && takesOrders && !sale && !isIdentified(facts, message);
  return isIgnored ? msg('finding.strandedWithoutOrder', values) : undefined;
}

export const strandedTokens: TransferRule = {
  id: 'stranded-tokens',
  advice: msg('advice.stranded'),
  check(facts) {
    const text = firstOf(facts.allMessages, (message) => faultIn(facts, message));
    return text && { text };
  },
};
