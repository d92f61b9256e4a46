import type { RawAddress } from '../../ton';
import { isTokenTransfer } from './messages';
import { destinationOf, listingOf, repricingOf } from './sales';
import type { TransferFacts } from './transfer';

/** Contracts that may hold an NFT on new terms after the transfer. Some do not exist before it. */
export function salesToWatch(facts: TransferFacts): RawAddress[] {
  const contracts = facts.allMessages.flatMap((message) => {
    if (isTokenTransfer(message.payload)) return destinationOf(facts, message) ?? [];
    return message.payload.kind === 'sale-change-price' || message.payload.kind === 'sale-activate' ? message.to : [];
  });
  return [...new Set(contracts)];
}

/** The jetton wallets in which the transfer's own prices are set, by the sale that should own them. */
export function priceWalletsToCheck(facts: TransferFacts): { contract: RawAddress; wallets: RawAddress[] }[] {
  return facts.allMessages.flatMap((message) => {
    const listing = listingOf(facts, message);
    const terms = listing?.terms ?? repricingOf(facts, message) ?? facts.evidence.salesAfter[message.to];
    const wallets = terms?.jettonPrices.map(({ wallet }) => wallet) ?? [];
    return wallets.length > 0 ? { contract: listing?.contract ?? message.to, wallets } : [];
  });
}
