import type { Imitation } from '../../imitation';
import { wellKnownCollection, wellKnownJetton } from '../../registry';
import type { RawAddress } from '../../ton';
import type { Provenance } from './names';
import type { TransferFacts } from './transfer';

/** The master of a jetton wallet, if it has vouched for that wallet. */
export function vouchingMaster({ evidence }: TransferFacts, wallet: RawAddress): RawAddress | undefined {
  const claim = evidence.jettonWallets[wallet];
  return claim?.verdict === 'verified' ? claim.data?.master : undefined;
}

/** The collection of an item, if it has vouched for that item. */
export function vouchingCollection({ evidence }: TransferFacts, item: RawAddress): RawAddress | undefined {
  const claim = evidence.nfts[item];
  return claim?.verdict === 'verified' ? claim.data?.collection : undefined;
}

/** A jetton master or a collection that is known by its address: in the registry, or listed by tonapi. */
export function isListed({ evidence, network }: TransferFacts, address: RawAddress | undefined): boolean {
  if (!address) return false;
  const known = wellKnownJetton(address, network) ?? wellKnownCollection(address, network);
  if (evidence.vouched[address]?.role === 'nft-collection') return true;
  // The wallet's own screens remember tonapi's word for when it is down, or is not to be asked.
  return (
    known !== undefined || evidence.labels[address]?.listed === true || evidence.prices?.listed?.[address] !== undefined
  );
}

const awaitsListings = ({ evidence }: TransferFacts): boolean =>
  !(evidence.complete || evidence.private || evidence.tonapi);

/** Of a master, a collection or an NFT item. A listed asset is never an imitation, so this waits for tonapi's word. */
export function imitationAt(facts: TransferFacts, address: RawAddress): Imitation | undefined {
  const issuer = facts.evidence.nfts[address]?.data?.collection ?? address;
  return awaitsListings(facts) || isListed(facts, issuer) ? undefined : facts.evidence.imitations[address];
}

/** The mark of a master, or of an item that its collection, if it has one, has vouched for. */
export function verificationOf(
  facts: TransferFacts,
  address: RawAddress,
): { provenance: Provenance; imitates?: string } {
  if (isListed(facts, facts.evidence.nfts[address]?.data?.collection ?? address)) return { provenance: 'verified' };
  const imitation = imitationAt(facts, address);
  if (imitation) return { provenance: imitation.original ? 'failed' : 'unchecked', imitates: imitation.original };
  return { provenance: awaitsListings(facts) ? 'checking' : 'unlisted' };
}
