import type { Deployment } from '../../payloads';
import type { Movement } from '../../preview';
import type { KnownContract } from '../../registry';
import type { Network, RawAddress } from '../../ton';
import type { TransferIntent } from '../../wallet';
import { type Evidence, leadingPreview, type Run, runOf } from './evidence';
import type { Knowledge } from './knowledge';
import { type DecodedMessage, decodeMessages, deploysItsDestination, identify, withWrapped } from './messages';

/** A transfer with all that is known about it, indexed so that every rule stays linear in its messages. */
export interface TransferFacts {
  intent: TransferIntent;
  network: Network;
  wallet: RawAddress;
  knowledge: Knowledge;
  evidence: Evidence;
  /** The request's own messages. */
  messages: DecodedMessage[];
  /** Those, and every message wrapped in them. */
  allMessages: DecodedMessage[];
  ownNames: Map<RawAddress, string>;
  contactNames: Map<RawAddress, string>;
  /** Contracts that this request creates. */
  deployments: Map<RawAddress, Deployment>;
  /** The preview that is shown, if it ran. */
  run?: Run;
  /** What it brings back, by message. */
  received: Movement[][];
}

export function transferFacts(intent: TransferIntent, knowledge: Knowledge, evidence: Evidence): TransferFacts {
  const messages = decodeMessages(intent, evidence);
  const allMessages = withWrapped(messages);
  const run = runOf(leadingPreview(evidence));
  const received = messages.map((): Movement[] => []);
  for (const movement of run?.effects.received ?? []) {
    if (!isDisproved(movement, evidence, intent.account.address)) received[movement.messageIndex]?.push(movement);
  }
  return {
    intent,
    network: intent.account.network,
    wallet: intent.account.address,
    knowledge,
    evidence,
    messages,
    allMessages,
    ownNames: new Map([...knowledge.ownAccounts, intent.account].map(({ address, name }) => [address, name])),
    contactNames: new Map(knowledge.contacts.map(({ address, name }) => [address, name])),
    deployments: deploymentsOf(allMessages, evidence),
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
function deploymentsOf(messages: DecodedMessage[], { accounts }: Evidence): Map<RawAddress, Deployment> {
  const deploying = messages.filter(
    (message) => deploysItsDestination(message) && accounts[message.to]?.status !== 'active',
  );
  return new Map(deploying.flatMap(({ to, deploys }) => (deploys ? [[to, deploys] as const] : [])));
}

/** Neither one of the user's accounts nor the contract that sends this message for them. */
export function isStranger(facts: TransferFacts, message: DecodedMessage, address: RawAddress): boolean {
  return address !== message.from && !facts.ownNames.has(address);
}

export function contractAt(facts: TransferFacts, address: RawAddress): KnownContract | undefined {
  return identify(address, facts.network, facts.evidence) ?? facts.deployments.get(address)?.contract;
}

/** Known not to be deployed, now or by this request. */
export function isVacant(facts: TransferFacts, address: RawAddress): boolean {
  const status = facts.evidence.accounts[address]?.status;
  return status !== undefined && status !== 'active' && !facts.deployments.has(address);
}

/** The message of a gasless transfer that pays the relayer. */
export function isRelayerFee({ intent, messages }: TransferFacts, message: DecodedMessage): boolean {
  return intent.gasless !== undefined && message === messages.at(-1);
}

/** An account that runs no orders: it only keeps what it is sent. */
export function isPlainWallet(facts: TransferFacts, address: RawAddress): boolean {
  return isVacant(facts, address) || (contractAt(facts, address)?.role ?? facts.evidence.roles[address]) === 'wallet';
}

/** By its messages, which the facts keep when they are spread into a rule's subject. */
export function oncePerTransfer<Result>(compute: (facts: TransferFacts) => Result): (facts: TransferFacts) => Result {
  const results = new WeakMap<DecodedMessage[], Result>();
  return (facts) => {
    const result = results.get(facts.messages) ?? compute(facts);
    results.set(facts.messages, result);
    return result;
  };
}
