import type { Asset } from '../../preview';
import type { RawAddress } from '../../ton';
import type { DecodedMessage } from '../facts/messages';
import { saleAt } from '../facts/sales';
import { isDisproved, isVacant, type TransferFacts } from '../facts/transfer';
import { bottomLineOf } from './bottom-line';
import { runsOf } from './runs';

export interface TokenQuestion {
  kind: 'jetton' | 'nft';
  /** A jetton wallet or an NFT item. */
  address: RawAddress;
  /** It is said to come to the user, so it is judged as the transfer leaves it. */
  incoming: boolean;
  /** The contract that delivers it. */
  via?: RawAddress;
}

function tokenOf(facts: TransferFacts, message: DecodedMessage): Omit<TokenQuestion, 'incoming'> | undefined {
  const { payload, to } = message;
  if (isVacant(facts, to)) return undefined;
  if (payload.kind === 'jetton-transfer' || payload.kind === 'jetton-burn') return { kind: 'jetton', address: to };
  if (/^(nft-transfer|nft-static-data|sbt-|dns-|auction-start)/.test(payload.kind)) return { kind: 'nft', address: to };
  if (payload.name === 'teleitem_cancel_auction') return { kind: 'nft', address: to };
  const sale = saleAt(facts, to);
  return sale && { kind: 'nft', address: sale.nft };
}

function tokenAt(asset: Asset, via?: RawAddress): Omit<TokenQuestion, 'incoming'> | undefined {
  if (asset.kind === 'jetton') return { kind: 'jetton', address: asset.wallet, via };
  return asset.kind === 'nft' ? { kind: 'nft', address: asset.address, via } : undefined;
}

export function tokensToVerify(facts: TransferFacts): TokenQuestion[] {
  const questions = new Map<string, TokenQuestion>();
  const ask = (token: Omit<TokenQuestion, 'incoming'> | undefined, incoming: boolean): void => {
    const key = `${token?.kind}/${token?.address}`;
    if (token && !questions.has(key)) questions.set(key, { ...token, incoming });
  };
  for (const message of facts.allMessages) {
    ask(tokenOf(facts, message), false);
    const auction = message.payload.kind === 'jetton-transfer' && saleAt(facts, message.payload.recipient ?? '');
    if (auction && auction.kind === 'auction') ask({ kind: 'nft', address: auction.nft }, false);
  }
  const leaving = bottomLineOf(facts).gives.filter(({ as }) => as === 'unannounced');
  const arriving = runsOf(facts).flatMap(({ effects }) => effects.received);
  for (const { asset } of leaving) ask(tokenAt(asset), false);
  for (const movement of arriving) {
    if (!isDisproved(movement, facts.evidence, facts.wallet)) ask(tokenAt(movement.asset, movement.via), true);
  }
  return [...questions.values()];
}
