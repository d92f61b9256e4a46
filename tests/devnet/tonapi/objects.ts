import { Address, Cell } from '@ton/core';
import type { Chain } from '../chain/chain';
import type { Metadata } from '../chain/content';
import type { Nft } from '../chain/indexer';
import { walletVersionOf } from '../chain/wallets';
import { parsed } from '../http';
import { cachedPictureUrl, coinPictureUrl } from '../web/web';

export const hex = (cell: Cell) => cell.toBoc({ idx: false }).toString('hex');
export const addressIn = (text: string) => parsed(() => Address.parse(text));

export function cellIn(boc: string): Cell {
  return parsed(() => Cell.fromBoc(Buffer.from(boc, /^[0-9a-f]+$/i.test(boc) ? 'hex' : 'base64'))[0]!);
}

export function accountAddress({ registry, ledger }: Chain, address: Address) {
  const { name, scam = false } = registry.labelOf(address);
  const isWallet = walletVersionOf(ledger.stateOf(address).code) !== undefined;
  return { address: address.toRawString(), name, is_scam: scam, is_wallet: isWallet };
}

export function extraCurrencies(amounts: Iterable<[number, bigint]>) {
  const list = [...amounts].map(([id, amount]) => ({
    amount: `${amount}`,
    preview: { id, symbol: `EC${id}`, decimals: 9, image: coinPictureUrl(`EC${id}`) },
  }));
  return list.length > 0 ? list : undefined;
}

export function coinPrice(value: bigint) {
  const image = coinPictureUrl('GRAM');
  return {
    currency_type: 'native',
    value: `${value}`,
    decimals: 9,
    token_name: 'GRAM',
    verification: 'whitelist',
    image,
  };
}

export async function jettonPreview({ indexer, registry }: Chain, master: Address) {
  const metadata = await indexer.metadata((await indexer.jettonMaster(master))?.content);
  const { verification = 'none' } = registry.labelOf(master);
  const decimals = Number(metadata.decimals ?? 9);
  return {
    address: master.toRawString(),
    name: `${metadata.name ?? 'Unknown Token'}`,
    symbol: `${metadata.symbol ?? 'UKWN'}`,
    decimals: Number.isInteger(decimals) ? decimals : 9,
    image: cachedPictureUrl(`${metadata.image ?? coinPictureUrl('')}`, 200),
    verification,
    score: verification === 'whitelist' ? 100 : 0,
    scaled_ui: await indexer.displayMultiplier(master),
  };
}

export function previews({ image }: Metadata) {
  if (typeof image !== 'string') return [];
  return [5, 100, 500, 1500].map((size) => ({ resolution: `${size}x${size}`, url: cachedPictureUrl(image, size) }));
}

export function trustOf({ registry }: Chain, ...addresses: (Address | null)[]) {
  const trust = addresses.map((address) => address && registry.labelOf(address).verification).find(Boolean) ?? 'none';
  return { trust, approved_by: trust === 'whitelist' ? ['tonkeeper'] : [] };
}

export async function openSale({ indexer }: Chain, nft: Nft) {
  const sale = nft.owner ? await indexer.saleOfAnyVersion(nft.owner) : undefined;
  return sale && !sale.complete && sale.nft.equals(nft.address) ? sale : undefined;
}

export async function nftItem(chain: Chain, nft: Nft) {
  const { indexer } = chain;
  const verified = await indexer.belongsToCollection(nft);
  const metadata = await indexer.nftMetadata(nft);
  const about = nft.collection && (await indexer.metadata((await indexer.collection(nft.collection))?.content));
  const sale = await openSale(chain, nft);
  return {
    address: nft.address.toRawString(),
    index: BigInt.asIntN(64, nft.index),
    owner: nft.owner ? accountAddress(chain, nft.owner) : undefined,
    collection: about
      ? { address: nft.collection!.toRawString(), name: about.name ?? '', description: about.description ?? '' }
      : undefined,
    verified,
    metadata,
    previews: previews(metadata),
    sale: sale && {
      address: sale.address.toRawString(),
      market: accountAddress(chain, sale.market),
      owner: sale.seller ? accountAddress(chain, sale.seller) : undefined,
      price: coinPrice(sale.price),
    },
    ...trustOf(chain, nft.address, verified ? nft.collection : null),
  };
}

/** Currencies come as a comma-separated list, in either case. */
export function tokenRates({ registry: { rates }, ledger }: Chain, dollars: number, currencies: string) {
  const perDollar: Record<string, number> = { ...rates.perDollar, TON: 1 / rates.coin, GRAM: 1 / rates.coin };
  const known = currencies
    .toUpperCase()
    .split(',')
    .filter((currency) => currency in perDollar);
  const each = (value: (currency: string) => unknown) => Object.fromEntries(known.map((name) => [name, value(name)]));
  // As opentonapi works it out: against today's price, with U+2212, and zero where a price is missing.
  const yesterday = rates.past(ledger.now - 86_400);
  const percent = dollars && yesterday ? Math.round((1 - yesterday) * 10_000) / 100 : 0;
  const diff = `${percent < 0 ? '−' : percent > 0 ? '+' : ''}${Math.abs(percent).toFixed(2)}%`;
  return { prices: each((currency) => dollars * perDollar[currency]!), diff_24h: each(() => diff) };
}
