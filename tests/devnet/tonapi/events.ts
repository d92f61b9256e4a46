import type { Address } from '@ton/core';
import type { BlockchainTransaction } from '@ton/sandbox';
import type { Chain } from '../chain/chain';
import { accountOf, flatten, internalInfo, messageHash, normalizedHash } from '../chain/transactions';
import { type Action, actionsOf } from './actions';
import { accountAddress } from './objects';

/** A trace with the chain it ran on, which for a pending one is a fork. */
export interface Run {
  chain: Chain;
  root: BlockchainTransaction;
  pending?: boolean;
}

const sum = (amounts: bigint[]) => amounts.reduce((total, amount) => total + amount, 0n);

function actionJson({ chain, pending }: Run, { type, ok, details, description, value, parties, transactions }: Action) {
  return {
    type,
    // tonapi calls every action of an unfinished event successful.
    status: ok || pending ? 'ok' : 'failed',
    [type]: details,
    simple_preview: {
      name: type.replace(/\B[A-Z]/g, ' $&'),
      description,
      value,
      accounts: parties.map((party) => accountAddress(chain, party)),
    },
    base_transactions: transactions.map((transaction) => transaction.hash().toString('hex')),
  };
}

function flowOf(root: BlockchainTransaction, account: Address) {
  const own = flatten(root).filter((transaction) => accountOf(transaction).equals(account));
  const sent = own.flatMap((transaction) =>
    transaction.outMessages.values().flatMap((each) => internalInfo(each) ?? []),
  );
  const received = sum(own.map((transaction) => internalInfo(transaction.inMessage)?.value.coins ?? 0n));
  const fees = sum(own.map((transaction) => transaction.totalFees.coins)) + sum(sent.map((info) => info.forwardFee));
  return { fees, change: received - sum(sent.map((info) => info.value.coins)) - fees };
}

function commonFields({ chain: { registry }, root, pending = false }: Run, actions: Action[]) {
  const initiator = internalInfo(root.inMessage)?.src ?? accountOf(root);
  return {
    event_id: (pending ? normalizedHash(root.inMessage!) : root.hash()).toString('hex'),
    // The plain hash, as in tonapi's source, though its schema says normalized.
    ext_msg_hash: internalInfo(root.inMessage) ? undefined : messageHash(root.inMessage!).toString('hex'),
    timestamp: root.now,
    lt: root.lt,
    is_scam: actions.length > 0 && registry.labelOf(initiator).scam === true,
    in_progress: pending,
    progress: pending ? 0 : 1,
  };
}

export async function eventJson(run: Run) {
  const actions = await actionsOf(run.chain, run.root);
  const accounts = new Map(flatten(run.root).map((each) => [accountOf(each).toRawString(), accountOf(each)]));
  return {
    ...commonFields(run, actions),
    actions: actions.map((action) => actionJson(run, action)),
    value_flow: [...accounts.values()].map((account) => {
      const { change, fees } = flowOf(run.root, account);
      return { account: accountAddress(run.chain, account), gram: change, fees };
    }),
  };
}

const concerns = (action: Action, account: Address) => action.parties.some((party) => party.equals(account));

const involved = new WeakMap<BlockchainTransaction, Set<string>>();

/** A token can arrive without any transaction on its new owner's account. */
export async function involves({ chain, root }: Run, account: Address): Promise<boolean> {
  if (flatten(root).some((transaction) => accountOf(transaction).equals(account))) return true;
  if (!involved.has(root)) {
    const parties = (await actionsOf(chain, root)).flatMap((action) => action.parties);
    involved.set(root, new Set(parties.map((party) => party.toRawString())));
  }
  return involved.get(root)!.has(account.toRawString());
}

export async function accountEventJson(run: Run, account: Address, subjectOnly = false) {
  const all = await actionsOf(run.chain, run.root);
  const actions = subjectOnly ? all.filter((action) => concerns(action, account)) : all;
  const explained = all.map(({ ok, payment }) =>
    ok && payment ? payment.amount * (BigInt(payment.to.equals(account)) - BigInt(payment.from.equals(account))) : 0n,
  );
  return {
    ...commonFields(run, actions),
    account: accountAddress(run.chain, account),
    actions: actions.map((action) => actionJson(run, action)),
    extra: flowOf(run.root, account).change - sum(explained),
  };
}
