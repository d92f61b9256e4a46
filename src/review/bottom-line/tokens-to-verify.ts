import { traitsOf } from '../../payloads';
import type { Asset } from '../../preview';
import type { RawAddress } from '../../ton';
import { allRuns } from '../facts/evidence';
import type { DecodedMessage } from '../facts/messages';
import { isBidAtItem, saleAt } from '../facts/sales';
import { walletsOnRoutes } from '../facts/trades';
import { isDisproved, isVacant, type TransferFacts } from '../facts/transfer';
import { bottomLineOf } from './bottom-line';
import { tokensPaidToOthers } from './payouts';

export interface TokenQuestion {
  kind: 'jetton' | 'nft';
  /** A jetton wallet or an NFT item. */
  address: RawAddress;
  /** It is said to come to the user, so it is judged as the transfer leaves it. */
  incoming: boolean;
  /** A router's wallet that an order names. It too waits for the previews, which may show it as incoming. */
  onRoute?: boolean;
  /** The contract that delivers it. */
  via?: RawAddress;
}

function tokenOf(facts: TransferFacts, message: DecodedMessage): Omit<TokenQuestion, 'incoming'> | undefined {
  const { payload, to } = message;
  if (isVacant(facts, to)) return undefined;
  // An item's own auction is cancelled at the item.
  const kind =
    traitsOf(payload).addressedTo ??
    (payload.kind === 'auction-cancel' && payload.family === 'Telemint' ? 'nft' : undefined);
  if (kind) return { kind, address: to };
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
  const arriving = allRuns(facts.evidence).flatMap(({ effects }) => effects.received);
  for (const { asset } of [...leaving, ...tokensPaidToOthers(facts)]) ask(tokenAt(asset), false);
  for (const movement of arriving) {
    if (!isDisproved(movement, facts.evidence, facts.wallet)) ask(tokenAt(movement.asset, movement.via), true);
  }
  // After those, since a bid that buys at once brings the item itself.
  for (const message of facts.allMessages)
    if (isBidAtItem(facts, message)) ask({ kind: 'nft', address: message.to }, false);
  for (const address of walletsOnRoutes(facts)) ask({ kind: 'jetton', address, onRoute: true }, false);
  return [...questions.values()];
}
