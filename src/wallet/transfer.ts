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
import { WalletContractV4 } from '@ton/ton/dist/wallets/WalletContractV4.js';
import { WalletContractV5R1 } from '@ton/ton/dist/wallets/WalletContractV5R1.js';
import type { AccountState } from '../chain';
import { LoupeError, msg } from '../i18n';
import { distinctCells, MESSAGE_LIMITS, type RawAddress, readStateInit, toAddress, toCell } from '../ton';
import { isLedger } from './account';
import { keyOf, seqnoOf, type WalletContract, walletContract } from './contract';
import type { OutgoingMessage, TransferIntent } from './intent';
import { ledgerOrder } from './ledger-order';

/** Signs the 32-byte hash of `order`. A Ledger needs the order itself, since it signs no bare hash. */
export type Signer = (hash: Buffer, order: Cell) => Promise<Buffer>;

/** For previews: the message has its real shape and size, and no chain will take it. */
export const blankSigner: Signer = async () => Buffer.alloc(64);

/** What the chain adds to an intent. */
export interface TransferContext {
  seqno: number;
  deployed: boolean;
  /** Those of the `if-active` destinations that are active. */
  active: ReadonlySet<RawAddress>;
  validUntil: number;
}

// A v4 wallet tells the plugin that it was removed, and this pays for that message.
const PLUGIN_NOTICE_VALUE = 10_000_000n;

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
export async function buildTransfer(intent: TransferIntent, context: TransferContext, sign: Signer): Promise<Cell> {
  const contract = walletContract(keyOf(intent.account), intent.account.network);
  const body = await signedBody(contract, intent, context, sign);
  const envelope = { to: contract.address, init: context.deployed ? undefined : contract.init, body };
  const store =
    intent.delivery === 'relay'
      ? storeMessageRelaxed(internal({ ...envelope, value: 0n, bounce: false }))
      : storeMessage(external(envelope));
  return beginCell().store(store).endCell();
}

async function signedBody(
  contract: WalletContract,
  intent: TransferIntent,
  context: TransferContext,
  sign: Signer,
): Promise<Cell> {
  const signing = {
    seqno: context.seqno,
    timeout: context.validUntil,
    signer: (cell: Cell) => sign(cell.hash(), cell),
  };
  const messages = intent.messages.map((message) => relaxed(message, context));
  const sendMode =
    SendMode.IGNORE_ERRORS |
    (intent.messages.some(({ wholeBalance }) => wholeBalance)
      ? SendMode.CARRY_ALL_REMAINING_BALANCE
      : SendMode.PAY_GAS_SEPARATELY);
  const spender = intent.removeSpender ? toAddress(intent.removeSpender) : undefined;

  if (contract instanceof WalletContractV5R1) {
    const authType = intent.delivery === 'relay' ? 'internal' : 'external';
    return spender
      ? contract.createRequest({ ...signing, actions: [{ type: 'removeExtension', address: spender }] })
      : contract.createTransfer({ ...signing, authType, sendMode, messages });
  }
  if (intent.delivery === 'relay') throw new LoupeError('wallet-version', msg('wallet.needsV5'));
  if (isLedger(intent.account)) {
    if (spender) throw new LoupeError('ledger-limit', msg('ledger.noPluginRemoval'));
    const order = ledgerOrder({ ...signing, sendMode, messages });
    return beginCell()
      .storeBuffer(await signing.signer(order))
      .storeSlice(order.beginParse())
      .endCell();
  }
  if (contract instanceof WalletContractV4) {
    return spender
      ? contract.createRequest({
          ...signing,
          action: { type: 'removePlugin', address: spender, forwardAmount: PLUGIN_NOTICE_VALUE },
        })
      : contract.createTransfer({ ...signing, sendMode, messages });
  }
  if (spender) throw new LoupeError('wallet-version', msg('wallet.noSpenders'));
  return contract.createTransfer({ ...signing, sendMode, messages });
}

function relaxed(message: OutgoingMessage, { active }: TransferContext): MessageRelaxed {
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
