import { COIN_DECIMALS, type RawAddress, wholeUnits } from '../../ton';
import type { TransferFacts } from '../facts/transfer';
import { isListed, vouchingCollection, vouchingMaster } from '../facts/verification';
import { amountOf } from './amounts';
import type { AssetAmount, Given } from './types';

/** The master or collection that vouches for a token. */
function issuerOf(facts: TransferFacts, { asset }: AssetAmount): RawAddress | undefined {
  if (asset.kind === 'jetton') return vouchingMaster(facts, asset.wallet);
  return asset.kind === 'nft' ? vouchingCollection(facts, asset.address) : undefined;
}

/** A currency of the network, or a token that is known by its address. */
export function isKnownAsset(facts: TransferFacts, entry: AssetAmount): boolean {
  if (entry.asset.kind === 'coin' || entry.asset.kind === 'extra') return true;
  const issuer = issuerOf(facts, entry);
  return issuer !== undefined && (isListed(facts, issuer) || facts.evidence.prices?.jettons[issuer] !== undefined);
}

/** In the user's currency, where there is a price. An estimate to show, so floating point will do. */
export function worthOf(facts: TransferFacts, entry: AssetAmount): number | undefined {
  const { prices, jettonInfo } = facts.evidence;
  if (entry.asset.kind === 'coin') return prices?.coin && wholeUnits(entry.amount, COIN_DECIMALS) * prices.coin;
  const master = issuerOf(facts, entry) ?? '';
  const price = prices?.jettons[master];
  const { decimals, scale } = jettonInfo[master] ?? {};
  return price && decimals !== undefined ? wholeUnits(entry.amount, decimals, scale) * price : undefined;
}

/** Whether a known asset comes back, and prices, where there are any, do not put it under half of what is given. */
export function isOfLikeWorth(facts: TransferFacts, gives: AssetAmount[], gets: AssetAmount[]): boolean {
  const known = gets.filter((got) => isKnownAsset(facts, got));
  if (known.every(({ asset }) => amountOf(asset, gives) > 0n)) {
    return known.some(({ asset, amount }) => amount * 2n >= amountOf(asset, gives));
  }
  if (known.some((got) => worthOf(facts, got) === undefined)) return true;
  return totalWorth(facts, known) * 2 >= totalWorth(facts, gives);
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
