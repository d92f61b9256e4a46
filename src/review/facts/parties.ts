import { asLabel, msg, type Text, verbatim } from '../../i18n';
import { friendlyAddress, type RawAddress, ZERO_ADDRESS } from '../../ton';
import { type DecodedMessage, recipientOf } from './messages';
import type { Party } from './names';
import { contractAt, type TransferFacts } from './transfer';

// The standard contracts are known by descriptions, which unlike proper names are translated.
const STANDARD_ROLES = ['nft-item', 'nft-collection', 'jetton-master', 'jetton-wallet'] as const;
const STANDARDS = ['NFT', 'Jetton'];

function labelOf(facts: TransferFacts, address: RawAddress): Text | undefined {
  if (address === facts.wallet) return msg('review.thisAccount');
  if (address === ZERO_ADDRESS) return msg('review.zeroAddress');
  const own = facts.ownNames.get(address);
  if (own !== undefined) return msg('review.ownAccount', { name: asLabel(own) });
  const contact = facts.contactNames.get(address);
  const contract = contractAt(facts, address);
  if (contact !== undefined)
    return msg(contract?.role === 'multisig' ? 'review.namedMultisig' : 'review.contact', { name: asLabel(contact) });
  if (contract && contract.role !== 'wallet') {
    const standard = STANDARD_ROLES.find((role) => role === contract.role);
    return standard && STANDARDS.includes(contract.family) ? msg(`review.role.${standard}`) : verbatim(contract.name);
  }
  const name = facts.evidence.labels[address]?.name;
  return name ? msg('review.namedByTonapi', { name: asLabel(name) }) : undefined;
}

/** Someone named inside a payload, which keeps no flags: shown as a wallet unless known to be a contract. */
export function partyAt(facts: TransferFacts, address: RawAddress): Party {
  const role = contractAt(facts, address)?.role;
  const isContract = role !== undefined && role !== 'wallet';
  return { address: friendlyAddress(address, facts.network, isContract), label: labelOf(facts, address) };
}

export function contractParty(facts: TransferFacts, address: RawAddress): Party {
  return { address: friendlyAddress(address, facts.network, true), label: labelOf(facts, address) };
}

/** Where the message itself goes, as the requester wrote it. */
export function destinationParty(facts: TransferFacts, { outgoing, to, bounce }: DecodedMessage): Party {
  return { address: outgoing?.givenAddress ?? friendlyAddress(to, facts.network, bounce), label: labelOf(facts, to) };
}

export function recipientParty(facts: TransferFacts, message: DecodedMessage): Party | undefined {
  const recipient = recipientOf(message);
  if (!recipient) return undefined;
  const { address, label } = recipient === message.to ? destinationParty(facts, message) : partyAt(facts, recipient);
  const { givenRecipient, recipientName } = message.outgoing ?? {};
  return { address: givenRecipient ?? address, label: recipientName ? verbatim(asLabel(recipientName, 128)) : label };
}

/** Nobody that the user has sent to or saved, and no identified contract. Only the whole history can show that. */
export function isNewRecipient(facts: TransferFacts, address: RawAddress): boolean {
  const isKnown = facts.ownNames.has(address) || facts.contactNames.has(address) || facts.deployments.has(address);
  return (
    facts.evidence.seqno !== undefined &&
    facts.knowledge.historySeqno === facts.evidence.seqno &&
    !isKnown &&
    (contractAt(facts, address)?.role ?? 'wallet') === 'wallet' &&
    !facts.knowledge.pastRecipients.includes(address)
  );
}
