import { asLabel, msg, type Text, verbatim } from '../../i18n';
import { friendlyAddress, type RawAddress, ZERO_ADDRESS } from '../../ton';
import { type Leg, recipientOf } from './messages';
import type { Party } from './names';
import { contractAt, type Scene } from './transfer';

// The standard contracts are known by descriptions, which unlike proper names are translated.
const STANDARD_ROLES = ['nft-item', 'nft-collection', 'jetton-master', 'jetton-wallet'] as const;
const STANDARDS = ['NFT', 'Jetton'];

function labelOf(scene: Scene, address: RawAddress): Text | undefined {
  if (address === scene.wallet) return msg('review.thisAccount');
  if (address === ZERO_ADDRESS) return msg('review.zeroAddress');
  const own = scene.ownNames.get(address);
  if (own !== undefined) return msg('review.ownAccount', { name: asLabel(own) });
  const contact = scene.contactNames.get(address);
  if (contact !== undefined) return msg('review.contact', { name: asLabel(contact) });
  const contract = contractAt(scene, address);
  if (contract && contract.role !== 'wallet') {
    const standard = STANDARD_ROLES.find((role) => role === contract.role);
    return standard && STANDARDS.includes(contract.family) ? msg(`review.role.${standard}`) : verbatim(contract.name);
  }
  const name = scene.evidence.labels[address]?.name;
  return name ? msg('review.namedByTonapi', { name: asLabel(name) }) : undefined;
}

/** Someone named inside a payload, which keeps no flags: shown as a wallet unless known to be a contract. */
export function partyAt(scene: Scene, address: RawAddress): Party {
  const role = contractAt(scene, address)?.role;
  const isContract = role !== undefined && role !== 'wallet';
  return { address: friendlyAddress(address, scene.network, isContract), label: labelOf(scene, address) };
}

export function contractParty(scene: Scene, address: RawAddress): Party {
  return { address: friendlyAddress(address, scene.network, true), label: labelOf(scene, address) };
}

/** Where the message itself goes, as the requester wrote it. */
export function destinationParty(scene: Scene, { message, to, bounce }: Leg): Party {
  return { address: message?.givenAddress ?? friendlyAddress(to, scene.network, bounce), label: labelOf(scene, to) };
}

export function recipientParty(scene: Scene, leg: Leg): Party | undefined {
  const recipient = recipientOf(leg);
  if (!recipient) return undefined;
  const { address, label } = recipient === leg.to ? destinationParty(scene, leg) : partyAt(scene, recipient);
  const { givenRecipient, recipientName } = leg.message ?? {};
  return { address: givenRecipient ?? address, label: recipientName ? verbatim(asLabel(recipientName, 128)) : label };
}

/** Nobody that the user has sent to or saved, and no identified contract. */
export function isNewRecipient(scene: Scene, address: RawAddress): boolean {
  const isKnown = scene.ownNames.has(address) || scene.contactNames.has(address) || scene.deployments.has(address);
  return (
    !isKnown &&
    (contractAt(scene, address)?.role ?? 'wallet') === 'wallet' &&
    !scene.knowledge.pastRecipients.includes(address)
  );
}
