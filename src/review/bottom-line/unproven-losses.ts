import { payloadsWithin } from '../../payloads';
import type { ContractRole } from '../../registry';
import type { Leg } from '../facts/messages';
import { isIdentified } from '../facts/trades';
import { contractAt, isStranger, isVacant, type Scene } from '../facts/transfer';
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
export function isUnread({ payload }: Leg): boolean {
  return payloadsWithin(payload).some(({ kind }) => kind === 'unknown' || kind === 'call');
}

/** What its own body does is not known. */
export function isOpaque(scene: Scene, leg: Leg): boolean {
  return (
    leg.payload.kind === 'unknown' ||
    (leg.payload.kind === 'call' && !leg.payload.readWith && !isIdentified(scene, leg))
  );
}

function hidesLoss(scene: Scene, leg: Leg): boolean {
  const facts = scene.evidence.accounts[leg.to];
  const ownership = scene.evidence.ownership[leg.to];
  const owner = ownership?.before.owner;
  const isOwn = owner !== undefined && !isStranger(scene, leg, owner);
  // To a contract, a comment can be a command, and a described call can still do anything.
  if (!isOpaque(scene, leg)) return isOwn && !ownership?.after && /^(call|.*comment)$/.test(leg.payload.kind);
  if (!facts) return true;
  if (facts.status !== 'active' || leg.to === scene.wallet) return false;
  const role = contractAt(scene, leg.to)?.role;
  if (CUSTODIANS.includes(role) && facts.namesAccount) return true;
  if (role === 'wallet' || ownership?.after) return false;
  return !ownership || isOwn || (!owner && facts.namesAccount === true);
}

function isUnknownToken(scene: Scene, { asset, leg, to }: Given): boolean {
  if ((asset.kind !== 'jetton' && asset.kind !== 'nft') || (to && !isStranger(scene, leg, to))) return false;
  const { jettonWallets, nfts } = scene.evidence;
  const [address, claims] = asset.kind === 'nft' ? [asset.address, nfts] : [asset.wallet, jettonWallets];
  return !isVacant(scene, address) && (claims[address]?.verdict ?? 'unchecked') === 'unchecked';
}

export function uncheckedLosses(scene: Scene, gives: Given[]): BottomLine['unchecked'] {
  if (!scene.evidence.complete) return [];
  return [
    ...scene.legs.filter((leg) => hidesLoss(scene, leg)).map((leg) => ({ leg, why: 'unread-body' as const })),
    ...gives.filter((given) => isUnknownToken(scene, given)).map(({ leg }) => ({ leg, why: 'unknown-token' as const })),
  ];
}
