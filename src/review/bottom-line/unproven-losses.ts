import { MULTISIG_APPROVE, payloadsWithin, traitsOf } from '../../payloads';
import type { ContractRole } from '../../registry';
import type { DecodedMessage } from '../facts/messages';
import { isIdentified } from '../facts/trades';
import { contractAt, isStranger, isVacant, type TransferFacts } from '../facts/transfer';
import { firstRunsOf } from './runs';
import type { Given, UnprovenLoss } from './types';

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
  if (!isOpaque(facts, message)) return isOwn && !ownership?.after && traitsOf(message.payload).anyEffect === true;
  if (!account) return true;
  if (account.status !== 'active' || message.to === facts.wallet) return false;
  const role = contractAt(facts, message.to)?.role;
  if (CUSTODIANS.includes(role) && account.namesAccount) return true;
  if (role === 'wallet' || ownership?.after) return false;
  return !ownership || isOwn || (!owner && account.namesAccount === true);
}

/** What a message would approve, where that was not read from the chain. Another signer can write it after the preview. */
function unreadApproval(facts: TransferFacts, message: DecodedMessage): UnprovenLoss['why'] | undefined {
  const { payload, to, approves } = message;
  if (approves) return payload.kind === 'unknown' ? 'unread-order' : undefined;
  const account = facts.evidence.accounts[to];
  const role = contractAt(facts, to)?.role;
  if (account?.order && facts.evidence.accounts[account.order.multisig]) return 'false-order';
  if (role === 'multisig-order') return 'unread-order';
  const isApproval = payload.opcode === MULTISIG_APPROVE || (payload.kind === 'comment' && payload.text === 'approve');
  // Other code is no order, and a contract that neither names the account nor claims to be one cannot be asking for its vote.
  const mayBeOrder = account?.status !== 'active' || (!role && (account.namesAccount || payload.kind !== 'comment'));
  return isApproval && mayBeOrder ? 'unread-order' : undefined;
}

/** Only a run shows what a contract makes of a comment, which can be the command to pay out a deposit. */
function isUntriedComment(facts: TransferFacts, message: DecodedMessage): boolean {
  const { purpose, anyEffect } = traitsOf(message.payload);
  if (purpose !== 'note' || !anyEffect || !message.outgoing || firstRunsOf(facts, message).length > 0) return false;
  const { to } = message;
  // An operator's contract is known by its address, which says nothing of the commands that it takes.
  const isKnownCode = (contractAt(facts, to)?.trust ?? 'operated') !== 'operated';
  return !facts.ownNames.has(to) && !facts.contactNames.has(to) && !isVacant(facts, to) && !isKnownCode;
}

function faultIn(facts: TransferFacts, message: DecodedMessage): UnprovenLoss['why'] | undefined {
  if (!message.outgoing && message.wholeBalance && !facts.evidence.accounts[message.from]) return 'unknown-balance';
  const isHidden = message.outgoing ? hidesLoss(facts, message) : message.hasExtraCurrencies;
  const fault = unreadApproval(facts, message) ?? (isHidden ? 'unread-body' : undefined);
  return fault ?? (isUntriedComment(facts, message) ? 'untried-comment' : undefined);
}

function isUnknownToken(facts: TransferFacts, { asset, message, to }: Given): boolean {
  if ((asset.kind !== 'jetton' && asset.kind !== 'nft') || (to && !isStranger(facts, message, to))) return false;
  const { jettonWallets, nfts } = facts.evidence;
  const [address, claims] = asset.kind === 'nft' ? [asset.address, nfts] : [asset.wallet, jettonWallets];
  return !isVacant(facts, address) && (claims[address]?.verdict ?? 'unchecked') === 'unchecked';
}

export function unprovenLosses(facts: TransferFacts, gives: Given[]): UnprovenLoss[] {
  if (!facts.evidence.complete) return [];
  return [
    ...facts.allMessages.flatMap((message) => {
      const why = faultIn(facts, message);
      return why ? { message, why } : [];
    }),
    ...gives
      .filter((given) => isUnknownToken(facts, given))
      .map(({ message }) => ({ message, why: 'unknown-token' as const })),
  ];
}
