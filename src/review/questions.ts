import type { Payload } from '../payloads';
import type { Asset } from '../preview';
import type { RawAddress } from '../ton';
import { bottomLineOf, runsOf } from './bottom-line';
import { instructionOf, isTokenTransfer, type Leg, recipientOf } from './legs';
import { claimedToken } from './outflows';
import { destinationOf, listingOf, saleAt } from './sales';
import { contractAt, isDisproved, isStranger, isVacant, type Scene } from './scene';
import { vouchingMaster } from './standing';
import { tradeOf } from './trades';

// What the rules need to know about a transfer. Whatever is asked here and left unanswered is reported as unchecked.

export interface TokenQuestion {
  kind: 'jetton' | 'nft';
  /** A jetton wallet or an NFT item. */
  address: RawAddress;
  /** It is said to come to the user, so it is judged as the transfer leaves it. */
  incoming: boolean;
  /** The contract that delivers it. */
  via?: RawAddress;
}

const present = <Value>(values: (Value | undefined)[]): Value[] => [
  ...new Set(values.filter((value) => value !== undefined)),
];

function namedIn(payload: Payload): (RawAddress | undefined)[] {
  switch (payload.kind) {
    case 'jetton-transfer':
    case 'nft-transfer':
      return [payload.recipient, payload.refundTo, ...namedIn(payload.forward)];
    case 'proxy-transfer':
      return [payload.refundTo, ...namedIn(payload.forward)];
    case 'swap':
    case 'liquidity-deposit':
      return [payload.recipient, ...payload.refundTo];
    case 'jetton-mint':
      return [payload.recipient, payload.refundTo];
    case 'jetton-burn':
    case 'deploy':
      return [payload.refundTo];
    case 'stake':
      return [payload.recipient];
    case 'nft-mint':
      return payload.items.map(({ owner }) => owner);
    case 'auction-start':
      return [payload.beneficiary];
    case 'change-control':
      return [payload.change.to];
    case 'dns-change':
      return payload.record && 'address' in payload.record ? [payload.record.address] : [];
    default:
      return [];
  }
}

/** Everyone who gets value or control from a message. */
export function beneficiariesOf(scene: Scene, leg: Leg): RawAddress[] {
  return present([recipientOf(leg), ...namedIn(leg.payload), listingOf(scene, leg)?.seller]);
}

export function accountsToRead(scene: Scene): RawAddress[] {
  const involved = (leg: Leg) => [
    leg.to,
    recipientOf(leg),
    destinationOf(scene, leg),
    ...(tradeOf(scene, leg)?.detours ?? []),
  ];
  return present([scene.wallet, ...scene.allLegs.flatMap(involved)]);
}

/** Contracts whose kind changes how a body reads, or that are handed a token. */
export function contractsToClassify(scene: Scene): RawAddress[] {
  const candidates = scene.allLegs.map((leg) =>
    isTokenTransfer(leg.payload) ? leg.payload.recipient : claimedToken(scene, leg) ? undefined : leg.to,
  );
  return present(candidates).filter((address) => {
    const role = contractAt(scene, address)?.role;
    // Domains share no one code, so an item is always asked which collection it is in.
    return scene.evidence.accounts[address]?.status === 'active' && (!role || role === 'nft-item');
  });
}

function tokenOf(scene: Scene, leg: Leg): Omit<TokenQuestion, 'incoming'> | undefined {
  const { payload, to } = leg;
  if (isVacant(scene, to)) return undefined;
  if (payload.kind === 'jetton-transfer' || payload.kind === 'jetton-burn') return { kind: 'jetton', address: to };
  if (/^(nft-transfer|nft-static-data|sbt-|dns-|auction-start)/.test(payload.kind)) return { kind: 'nft', address: to };
  if (payload.name === 'teleitem_cancel_auction') return { kind: 'nft', address: to };
  const sale = saleAt(scene, to);
  return sale && { kind: 'nft', address: sale.nft };
}

function tokenAt(asset: Asset, via?: RawAddress): Omit<TokenQuestion, 'incoming'> | undefined {
  if (asset.kind === 'jetton') return { kind: 'jetton', address: asset.wallet, via };
  return asset.kind === 'nft' ? { kind: 'nft', address: asset.address, via } : undefined;
}

export function tokensToVerify(scene: Scene): TokenQuestion[] {
  const questions = new Map<string, TokenQuestion>();
  const ask = (token: Omit<TokenQuestion, 'incoming'> | undefined, incoming: boolean): void => {
    const key = `${token?.kind}/${token?.address}`;
    if (token && !questions.has(key)) questions.set(key, { ...token, incoming });
  };
  for (const leg of scene.allLegs) {
    ask(tokenOf(scene, leg), false);
    const auction = leg.payload.kind === 'jetton-transfer' && saleAt(scene, leg.payload.recipient ?? '');
    if (auction && auction.kind === 'auction') ask({ kind: 'nft', address: auction.nft }, false);
  }
  const leaving = bottomLineOf(scene).gives.filter(({ as }) => as === 'unannounced');
  const arriving = runsOf(scene).flatMap(({ effects }) => effects.received);
  for (const { asset } of leaving) ask(tokenAt(asset), false);
  for (const movement of arriving) {
    if (!isDisproved(movement, scene.evidence, scene.wallet)) ask(tokenAt(movement.asset, movement.via), true);
  }
  return [...questions.values()];
}

/** Masters whose name and decimals the review shows. */
export function mastersToName(scene: Scene): RawAddress[] {
  const minting = scene.allLegs.map(({ payload, to }) => (payload.kind === 'jetton-mint' ? to : undefined));
  const vouching = Object.keys(scene.evidence.jettonWallets).map((wallet) => vouchingMaster(scene, wallet));
  return present([...vouching, ...minting]);
}

export function recipientsToScreen(scene: Scene): RawAddress[] {
  return present(
    scene.allLegs.flatMap((leg) =>
      present([recipientOf(leg), tradeOf(scene, leg)?.order.recipient]).filter((to) => isStranger(scene, leg, to)),
    ),
  );
}

/** The stranger to whom this message takes the coin or a jetton without a word. */
export function uncommentedRecipient(scene: Scene, leg: Leg): RawAddress | undefined {
  const instruction = instructionOf(leg);
  // A service cannot read an encrypted comment, which is then as good as none.
  const isBlank =
    instruction.kind === 'empty' ||
    instruction.kind === 'encrypted-comment' ||
    (instruction.kind === 'comment' && instruction.text.trim() === '');
  const recipient = recipientOf(leg);
  const isDeposit = isBlank && leg.payload.kind !== 'nft-transfer' && !scene.deployments.has(recipient ?? leg.to);
  return isDeposit && recipient && isStranger(scene, leg, recipient) ? recipient : undefined;
}

function isMemoWorthAsking({ evidence }: Scene, leg: Leg, recipient: RawAddress): boolean {
  const label = evidence.labels[recipient];
  return !label || !!label.name || !(leg.payload.kind === 'jetton-transfer' || evidence.sparesTonapi);
}

/**
 * Services that need a comment are ones that tonapi names, so a jetton's nameless recipient costs no request. Nor does
 * the coin's, without a key.
 */
export function memosToCheck(scene: Scene): RawAddress[] {
  return present(
    scene.allLegs.map((leg) => {
      const recipient = uncommentedRecipient(scene, leg);
      return recipient && isMemoWorthAsking(scene, leg, recipient) ? recipient : undefined;
    }),
  );
}

/** Nameless recipients of the coin that a key would have had asked about. */
export function memosSpared(scene: Scene): RawAddress[] {
  return present(
    scene.allLegs.map((leg) => {
      const recipient = leg.payload.kind === 'jetton-transfer' ? undefined : uncommentedRecipient(scene, leg);
      return recipient && !isMemoWorthAsking(scene, leg, recipient) ? recipient : undefined;
    }),
  );
}
