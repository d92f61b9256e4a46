import { errorText } from '../i18n';
import { WELL_KNOWN_JETTONS } from '../registry';
import type { Boc, RawAddress, Scale } from '../ton';
import type { GetMethods } from './get-method';
import { jettonMasterData, jettonScale } from './jetton-getters';
import { loadMetadata, type Metadata, type MetadataSource } from './metadata';
import { collectionData, type NftData, nftContent } from './nft-getters';

export interface JettonInfo extends Metadata {
  master: RawAddress;
  /** Absent when the metadata could not be read: amounts are then shown in raw units. */
  decimals?: number;
  scale?: Scale;
}

export interface NftInfo extends Metadata {
  collection?: Metadata;
}

const DEFAULT_DECIMALS = 9;

/** Undefined when the contract is no jetton master. Throws when it could not be asked. */
export async function jettonInfo(
  chain: GetMethods,
  master: RawAddress,
  source: MetadataSource,
): Promise<JettonInfo | undefined> {
  const [data, scale] = await Promise.all([jettonMasterData(chain, master), jettonScale(chain, master)]);
  if (!data) return undefined;
  const metadata = await loadMetadata(data.content, source);
  const known = WELL_KNOWN_JETTONS.find((jetton) => jetton.master === master);
  return {
    ...metadata,
    master,
    symbol: known?.symbol ?? metadata.symbol,
    decimals: known?.decimals ?? metadata.decimals ?? (metadata.problem ? undefined : DEFAULT_DECIMALS),
    scale,
  };
}

function metadataIn(content: Promise<Boc | undefined>, source: MetadataSource): Promise<Metadata> {
  return content.then(
    (boc) => loadMetadata(boc, source),
    (error) => ({ problem: errorText(error) }),
  );
}

/** Never throws. */
export function collectionInfo(chain: GetMethods, collection: RawAddress, source: MetadataSource): Promise<Metadata> {
  return metadataIn(
    collectionData(chain, collection).then((found) => found?.content),
    source,
  );
}

/** For an item that `verifyNft` has passed: a counterfeit would get the name and picture of the real one. Never throws. */
export async function nftInfo(chain: GetMethods, data: NftData, source: MetadataSource): Promise<NftInfo> {
  const [item, collection] = await Promise.all([
    metadataIn(nftContent(chain, data), source),
    data.collection ? collectionInfo(chain, data.collection, source) : undefined,
  ]);
  return { ...item, description: item.description ?? collection?.description, collection };
}
