export { CopyableAddress } from './CopyableAddress';
export { type Cached, type CacheKey, pruneCache, readCache, writeCache } from './cache';
export { Discreet, Discretion, useHidesBalances } from './Discreet';
export { isStale, Outdated, Updating } from './Freshness';
export { useFollowAccount, usePulse } from './follow-account';
export { formatFiat, formatMoment } from './format';
export { HideBalancesButton } from './HideBalancesButton';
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
  balanceKey,
  currentRate,
  heldTokens,
  historyKey,
  indexedKey,
  indexerOf,
  jettonsKey,
  loadJettons,
  PRICE_EVERY_MS,
  ratedTokens,
  staleAfter,
  useBalance,
  useCoinPrice,
  useCoinRate,
  useCoinRateIn,
  useCurrency,
  useHidden,
  useOutbox,
} from './queries';
export { SummarySection } from './SummarySection';
export { type UnreadToken, useJettons } from './use-jettons';
