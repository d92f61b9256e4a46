import type { RawAddress } from '../../ton';
import { isTokenTransfer } from './messages';
import { destinationOf, listingOf, repricingOf } from './sales';
import type { Scene } from './transfer';

/** Contracts that may hold an NFT on new terms after the transfer. Some do not exist before it. */
export function salesToWatch(scene: Scene): RawAddress[] {
  const contracts = scene.allLegs.flatMap((leg) => {
    if (isTokenTransfer(leg.payload)) return destinationOf(scene, leg) ?? [];
    return leg.payload.kind === 'sale-change-price' || leg.payload.kind === 'sale-activate' ? leg.to : [];
  });
  return [...new Set(contracts)];
}

/** The jetton wallets in which the transfer's own prices are set, by the sale that should own them. */
export function priceWalletsToCheck(scene: Scene): { contract: RawAddress; wallets: RawAddress[] }[] {
  return scene.allLegs.flatMap((leg) => {
    const listing = listingOf(scene, leg);
    const terms = listing?.terms ?? repricingOf(scene, leg) ?? scene.evidence.salesAfter[leg.to];
    const wallets = terms?.jettonPrices.map(({ wallet }) => wallet) ?? [];
    return wallets.length > 0 ? { contract: listing?.contract ?? leg.to, wallets } : [];
  });
}
