import {
  type Imitation,
  type ListedToken,
  loadOriginals,
  nftImitation,
  originalsOf,
  tokenBehindJetton,
  tokenBehindNft,
  tokenImitation,
} from '../imitation';
import { TON_DNS } from '../registry';
import { type Evidence, mastersToName } from '../review';
import { collectionInfo, domainOf, type GetMethods, jettonInfo, type NftData, nftInfo } from '../tokens';
import type { Network, RawAddress } from '../ton';
import { type EvidenceContext, everyOf } from './context';

// Each name is a download from a host of the issuer's choosing. Provenance has no such bound.
const MAX_NAMED_NFTS = 24;
const MAX_NAMED_ISSUERS = 8;

interface Naming extends Pick<EvidenceContext, 'evidence' | 'source'> {
  reader: GetMethods;
  network: Network;
}

// A name enters the evidence only together with its verdict, so that none is ever shown unjudged.
function record({ evidence }: Naming, address: RawAddress, imitation: Imitation | undefined): void {
  if (imitation) evidence.imitations[address] = imitation;
}

async function nameJetton(naming: Naming, master: RawAddress): Promise<boolean> {
  const info = await jettonInfo(naming.reader, master, naming.source);
  if (!info) return false;
  record(naming, master, await tokenImitation(info, naming.network));
  naming.evidence.jettonInfo[master] = info;
  return true;
}

async function nameItem(naming: Naming, item: RawAddress, data: NftData): Promise<void> {
  const info = await nftInfo(naming.reader, data, naming.source);
  // A domain's metadata is its records, so its owner could call it anything there.
  if (data.collection === TON_DNS) info.name = await domainOf(naming.reader, item);
  const collection = data.collection ? { address: data.collection, name: info.collection?.name } : undefined;
  record(naming, item, await nftImitation({ name: info.name, collection }, naming.network));
  naming.evidence.nftInfo[item] = info;
}

async function nameIssuer(naming: Naming, address: RawAddress): Promise<void> {
  if (await nameJetton(naming, address)) return;
  const { name } = await collectionInfo(naming.reader, address, naming.source);
  if (!name) return;
  record(naming, address, await nftImitation({ collection: { address, name } }, naming.network));
  naming.evidence.collectionNames[address] = name;
}

/** Those that the account holds, and those that the request moves. */
function listedTokens({ prices, labels, jettonInfo }: Evidence): ListedToken[] {
  return [
    ...Object.entries(prices?.listed ?? {}).map(([master, symbol]) => ({
      symbol,
      name: prices?.listedNames?.[master],
    })),
    ...Object.entries(jettonInfo).flatMap(([master, info]) => (labels[master]?.listed ? info : [])),
  ];
}

/** Names, prices and tonapi's listings arrive in any order, so this is for each time that a review is built. */
export function markCopiesOfListed(evidence: Evidence): void {
  const listed = originalsOf(listedTokens(evidence));
  if (listed.length === 0) return;
  function mark<Named>(named: Record<RawAddress, Named>, originalOf: (named: Named) => string | undefined): void {
    for (const [address, names] of Object.entries(named)) {
      const isSettled =
        evidence.imitations[address]?.original ||
        evidence.labels[address]?.listed ||
        evidence.prices?.listed?.[address];
      const original = isSettled ? undefined : originalOf(names);
      if (original) evidence.imitations[address] = { original };
    }
  }
  mark(evidence.jettonInfo, (info) => tokenBehindJetton(info, listed));
  mark(evidence.nftInfo, ({ name, collection }) => tokenBehindNft([name, collection?.name], listed));
  mark(evidence.collectionNames, (name) => tokenBehindNft([name], listed));
}

/** Names and judges the tokens. What the transfer itself deploys can be read only `after` the device's run. */
export function nameTokens(context: EvidenceContext, after?: GetMethods): Promise<void> {
  const { evidence, getters, named, source } = context;
  const facts = context.facts();
  const naming = { evidence, source, reader: after ?? getters, network: facts.network };
  const isNew = (address: RawAddress): boolean =>
    (after !== undefined || !facts.deployments.has(address)) && !named.has(address) && !!named.add(address);
  const masters = mastersToName(facts).filter(isNew);
  const items = Object.entries(evidence.nfts)
    .slice(0, MAX_NAMED_NFTS)
    .filter(([address, { verdict }]) => verdict === 'verified' && isNew(address));
  const deployed = [...facts.deployments].flatMap(([address, { contract }]) =>
    !contract || contract.role === 'jetton-master' || contract.role === 'nft-collection' ? [address] : [],
  );
  const minting = facts.allMessages.flatMap(({ payload, to }) => (payload.kind === 'nft-mint' ? [to] : []));
  const issuers = [...new Set([...minting, ...deployed])].slice(0, MAX_NAMED_ISSUERS).filter(isNew);
  return everyOf([
    // Comparing with the listed tokens cannot wait for Unicode's data, so it is loaded now if their names need it.
    loadOriginals(listedTokens(evidence)),
    ...masters.map((master) => nameJetton(naming, master)),
    ...items.map(async ([address, { data }]) => data && nameItem(naming, address, data)),
    ...issuers.map((address) => nameIssuer(naming, address)),
  ]);
}
