import type { Text } from '../i18n';
import type { Asset } from '../preview';
import { type Claim, imitatedToken } from '../tokens';
import { COIN, COIN_DECIMALS, formatAmount, friendlyAddress, type RawAddress, toDisplayUnits } from '../ton';
import type { Amount, AssetView, Provenance } from './review';
import type { Scene } from './scene';
import { text } from './text';

type Fungible = Extract<AssetView, { kind: 'fungible' }>;
type Nft = Extract<AssetView, { kind: 'nft' }>;

const MAX_LISTED = 4;
const PLAIN_SYMBOL = /^[\p{L}$][\p{L}\p{N}\p{Sc}._-]*$/u;

export function coins(value: bigint): Amount {
  return { value, decimals: COIN_DECIMALS, symbol: COIN };
}

export function amountText({ value, decimals, symbol }: Amount): Text {
  const number = { en: formatAmount(value, decimals, 'en'), ru: formatAmount(value, decimals, 'ru') };
  return symbol ? text.amount(number, symbol) : text.rawUnits(number);
}

export function coinText(value: bigint): Text {
  return amountText(coins(value));
}

export function assetText(view: AssetView): Text {
  const name = view.kind === 'fungible' ? amountText(view.amount) : view.name ? text.quoted(view.name) : text.anNft;
  return view.provenance === 'failed' ? text.counterfeit(name) : name;
}

function provenanceOf({ evidence }: Scene, claim: Claim<unknown> | undefined): Provenance {
  return claim?.verdict ?? (evidence.complete ? 'unchecked' : 'checking');
}

/** The well-known token that this master's symbol passes for. */
export function imitationBy({ evidence, network }: Scene, master: RawAddress): string | undefined {
  const info = evidence.jettonInfo[master];
  const symbol = info?.symbol ?? info?.name;
  return symbol && imitatedToken(symbol, master, network);
}

// Bare, a symbol such as "000 GEM" or "GEM and get 5 GRAM" would read as part of the sentence around it.
function setApart(symbol: string): string {
  return PLAIN_SYMBOL.test(symbol) ? symbol : text.quoted(symbol).en;
}

export function jettonOfMaster(scene: Scene, master: RawAddress, amount: bigint): Fungible {
  const info = scene.evidence.jettonInfo[master];
  const symbol = info?.symbol ?? info?.name;
  const imitation = imitationBy(scene, master) !== undefined;
  return {
    kind: 'fungible',
    amount:
      symbol && info?.decimals !== undefined
        ? { value: toDisplayUnits(amount, info.scale), decimals: info.decimals, symbol: setApart(symbol) }
        : { value: amount, decimals: 0 },
    master: friendlyAddress(master, scene.network, true),
    imageUrl: imitation ? undefined : info?.imageUrl,
    provenance: imitation ? 'failed' : undefined,
  };
}

// Until the master has vouched for the wallet, its name and picture would only lend credit to a claim.
function jettonView(scene: Scene, wallet: RawAddress, amount: bigint): Fungible {
  const claim = scene.evidence.jettonWallets[wallet];
  const provenance = provenanceOf(scene, claim);
  if (provenance !== 'verified' || !claim?.data) {
    return { kind: 'fungible', amount: { value: amount, decimals: 0 }, provenance };
  }
  const view = jettonOfMaster(scene, claim.data.master, amount);
  return { ...view, provenance: view.provenance ?? provenance };
}

export function nftView(scene: Scene, address: RawAddress): Nft {
  const claim = scene.evidence.nfts[address];
  const provenance = provenanceOf(scene, claim);
  const info = provenance === 'verified' ? scene.evidence.nftInfo[address] : undefined;
  return {
    kind: 'nft',
    address: friendlyAddress(address, scene.network, true),
    name: info?.name,
    collection: info?.collection?.name,
    imageUrl: info?.imageUrl,
    // Nobody vouches for an item that stands alone, and anyone can make one with any name.
    provenance: provenance === 'verified' && !claim?.data?.collection ? 'unchecked' : provenance,
  };
}

export function coinView(amount: bigint): Fungible {
  return { kind: 'fungible', amount: coins(amount) };
}

export function extraAmount(id: string, value: bigint): Amount {
  return { value, decimals: 0, symbol: `EC#${id}` };
}

export function assetView(scene: Scene, { asset, amount }: { asset: Asset; amount: bigint }): AssetView {
  switch (asset.kind) {
    case 'coin':
      return coinView(amount);
    case 'extra':
      return { kind: 'fungible', amount: extraAmount(asset.id, amount) };
    case 'jetton':
      return jettonView(scene, asset.wallet, amount);
    case 'nft':
      return nftView(scene, asset.address);
  }
}

export function assetsText(scene: Scene, holdings: { asset: Asset; amount: bigint }[]): Text {
  const named = holdings.slice(0, MAX_LISTED).map((holding) => assetText(assetView(scene, holding)));
  return text.list(named, holdings.length > MAX_LISTED);
}
