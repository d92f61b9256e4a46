import type { Payload } from '../payloads';
import type { RawAddress } from '../ton';
import { instructionOf, isTokenTransfer, type Leg, recipientOf, roleOf } from './legs';
import { claimedToken } from './outflows';
import { contractAt, isStranger, isVacant, type Scene } from './scene';
import { listingOf, saleAt, tradeOf } from './trades';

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
  const involved = (leg: Leg) => [leg.to, recipientOf(leg), ...(tradeOf(scene, leg)?.detours ?? [])];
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

/** Contracts that get an instruction whose meaning Loupe does not know. */
export function contractsToWatch(scene: Scene): RawAddress[] {
  const called = scene.allLegs.filter(({ payload }) => ['unknown', 'call', 'comment'].includes(payload.kind));
  return present(called.map(({ to }) => to)).filter(
    (address) =>
      scene.evidence.accounts[address]?.status === 'active' &&
      roleOf(address, scene.network, scene.evidence) !== 'wallet',
  );
}

function tokenOf(scene: Scene, leg: Leg): Omit<TokenQuestion, 'incoming'> | undefined {
  const { payload, to } = leg;
  if (isVacant(scene, to)) return undefined;
  if (payload.kind === 'jetton-transfer' || payload.kind === 'jetton-burn') return { kind: 'jetton', address: to };
  if (/^(nft-transfer|nft-static-data|sbt-|dns-)/.test(payload.kind)) return { kind: 'nft', address: to };
  const sale = payload.kind.startsWith('sale-') ? saleAt(scene, to) : undefined;
  return sale && { kind: 'nft', address: sale.nft };
}

export function tokensToVerify(scene: Scene): TokenQuestion[] {
  const questions = new Map<string, TokenQuestion>();
  const ask = (token: Omit<TokenQuestion, 'incoming'> | undefined, incoming: boolean): void => {
    const key = `${token?.kind}/${token?.address}`;
    if (token && !questions.has(key)) questions.set(key, { ...token, incoming });
  };
  for (const leg of scene.allLegs) ask(tokenOf(scene, leg), false);
  const moves = [...(scene.run?.effects.sent ?? []), ...scene.received.flat()];
  const sentCount = scene.run?.effects.sent.length ?? 0;
  for (const [at, { asset, via }] of moves.entries()) {
    if (asset.kind === 'jetton') ask({ kind: 'jetton', address: asset.wallet, via }, at >= sentCount);
    if (asset.kind === 'nft') ask({ kind: 'nft', address: asset.address, via }, at >= sentCount);
  }
  return [...questions.values()];
}

/** Masters whose name and decimals the review shows. */
export function mastersToName(scene: Scene): RawAddress[] {
  const minting = scene.allLegs.map(({ payload, to }) => (payload.kind === 'jetton-mint' ? to : undefined));
  const vouching = Object.values(scene.evidence.jettonWallets).map(({ verdict, data }) =>
    verdict === 'verified' ? data?.master : undefined,
  );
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
  const isBlank = instruction.kind === 'empty' || (instruction.kind === 'comment' && instruction.text.trim() === '');
  const recipient = recipientOf(leg);
  const isDeposit = isBlank && leg.payload.kind !== 'nft-transfer' && !scene.deployments.has(recipient ?? leg.to);
  return isDeposit && recipient && isStranger(scene, leg, recipient) ? recipient : undefined;
}

/** Services that need a comment are ones that tonapi names, so a jetton's nameless recipient costs no request. */
export function memosToCheck(scene: Scene): RawAddress[] {
  return present(
    scene.allLegs.map((leg) => {
      const recipient = uncommentedRecipient(scene, leg);
      const label = recipient ? scene.evidence.labels[recipient] : undefined;
      return leg.payload.kind === 'jetton-transfer' && label && !label.name ? undefined : recipient;
    }),
  );
}
