export { CopyableAddress } from './CopyableAddress';
export { type CacheKey, pruneCache, readCache, writeCache } from './cache';
export { Discreet } from './Discreet';
export { isStale, Outdated, Updating } from './Freshness';
export { useFollowAccount, usePulse } from './follow-account';
export { formatFiat, formatMoment } from './format';
export { type KnownAddress, useKnownAddresses } from './known-names';
export { MorePages } from './MorePages';
export { ImitationBanner, markOf, TokenWarning, TrustBadge } from './marks';
export { NftPicture } from './NftPicture';
export { useCollectionNfts, useNft, useNfts, useOwnedNfts } from './nft-queries';
export { Obstacle } from './Obstacle';
export { type Paged, usePaged } from './paged';
export { Detail, Details, ExplorerLink, HideButton, TokenLogo, UnitAmount } from './parts';
export {
  type Balance,
  currentRate,
  heldTokens,
  historyKey,
  indexedKey,
  indexerOf,
  loadJettons,
  PRICE_EVERY_MS,
  ratedTokens,
  staleAfter,
  useBalance,
  useCoinPrice,
  useCoinRate,
  useCurrency,
  useHidden,
  useOutbox,
} from './queries';
export { SummarySection } from './SummarySection';
export { type UnreadToken, useJettons } from './use-jettons';
