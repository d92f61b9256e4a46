import type { Payload } from '../../payloads';
import type { RawAddress } from '../../ton';
import { instructionOf, isTokenTransfer, type Leg, recipientOf } from './messages';
import { claimedToken } from './outflows';
import { destinationOf, listingOf } from './sales';
import { tradeOf } from './trades';
import { contractAt, isStranger, type Scene } from './transfer';
import { vouchingMaster } from './verification';

// What the rules need to know about a transfer. Whatever is asked here and left unanswered is reported as unchecked.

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
