import {
  contractWith,
  type Deployment,
  type MultisigOrder,
  type Payload,
  type PayloadOf,
  readDeployment,
  traitsOf,
} from '../../payloads';
import { type ContractRole, type KnownContract, knownAddress } from '../../registry';
import { type Network, type RawAddress, toCell, ZERO_ADDRESS } from '../../ton';
import type { OutgoingMessage, TransferIntent } from '../../wallet';
import { actionsOf, payloadOf } from './decoding';
import { type Evidence, noEvidence } from './evidence';
import { genuineOrder } from './multisig';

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
  /** Only of a wrapped message, whose extra currencies are not read. */
  hasExtraCurrencies?: boolean;
  /** The multisig's order that it goes to. The payload is then that order's actions. */
  approves?: MultisigOrder;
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
export function isMereNote(payload: Payload): boolean {
  return traitsOf(payload).purpose === 'note';
}

/** By address, factory or code hash, so a fact. */
export function identify(address: RawAddress, network: Network, evidence: Evidence): KnownContract | undefined {
  const { codeHash, contract, sale } = evidence.accounts[address] ?? {};
  return (
    knownAddress(address, network) ??
    evidence.vouched[address] ??
    contract ??
    (codeHash ? contractWith(codeHash, sale) : undefined)
  );
}

export function roleOf(address: RawAddress, network: Network, evidence: Evidence): ContractRole | undefined {
  return evidence.roles[address] ?? identify(address, network, evidence)?.role;
}

export function deploysItsDestination({ deploys, to }: Pick<DecodedMessage, 'deploys' | 'to'>): boolean {
  const free = deploys?.prefixBits ?? 0;
  if (!deploys || free > MAX_PREFIX_BITS) return false;
  return BigInt.asUintN(256 - free, BigInt(`0x${to.slice(-64)}`) ^ BigInt(`0x${deploys.hash}`)) === 0n;
}

function bounces({ bounce, to }: OutgoingMessage, { accounts }: Evidence): boolean {
  return bounce === 'if-active' ? accounts[to]?.status === 'active' : bounce;
}

export function decodeMessages({ account, messages }: TransferIntent, evidence: Evidence): DecodedMessage[] {
  const newRoles = new Map<RawAddress, ContractRole | undefined>();
  const opened = new Set<RawAddress>();

  /** Whatever is said to a multisig's order may approve it, so the message stands for that order. An order runs once. */
  function withContents(message: Omit<DecodedMessage, 'wrapped'>): DecodedMessage {
    const { to, index } = message;
    const order = genuineOrder(evidence, to);
    if (!order) return { ...message, wrapped: wrappedIn(message.payload, to, index) };
    if (opened.has(to)) return { ...message, approves: order, wrapped: [] };
    opened.add(to);
    const payload = actionsOf(order, evidence);
    return { ...message, approves: order, payload, wrapped: wrappedIn(payload, order.multisig, index) };
  }

  function wrappedIn(payload: Payload, from: RawAddress, index: number): DecodedMessage[] {
    if (payload.kind !== 'wrapped') return [];
    return payload.messages.flatMap(({ to, mode, ...message }) =>
      to ? withContents({ ...message, index, from, to, wholeBalance: (mode & CARRY_WHOLE_BALANCE) !== 0 }) : [],
    );
  }

  return messages.map((outgoing, index) => {
    const { to, body, amount } = outgoing;
    const deploys = deploymentOf(outgoing);
    const isNew = deploysItsDestination({ deploys, to }) && evidence.accounts[to]?.status !== 'active';
    if (isNew) newRoles.set(to, deploys?.contract?.role);
    // With no body, a message that creates a sale only creates it.
    const role = roleOf(to, account.network, evidence) ?? (body ? newRoles.get(to) : undefined);
    return withContents({
      index,
      outgoing,
      from: account.address,
      to,
      amount,
      wholeBalance: outgoing.wholeBalance === true,
      bounce: bounces(outgoing, evidence),
      deploys,
      payload: payloadOf(outgoing, role, evidence),
    });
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
  const messages = decodeMessages(intent, noEvidence());
  // An order that the user wrote names their own payees.
  return [
    ...new Set((intent.holder ? withWrapped(messages) : messages).flatMap((message) => recipientOf(message) ?? [])),
  ];
}

/** Its coins only pay for gas, if it is what it claims to be. */
export function needsOnlyGas({ payload, approves }: DecodedMessage): boolean {
  return approves !== undefined || traitsOf(payload).purpose === 'gas-only';
}

/** To an address that nobody has a key for, which is how an NFT is burnt. */
export function isToNobody(message: DecodedMessage): boolean {
  const recipient = recipientOf(message);
  return recipient ? recipient.slice(-64) === ZERO_ADDRESS.slice(-64) : isTokenTransfer(message.payload);
}
