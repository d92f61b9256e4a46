import {
  beginCell,
  type Cell,
  external,
  internal,
  type MessageRelaxed,
  SendMode,
  storeMessage,
  storeMessageRelaxed,
} from '@ton/core';
import type { AccountState } from '../chain';
import { LoupeError, msg } from '../i18n';
import { distinctCells, MESSAGE_LIMITS, type RawAddress, readStateInit, toAddress, toCell } from '../ton';
import { keyOf, seqnoOf, walletInit } from './account-contract';
import type { Sign } from './contracts';
import type { OutgoingMessage, TransferIntent } from './intent';
import { checkCan, signerOf } from './signers';

/** For previews: the message has its real shape and size, and no chain will take it. */
export const blankSigner: Sign = async () => Buffer.alloc(64);

/** What the chain adds to an intent. */
export interface TransferContext {
  seqno: number;
  deployed: boolean;
  /** Those of the `if-active` destinations that are active. */
  active: ReadonlySet<RawAddress>;
  validUntil: number;
}

/** The accounts whose state `transferContext` needs, the wallet first. */
export function accountsForTransfer({ account, messages }: TransferIntent): RawAddress[] {
  const undecided = messages.filter(({ bounce }) => bounce === 'if-active').map(({ to }) => to);
  return [...new Set([account.address, ...undecided])];
}

export function transferContext(
  { account }: TransferIntent,
  states: AccountState[],
  validUntil: number,
): TransferContext {
  const wallet = states.find(({ address }) => address === account.address);
  if (!wallet) throw new LoupeError('wallet-state', msg('wallet.noWalletData'));
  return {
    seqno: seqnoOf(account, wallet),
    deployed: wallet.status === 'active',
    active: new Set(states.filter(({ status }) => status === 'active').map(({ address }) => address)),
    validUntil,
  };
}

/** The one builder behind previews and signatures: an external message or, for `relay`, a relaxed internal one. */
export async function buildTransfer(intent: TransferIntent, context: TransferContext, sign: Sign): Promise<Cell> {
  const { account } = intent;
  const body = await signedBody(intent, context, sign);
  const init = context.deployed ? undefined : walletInit(keyOf(account), account.network);
  const envelope = { to: toAddress(account.address), init, body };
  const store =
    intent.delivery === 'relay'
      ? storeMessageRelaxed(internal({ ...envelope, value: 0n, bounce: false }))
      : storeMessage(external(envelope));
  return beginCell().store(store).endCell();
}

function signedBody(intent: TransferIntent, context: TransferContext, sign: Sign): Promise<Cell> {
  const { account, messages, removeSpender } = intent;
  const relayed = intent.delivery === 'relay';
  if (relayed) checkCan(account, 'relaying');
  if (removeSpender) checkCan(account, 'spenderRemoval');
  const carriesAll = messages.some(({ wholeBalance }) => wholeBalance);
  const terms = {
    seqno: context.seqno,
    timeout: context.validUntil,
    sendMode:
      SendMode.IGNORE_ERRORS | (carriesAll ? SendMode.CARRY_ALL_REMAINING_BALANCE : SendMode.PAY_GAS_SEPARATELY),
    messages: messages.map((message) => relaxedMessage(message, context.active)),
    relayed,
    spender: removeSpender ? toAddress(removeSpender) : undefined,
  };
  return signerOf(account).request(terms, sign);
}

export function relaxedMessage(message: OutgoingMessage, active: TransferContext['active']): MessageRelaxed {
  return internal({
    to: toAddress(message.to),
    value: message.wholeBalance ? 0n : message.amount,
    bounce: message.bounce === 'if-active' ? active.has(message.to) : message.bounce,
    extracurrency: message.extraCurrencies,
    body: message.body ? toCell(message.body) : undefined,
    init: message.stateInit ? readStateInit(toCell(message.stateInit)) : undefined,
  });
}

/** Throws if the network could not carry the transfer, whatever state the wallet is in. */
export async function checkSendable(intent: TransferIntent): Promise<void> {
  const context = { seqno: 0, deployed: false, active: new Set<RawAddress>(), validUntil: 1 };
  const message = await buildTransfer(intent, context, blankSigner);
  // A node turns away a message that reaches the limit.
  if (message.depth() >= MESSAGE_LIMITS.depth)
    throw new LoupeError('too-deep', msg('wallet.tooDeep', { depth: MESSAGE_LIMITS.depth - 1 }));
  if (message.toBoc().length > MESSAGE_LIMITS.bytes || distinctCells(message).length > MESSAGE_LIMITS.cells) {
    throw new LoupeError('too-large', msg('wallet.tooLarge', { bytes: MESSAGE_LIMITS.bytes }));
  }
}
