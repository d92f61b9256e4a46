import { contractWith, type Deployment, type Payload, type PayloadOf, readDeployment } from '../../payloads';
import { type ContractRole, type KnownContract, knownAddress } from '../../registry';
import { type Network, type RawAddress, toCell } from '../../ton';
import type { OutgoingMessage, TransferIntent } from '../../wallet';
import { payloadOf } from './decoding';
import { type Evidence, noEvidence } from './evidence';

/** One message of the request, or one that it tells another contract to send. */
export interface DecodedMessage {
  /** Of the request's message that it is, or is wrapped in. */
  index: number;
  /** Absent for a wrapped message. */
  outgoing?: OutgoingMessage;
  from: RawAddress;
  to: RawAddress;
  amount: bigint;
  wholeBalance: boolean;
  bounce: boolean;
  deploys?: Deployment;
  payload: Payload;
  wrapped: DecodedMessage[];
}

export type TokenTransfer = PayloadOf<'jetton-transfer' | 'nft-transfer'>;

const CARRY_WHOLE_BALANCE = 128;
// The network deploys nothing with a longer `fixed_prefix_length`.
const MAX_PREFIX_BITS = 8;

// A review is built again as each fact arrives, and its messages never change.
const deployments = new WeakMap<OutgoingMessage, Deployment>();

function deploymentOf(message: OutgoingMessage): Deployment | undefined {
  if (!message.stateInit) return undefined;
  const deployment = deployments.get(message) ?? readDeployment(toCell(message.stateInit));
  deployments.set(message, deployment);
  return deployment;
}

export function isTokenTransfer(payload: Payload): payload is TokenTransfer {
  return payload.kind === 'jetton-transfer' || payload.kind === 'nft-transfer';
}

/** It orders nothing: it is empty, or a comment of any kind. */
export function isMereNote({ kind }: Payload): boolean {
  return /^(empty|.*comment)$/.test(kind);
}

/** By address, factory or code hash, so a fact. */
export function identify(address: RawAddress, network: Network, evidence: Evidence): KnownContract | undefined {
  const { codeHash, contract, sale } = evidence.accounts[address] ?? {};
  return knownAddress(address, network) ?? contract ?? (codeHash ? contractWith(codeHash, sale) : undefined);
}

export function roleOf(address: RawAddress, network: Network, evidence: Evidence): ContractRole | undefined {
  return evidence.roles[address] ?? identify(address, network, evidence)?.role;
}

export function deploysItsDestination({ deploys, to }: Pick<DecodedMessage, 'deploys' | 'to'>): boolean {
  const free = deploys?.prefixBits ?? 0;
  if (!deploys || free > MAX_PREFIX_BITS) return false;
  return BigInt.asUintN(256 - free, BigInt(`0x${to.slice(-64)}`) ^ BigInt(`0x${deploys.hash}`)) === 0n;
}

export function decodeMessages({ account, messages }: TransferIntent, evidence: Evidence): DecodedMessage[] {
  const newRoles = new Map<RawAddress, ContractRole | undefined>();
  return messages.map((message, index) => {
    const { to, body } = message;
    const deploys = deploymentOf(message);
    const isNew = deploysItsDestination({ deploys, to }) && evidence.accounts[to]?.status !== 'active';
    if (isNew) newRoles.set(to, deploys?.contract?.role);
    // With no body, a message that creates a sale only creates it.
    const role = roleOf(to, account.network, evidence) ?? (body ? newRoles.get(to) : undefined);
    const payload = payloadOf(message, role, evidence);
    return {
      index,
      outgoing: message,
      from: account.address,
      to,
      amount: message.amount,
      wholeBalance: message.wholeBalance === true,
      bounce: message.bounce === true,
      deploys,
      payload,
      wrapped: wrappedMessages(payload, to, index),
    };
  });
}

function wrappedMessages(payload: Payload, from: RawAddress, index: number): DecodedMessage[] {
  if (payload.kind !== 'wrapped') return [];
  return payload.messages.flatMap(({ to, amount, mode, bounce, deploys, payload: inner }) => {
    if (!to) return [];
    const wholeBalance = (mode & CARRY_WHOLE_BALANCE) !== 0;
    return [
      {
        index,
        from,
        to,
        amount,
        wholeBalance,
        bounce,
        deploys,
        payload: inner,
        wrapped: wrappedMessages(inner, to, index),
      },
    ];
  });
}

export function withWrapped(messages: DecodedMessage[]): DecodedMessage[] {
  return messages.flatMap((message) => [message, ...withWrapped(message.wrapped)]);
}

/** The new owner inside the payload, where there is one, and not the contract that is called. */
export function recipientOf({ payload, to }: DecodedMessage): RawAddress | undefined {
  if (isTokenTransfer(payload) || payload.kind === 'jetton-mint') return payload.recipient;
  return payload.kind === 'jetton-burn' || payload.kind === 'sbt-destroy' ? undefined : to;
}

/** What the recipient is told: a transfer's forward payload, or the body itself. */
export function instructionOf({ payload }: DecodedMessage): Payload {
  return isTokenTransfer(payload) || payload.kind === 'proxy-transfer' ? payload.forward : payload;
}

/** The words that go to the recipient, unless they are a command that the user's own contract file explains. */
export function commentOf(message: DecodedMessage): string | undefined {
  const instruction = instructionOf(message);
  return instruction.kind === 'comment' && !instruction.readWith ? instruction.text : undefined;
}

/** Whom the user has sent to, once this transfer is approved. */
export function recipientsOf(intent: TransferIntent): RawAddress[] {
  return [...new Set(decodeMessages(intent, noEvidence()).flatMap((message) => recipientOf(message) ?? []))];
}
