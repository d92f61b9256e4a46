import { beginCell, type Cell, Dictionary, SendMode, storeMessageRelaxed } from '@ton/core';
import type { Chain } from '../chain';
import { LoupeError, msg } from '../i18n';
import { MULTISIG_APPROVE, whyDead } from '../payloads/multisig';
import { parseAddress, type RawAddress, toBoc } from '../ton';
import {
  type Account,
  callMessage,
  commentBody,
  MOST_MESSAGES,
  type OutgoingMessage,
  relaxedMessage,
  signerOf,
} from '../wallet';
import { loadMultisig, type Member, type Multisig, membersAmong } from './multisig';
import { orderIn } from './orders';

/** How long signers have to approve an order that Loupe makes. */
export const ORDER_DAYS = 7;

const NEW_ORDER = 0xf718510f;
const SEND_MESSAGE = 0xf1381e5b;
/** Stands for whichever number is next when the order arrives. */
const NEXT_SEQNO = 2n ** 256n - 1n;

/** What is left of it comes back. */
const APPROVAL_GAS = 50_000_000n;
/** An order brings twice the contract's estimate, which leaves out the actions, and one or two of these. The multisig keeps the rest. */
const ORDER_MARGIN = 10_000_000n;
/** A service gives the estimate, and the largest order costs less. */
const MOST_ORDER_COST = 2_000_000_000n;

export interface MultisigRequest {
  holder: Account;
  /** The user's accounts, among which one has to act for it. */
  accounts: Account[];
  /** By default the first that can, and can pay. */
  signerId?: string;
}

/** What one of the user's wallets has to send. */
export interface MemberCall {
  account: Account;
  message: OutgoingMessage;
}

type Reader = Pick<Chain, 'accountStates' | 'runGetMethod' | 'now'>;

async function chosen(chain: Reader, members: Member[], cost: bigint, signerId?: string): Promise<Member> {
  const able = members.filter(({ account }) => (signerId ?? account.id) === account.id);
  const states = able.length > 1 ? await chain.accountStates(able.map(({ account }) => account.address)) : [];
  const member = able.find((_, at) => (states[at]?.balance ?? 0n) > cost) ?? able[0];
  if (!member) throw new LoupeError('no-member', msg('multisig.noMember'));
  return member;
}

async function actionsOf(chain: Reader, messages: OutgoingMessage[]): Promise<Cell> {
  if (messages.length === 0 || messages.length > MOST_MESSAGES)
    throw new LoupeError('order-size', msg('multisig.orderSize', { max: MOST_MESSAGES }));
  const undecided = await chain.accountStates(messages.flatMap(({ bounce, to }) => (bounce === 'if-active' ? to : [])));
  const active = new Set(undecided.flatMap(({ status, address }) => (status === 'active' ? address : [])));
  const actions = Dictionary.empty(Dictionary.Keys.Uint(8), Dictionary.Values.Cell());
  for (const [at, message] of messages.entries()) {
    // Days may pass before it runs, so it names an amount and never "everything". One that fails stops them all.
    const sent = beginCell().store(
      storeMessageRelaxed(relaxedMessage({ ...message, wholeBalance: undefined }, active)),
    );
    const action = beginCell().storeUint(SEND_MESSAGE, 32).storeUint(SendMode.PAY_GAS_SEPARATELY, 8).storeRef(sent);
    actions.set(at, action.endCell());
  }
  return beginCell().storeDictDirect(actions).endCell();
}

async function costOf(chain: Reader, { address }: Multisig, actions: Cell, expiresAt: number): Promise<bigint> {
  const { exitCode, stack } = await chain.runGetMethod(address, 'get_order_estimate', [
    { type: 'cell', boc: toBoc(actions) },
    { type: 'int', value: BigInt(expiresAt) },
  ]);
  const [estimate] = stack;
  if (exitCode !== 0 || estimate?.type !== 'int' || estimate.value < 0n || estimate.value > MOST_ORDER_COST)
    throw new LoupeError('order-cost', msg('multisig.noEstimate'));
  return ((2n * estimate.value) / ORDER_MARGIN + 2n) * ORDER_MARGIN;
}

function isForTestnet({ givenAddress, givenRecipient = givenAddress }: OutgoingMessage): boolean {
  return parseAddress(givenRecipient).flags?.testOnly === true;
}

/** Where any unused number will do, the time keeps orders in turn, and chance keeps two people's apart. */
function freeSeqno(now: number): bigint {
  const [chance = 0] = crypto.getRandomValues(new Uint16Array(1));
  return BigInt(now) * 100_000n + BigInt(chance);
}

/** An order for the multisig to send `messages`. With `deadline`, it cannot run later than that. */
export async function newOrder(
  chain: Reader,
  { holder, accounts, signerId }: MultisigRequest,
  messages: OutgoingMessage[],
  deadline = Number.POSITIVE_INFINITY,
): Promise<MemberCall> {
  // An order keeps no address as it was written, so its review could not tell.
  if (holder.network === 'mainnet' && messages.some(isForTestnet))
    throw new LoupeError('address-network', msg('ui.forms.testnetAddress'));
  const [multisig, actions] = await Promise.all([loadMultisig(chain, holder.address), actionsOf(chain, messages)]);
  const now = await chain.now();
  const expiresAt = Math.min(deadline, now + ORDER_DAYS * 86_400);
  if (expiresAt <= now) throw new LoupeError('expired', msg('wallet.expired'));
  const cost = await costOf(chain, multisig, actions, expiresAt);
  const { account, role, index } = await chosen(chain, membersAmong(multisig, holder, accounts), cost, signerId);
  const body = beginCell()
    .storeUint(NEW_ORDER, 32)
    .storeUint(0, 64)
    .storeUint(multisig.nextSeqno === undefined ? freeSeqno(now) : NEXT_SEQNO, 256)
    .storeBit(role === 'signer')
    .storeUint(index, 8)
    .storeUint(expiresAt, 48)
    .storeRef(actions);
  return { account, message: callMessage(holder.address, cost, body.endCell(), holder.network) };
}

export async function approval(
  chain: Reader,
  { holder, accounts, signerId }: MultisigRequest,
  address: RawAddress,
): Promise<MemberCall> {
  const [multisig, [state]] = await Promise.all([loadMultisig(chain, holder.address), chain.accountStates([address])]);
  const order = state && orderIn(state, multisig);
  if (!order) throw new LoupeError('no-order', msg('multisig.notItsOrder'));
  const dead = whyDead(order, multisig, await chain.now());
  if (dead) throw new LoupeError('order-dead', dead);
  const signers = membersAmong(multisig, holder, accounts).filter(
    ({ role, account }) => role === 'signer' && (signerId ?? account.id) === account.id,
  );
  const unsigned = signers.filter(({ account }) => !order.approvedBy.includes(account.address));
  if (unsigned.length === 0)
    throw new LoupeError('no-member', msg(signers.length > 0 ? 'review.order.signed' : 'review.order.notSigner'));
  const { account, index } = await chosen(chain, unsigned, APPROVAL_GAS);
  const body = signerOf(account).prefersComments
    ? commentBody('approve')
    : beginCell().storeUint(MULTISIG_APPROVE, 32).storeUint(0, 64).storeUint(index, 8).endCell();
  return { account, message: callMessage(address, APPROVAL_GAS, body, holder.network) };
}
