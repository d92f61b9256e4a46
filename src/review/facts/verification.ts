import type { Imitation } from '../../imitation';
import { wellKnownCollection, wellKnownJetton } from '../../registry';
import type { RawAddress } from '../../ton';
import type { Provenance } from './names';
import type { Scene } from './transfer';

/** The master of a jetton wallet, if it has vouched for that wallet. */
export function vouchingMaster({ evidence }: Scene, wallet: RawAddress): RawAddress | undefined {
  const claim = evidence.jettonWallets[wallet];
  return claim?.verdict === 'verified' ? claim.data?.master : undefined;
}

/** The collection of an item, if it has vouched for that item. */
export function vouchingCollection({ evidence }: Scene, item: RawAddress): RawAddress | undefined {
  const claim = evidence.nfts[item];
  return claim?.verdict === 'verified' ? claim.data?.collection : undefined;
}

/** A jetton master or a collection that is known by its address: in the registry, or listed by tonapi. */
export function isListed({ evidence, network }: Scene, address: RawAddress | undefined): boolean {
  if (!address) return false;
  const known = wellKnownJetton(address, network) ?? wellKnownCollection(address, network);
  // The wallet's own screens remember tonapi's word for when it is down, or is not to be asked.
  return (
    known !== undefined || evidence.labels[address]?.listed === true || evidence.prices?.listed?.[address] !== undefined
  );
}

const awaitsListings = ({ evidence }: Scene): boolean => !(evidence.complete || evidence.private || evidence.tonapi);

/** Of a master, a collection or an NFT item. A listed asset is never an imitation, so this waits for tonapi's word. */
export function imitationAt(scene: Scene, address: RawAddress): Imitation | undefined {
  const issuer = scene.evidence.nfts[address]?.data?.collection ?? address;
  return awaitsListings(scene) || isListed(scene, issuer) ? undefined : scene.evidence.imitations[address];
}

/** The mark of a master, or of an item that its collection, if it has one, has vouched for. */
export function standingOf(scene: Scene, address: RawAddress): { provenance: Provenance; imitates?: string } {
  if (isListed(scene, scene.evidence.nfts[address]?.data?.collection ?? address)) return { provenance: 'verified' };
  const imitation = imitationAt(scene, address);
  if (imitation) return { provenance: imitation.original ? 'failed' : 'unchecked', imitates: imitation.original };
  return { provenance: awaitsListings(scene) ? 'checking' : 'unlisted' };
}
