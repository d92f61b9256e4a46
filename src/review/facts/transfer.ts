import type { Deployment } from '../../payloads';
import type { Movement } from '../../preview';
import type { KnownContract } from '../../registry';
import type { Network, RawAddress } from '../../ton';
import type { TransferIntent } from '../../wallet';
import { type Evidence, leadingPreview, type Run, runOf } from './evidence';
import type { Knowledge } from './knowledge';
import { deploysItsDestination, identify, type Leg, legsOf, withWrapped } from './messages';

/** A transfer with all that is known about it, indexed so that every rule stays linear in its messages. */
export interface Scene {
  intent: TransferIntent;
  network: Network;
  wallet: RawAddress;
  knowledge: Knowledge;
  evidence: Evidence;
  /** The request's own messages. */
  legs: Leg[];
  /** Those, and every message wrapped in them. */
  allLegs: Leg[];
  ownNames: Map<RawAddress, string>;
  contactNames: Map<RawAddress, string>;
  /** Contracts that this request creates. */
  deployments: Map<RawAddress, Deployment>;
  /** The preview that is shown, if it ran. */
  run?: Run;
  /** What it brings back, by message. */
  received: Movement[][];
}

export function sceneOf(intent: TransferIntent, knowledge: Knowledge, evidence: Evidence): Scene {
  const legs = legsOf(intent, evidence);
  const allLegs = withWrapped(legs);
  const run = runOf(leadingPreview(evidence));
  const received = legs.map((): Movement[] => []);
  for (const movement of run?.effects.received ?? []) {
    if (!isDisproved(movement, evidence, intent.account.address)) received[movement.messageIndex]?.push(movement);
  }
  return {
    intent,
    network: intent.account.network,
    wallet: intent.account.address,
    knowledge,
    evidence,
    legs,
    allLegs,
    ownNames: new Map([...knowledge.ownAccounts, intent.account].map(({ address, name }) => [address, name])),
    contactNames: new Map(knowledge.contacts.map(({ address, name }) => [address, name])),
    deployments: deploymentsOf(allLegs, evidence),
    run,
    received,
  };
}

/** What a trace only suggested, and the contract's own get-method then did not bear out. */
export function isDisproved({ asset, presumed }: Movement, evidence: Evidence, wallet: RawAddress): boolean {
  if (!presumed) return false;
  if (asset.kind === 'jetton') return evidence.jettonWallets[asset.wallet]?.verdict === 'failed';
  const claim = asset.kind === 'nft' ? evidence.nfts[asset.address] : undefined;
  return claim !== undefined && claim.data?.owner !== wallet;
}

// An account that is already active ignores a StateInit, and may have changed since.
function deploymentsOf(legs: Leg[], { accounts }: Evidence): Map<RawAddress, Deployment> {
  const deploying = legs.filter((leg) => deploysItsDestination(leg) && accounts[leg.to]?.status !== 'active');
  return new Map(deploying.flatMap(({ to, deploys }) => (deploys ? [[to, deploys] as const] : [])));
}

/** Neither one of the user's accounts nor the contract that sends this message for them. */
export function isStranger(scene: Scene, leg: Leg, address: RawAddress): boolean {
  return address !== leg.from && !scene.ownNames.has(address);
}

export function contractAt(scene: Scene, address: RawAddress): KnownContract | undefined {
  return identify(address, scene.network, scene.evidence) ?? scene.deployments.get(address)?.contract;
}

/** Known not to be deployed, now or by this request. */
export function isVacant(scene: Scene, address: RawAddress): boolean {
  const status = scene.evidence.accounts[address]?.status;
  return status !== undefined && status !== 'active' && !scene.deployments.has(address);
}

export function sum(amounts: bigint[]): bigint {
  return amounts.reduce((total, amount) => total + amount, 0n);
}

export function coinsIn(movements: Movement[] = []): bigint {
  return sum(movements.map(({ asset, amount }) => (asset.kind === 'coin' ? amount : 0n)));
}

/** The message of a gasless transfer that pays the relayer. */
export function isRelayerFee({ intent, legs }: Scene, leg: Leg): boolean {
  return intent.gasless !== undefined && leg === legs.at(-1);
}
