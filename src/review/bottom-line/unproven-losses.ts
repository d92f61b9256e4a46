import { payloadsWithin } from '../../payloads';
import type { ContractRole } from '../../registry';
import type { DecodedMessage } from '../facts/messages';
import { isIdentified } from '../facts/trades';
import { contractAt, isStranger, isVacant, type TransferFacts } from '../facts/transfer';
import type { BottomLine, Given } from './types';

// These hold something for the user on terms that no owner or balance shows.
const CUSTODIANS: (ContractRole | undefined)[] = [
  'nft-sale',
  'nft-auction',
  'nft-offer',
  'multisig',
  'multisig-order',
  'vesting',
  'wallet',
];

/** Some part of it has no known effect. A layout that only names the fields tells no more: a thief can pick any. */
export function isUnread({ payload }: DecodedMessage): boolean {
  return payloadsWithin(payload).some(({ kind }) => kind === 'unknown' || kind === 'call');
}

/** What its own body does is not known. */
export function isOpaque(facts: TransferFacts, message: DecodedMessage): boolean {
  return (
    message.payload.kind === 'unknown' ||
    (message.payload.kind === 'call' && !message.payload.readWith && !isIdentified(facts, message))
  );
}

function hidesLoss(facts: TransferFacts, message: DecodedMessage): boolean {
  const account = facts.evidence.accounts[message.to];
  const ownership = facts.evidence.ownership[message.to];
  const owner = ownership?.before.owner;
  const isOwn = owner !== undefined && !isStranger(facts, message, owner);
  // To a contract, a comment can be a command, and a described call can still do anything.
  if (!isOpaque(facts, message)) return isOwn && !ownership?.after && /^(call|.*comment)$/.test(message.payload.kind);
  if (!account) return true;
  if (account.status !== 'active' || message.to === facts.wallet) return false;
  const role = contractAt(facts, message.to)?.role;
  if (CUSTODIANS.includes(role) && account.namesAccount) return true;
  if (role === 'wallet' || ownership?.after) return false;
  return !ownership || isOwn || (!owner && account.namesAccount === true);
}

function isUnknownToken(facts: TransferFacts, { asset, message, to }: Given): boolean {
  if ((asset.kind !== 'jetton' && asset.kind !== 'nft') || (to && !isStranger(facts, message, to))) return false;
  const { jettonWallets, nfts } = facts.evidence;
  const [address, claims] = asset.kind === 'nft' ? [asset.address, nfts] : [asset.wallet, jettonWallets];
  return !isVacant(facts, address) && (claims[address]?.verdict ?? 'unchecked') === 'unchecked';
}

export function uncheckedLosses(facts: TransferFacts, gives: Given[]): BottomLine['unchecked'] {
  if (!facts.evidence.complete) return [];
  return [
    ...facts.messages
      .filter((message) => hidesLoss(facts, message))
      .map((message) => ({ message, why: 'unread-body' as const })),
    ...gives
      .filter((given) => isUnknownToken(facts, given))
      .map(({ message }) => ({ message, why: 'unknown-token' as const })),
  ];
}
