import { COIN_DECIMALS, ONE_COIN, type RawAddress, wholeUnits } from '../../ton';
import { contractAt, type TransferFacts } from '../facts/transfer';
import { isListed, vouchingCollection, vouchingMaster } from '../facts/verification';
import { LIKE_WORTH } from '../policy';
import { amountOf, partOf } from './amounts';
import type { AssetAmount, Given, Refund } from './types';

/** The master or collection that vouches for a token. */
export function issuerOf(facts: TransferFacts, { asset }: Pick<AssetAmount, 'asset'>): RawAddress | undefined {
  if (asset.kind === 'jetton') return vouchingMaster(facts, asset.wallet);
  return asset.kind === 'nft' ? vouchingCollection(facts, asset.address) : undefined;
}

export function isKnownIssuer(facts: TransferFacts, issuer: RawAddress | 'coin'): boolean {
  return issuer === 'coin' || isListed(facts, issuer) || facts.evidence.prices?.jettons[issuer] !== undefined;
}

/** A currency of the network, or a token that is known by its address. */
export function isKnownAsset(facts: TransferFacts, entry: Pick<AssetAmount, 'asset'>): boolean {
  if (entry.asset.kind === 'coin' || entry.asset.kind === 'extra') return true;
  const issuer = issuerOf(facts, entry);
  return issuer !== undefined && isKnownIssuer(facts, issuer);
}

/** The identified pool whose shares these are. */
export function poolOfShares(facts: TransferFacts, entry: Pick<AssetAmount, 'asset'>): string | undefined {
  const master = entry.asset.kind === 'jetton' ? issuerOf(facts, entry) : undefined;
  const pool = master ? contractAt(facts, master) : undefined;
  return master && (pool?.pair || facts.evidence.vouched[master]) ? pool?.family : undefined;
}

/** In the user's currency, where there is a price. An estimate, so floating point will do. */
export function worthByMaster({ evidence }: TransferFacts, { asset, amount }: Refund): number | undefined {
  const { prices, jettonInfo } = evidence;
  if (asset === 'coin') return prices?.coin ? wholeUnits(amount, COIN_DECIMALS) * prices.coin : undefined;
  const price = prices?.jettons[asset];
  const { decimals, scale } = jettonInfo[asset] ?? {};
  const isForSameUnit = decimals !== undefined && (prices?.decimals?.[asset] ?? decimals) === decimals;
  return price && isForSameUnit ? wholeUnits(amount, decimals, scale) * price : undefined;
}

export function worthOf(facts: TransferFacts, entry: AssetAmount): number | undefined {
  const payout = entry.asset.kind === 'nft' ? facts.evidence.payouts[entry.asset.address]?.worth : undefined;
  if (payout !== undefined) return worthByMaster(facts, { asset: 'coin', amount: payout * entry.amount });
  const asset = entry.asset.kind === 'coin' ? 'coin' : issuerOf(facts, entry);
  return asset ? worthByMaster(facts, { asset, amount: entry.amount }) : undefined;
}

/** A worth in the user's currency as nanograms, in which the policy is written. */
export function asCoinWorth({ evidence }: TransferFacts, worth: number | undefined): bigint | undefined {
  const nanograms = worth === undefined ? Number.NaN : (worth / (evidence.prices?.coin ?? 0)) * Number(ONE_COIN);
  return Number.isFinite(nanograms) ? BigInt(Math.round(nanograms)) : undefined;
}

export function coinWorthOf(facts: TransferFacts, entry: AssetAmount): bigint | undefined {
  return entry.asset.kind === 'coin' ? entry.amount : asCoinWorth(facts, worthOf(facts, entry));
}

/** Whether a known asset comes back, and prices, where there are any, do not put it far under what is given. */
export function isOfLikeWorth(facts: TransferFacts, gives: AssetAmount[], gets: AssetAmount[]): boolean {
  const known = gets.filter((got) => isKnownAsset(facts, got));
  if (known.every(({ asset }) => amountOf(asset, gives) > 0n)) {
    return known.some(({ asset, amount }) => amount >= partOf(amountOf(asset, gives), LIKE_WORTH));
  }
  if (known.some((got) => worthOf(facts, got) === undefined)) return true;
  return totalWorth(facts, known) >= totalWorth(facts, gives) * LIKE_WORTH;
}

/** What has no price counts for nothing. */
export function totalWorth(facts: TransferFacts, entries: AssetAmount[]): number {
  return entries.reduce((total, entry) => total + (worthOf(facts, entry) ?? 0), 0);
}

/** How much of an asset its holder has before the transfer. Undefined for an NFT, and where it was not read. */
export function holdingOf(
  { evidence }: TransferFacts,
  { holder, asset }: Pick<Given, 'holder' | 'asset'>,
): bigint | undefined {
  if (asset.kind === 'coin') return evidence.accounts[holder]?.balance;
  if (asset.kind === 'extra') return evidence.accounts[holder]?.extraCurrencies[asset.id];
  // A wallet that this request creates is read as the transfer leaves it, when its balance has already moved.
  if (asset.kind === 'nft' || evidence.accounts[asset.wallet]?.status !== 'active') return undefined;
  return evidence.ownership[asset.wallet]?.before.balance ?? evidence.jettonWallets[asset.wallet]?.data?.balance;
}
