import { msg, type Text, verbatim } from '../../i18n';
import type { Asset } from '../../preview';
import type { Claim } from '../../tokens';
import { COIN, COIN_DECIMALS, decimalOf, friendlyAddress, type RawAddress, toDisplayUnits } from '../../ton';
import { ASSETS_IN_A_SENTENCE } from '../policy';
import type { Amount, AssetView, Provenance } from './names';
import type { TransferFacts } from './transfer';
import { verificationOf } from './verification';

type Fungible = Extract<AssetView, { kind: 'fungible' }>;
type Nft = Extract<AssetView, { kind: 'nft' }>;

const PLAIN_SYMBOL = /^[\p{L}$][\p{L}\p{N}\p{Sc}._-]*$/u;

// A quotation mark inside would let a name pass for the sentence around it.
const unquoted = (name: string): string => name.replace(/[“”„"«»「」]/g, "'");

export function coins(value: bigint): Amount {
  return { value, decimals: COIN_DECIMALS, symbol: COIN };
}

export function amountText({ value, decimals, symbol }: Amount): Text {
  const number = decimalOf(value, decimals);
  return symbol ? msg('review.amount', { number, symbol }) : msg('review.rawUnits', { number });
}

export function coinText(value: bigint): Text {
  return amountText(coins(value));
}

export function assetText(view: AssetView): Text {
  const name =
    view.kind === 'fungible'
      ? amountText(view.amount)
      : view.name
        ? msg('review.quoted', { name: unquoted(view.name) })
        : msg('review.anNft');
  return view.provenance === 'failed' ? msg('review.counterfeit', { asset: name }) : name;
}

function provenanceOf({ evidence }: TransferFacts, claim: Claim<unknown> | undefined): Provenance {
  return claim?.verdict ?? (evidence.complete ? 'unchecked' : 'checking');
}

// Bare, a symbol such as "000 GEM" or "GEM and get 5 GRAM" would read as part of the sentence around it.
function setApart(symbol: string): string {
  return PLAIN_SYMBOL.test(symbol) ? symbol : `“${unquoted(symbol)}”`;
}

export function jettonOfMaster(facts: TransferFacts, master: RawAddress, amount: bigint): Fungible {
  const info = facts.evidence.jettonInfo[master];
  const symbol = info?.symbol ?? info?.name;
  const verification = verificationOf(facts, master);
  return {
    kind: 'fungible',
    amount:
      symbol && info?.decimals !== undefined
        ? { value: toDisplayUnits(amount, info.scale), decimals: info.decimals, symbol: setApart(symbol) }
        : { value: amount, decimals: 0 },
    master: friendlyAddress(master, facts.network, true),
    imageUrl: verification.imitates ? undefined : info?.imageUrl,
    ...verification,
  };
}

// Until the master has vouched for the wallet, its name and picture would only lend credit to a claim.
function jettonView(facts: TransferFacts, wallet: RawAddress, amount: bigint): Fungible {
  const claim = facts.evidence.jettonWallets[wallet];
  const provenance = provenanceOf(facts, claim);
  if (provenance !== 'verified' || !claim?.data) {
    return { kind: 'fungible', amount: { value: amount, decimals: 0 }, provenance };
  }
  return jettonOfMaster(facts, claim.data.master, amount);
}

export function nftView(facts: TransferFacts, address: RawAddress): Nft {
  const claim = facts.evidence.nfts[address];
  const provenance = provenanceOf(facts, claim);
  const info = provenance === 'verified' ? facts.evidence.nftInfo[address] : undefined;
  const verification = provenance === 'verified' ? verificationOf(facts, address) : { provenance };
  return {
    kind: 'nft',
    address: friendlyAddress(address, facts.network, true),
    name: info?.name,
    collection: info?.collection?.name,
    imageUrl: verification.provenance === 'failed' ? undefined : info?.imageUrl,
    ...verification,
  };
}

export function coinView(amount: bigint): Fungible {
  return { kind: 'fungible', amount: coins(amount) };
}

export function extraAmount(id: string, value: bigint): Amount {
  return { value, decimals: 0, symbol: `EC#${id}` };
}

export function assetView(facts: TransferFacts, { asset, amount }: { asset: Asset; amount: bigint }): AssetView {
  switch (asset.kind) {
    case 'coin':
      return coinView(amount);
    case 'extra':
      return { kind: 'fungible', amount: extraAmount(asset.id, amount) };
    case 'jetton':
      return jettonView(facts, asset.wallet, amount);
    case 'nft':
      return nftView(facts, asset.address);
  }
}

export function assetsText(facts: TransferFacts, holdings: { asset: Asset; amount: bigint }[]): Text {
  const named = holdings.slice(0, ASSETS_IN_A_SENTENCE).map((holding) => assetText(assetView(facts, holding)));
  const list = named.length > 0 ? named.reduce((first, rest) => msg('review.list', { first, rest })) : verbatim('');
  return holdings.length > ASSETS_IN_A_SENTENCE ? msg('review.andMore', { list }) : list;
}
