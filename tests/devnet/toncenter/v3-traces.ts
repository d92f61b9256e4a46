import { Address, beginCell, type Message, storeStateInit } from '@ton/core';
import type { BlockchainTransaction } from '@ton/sandbox';
import { balanceAfter } from '../chain/ledger';
import {
  accountOf,
  flatten,
  internalInfo,
  messageHash,
  normalizedHash,
  phasesOf,
  STATUS_NAMES,
} from '../chain/transactions';
import { base64, blockAt, hash64, upperRaw, WHOLE_SHARD } from './wire';

const hashOf = (transaction: BlockchainTransaction) => transaction.hash().toString('base64');
const rawOrNull = (address: unknown) => (Address.isAddress(address) ? upperRaw(address) : null);

export function currenciesJson(amounts: Iterable<[number, bigint]>): Record<string, string> {
  return Object.fromEntries([...amounts].map(([id, amount]) => [id, `${amount}`]));
}

/** Fields that an external message lacks are null, which the schema does not mention. */
function messageJson(message: Message) {
  const info = internalInfo(message);
  const init = message.init && beginCell().store(storeStateInit(message.init)).endCell();
  return {
    hash: messageHash(message).toString('base64'),
    hash_norm: message.info.type === 'external-in' ? normalizedHash(message).toString('base64') : undefined,
    source: rawOrNull(message.info.src),
    destination: rawOrNull(message.info.dest),
    value: info?.value.coins.toString() ?? null,
    value_extra_currencies: info ? currenciesJson(info.value.other ?? []) : null,
    fwd_fee: info?.forwardFee.toString() ?? null,
    ihr_fee: info?.ihrFee.toString() ?? null,
    ihr_disabled: info?.ihrDisabled ?? null,
    created_lt: info?.createdLt.toString() ?? null,
    created_at: info?.createdAt.toString() ?? null,
    bounce: info?.bounce ?? null,
    bounced: info?.bounced ?? null,
    message_content: { hash: message.body.hash().toString('base64'), body: base64(message.body) },
    init_state: init ? { hash: init.hash().toString('base64'), body: base64(init) } : undefined,
  };
}

function descriptionJson(transaction: BlockchainTransaction) {
  const { aborted, destroyed, creditFirst, storagePhase, computePhase, actionPhase, bouncePhase } =
    phasesOf(transaction);
  return {
    type: 'ord',
    aborted,
    destroyed,
    credit_first: creditFirst,
    storage_ph: storagePhase
      ? { storage_fees_collected: `${storagePhase.storageFeesCollected}`, status_change: storagePhase.statusChange }
      : undefined,
    compute_ph:
      computePhase.type === 'skipped'
        ? { skipped: true, reason: computePhase.reason.replace('-', '_') }
        : {
            skipped: false,
            success: computePhase.success,
            gas_fees: `${computePhase.gasFees}`,
            gas_used: `${computePhase.gasUsed}`,
            exit_code: computePhase.exitCode,
            vm_steps: computePhase.vmSteps,
          },
    action: actionPhase
      ? {
          success: actionPhase.success,
          valid: actionPhase.valid,
          no_funds: actionPhase.noFunds,
          status_change: actionPhase.statusChange,
          total_fwd_fees: actionPhase.totalFwdFees?.toString(),
          total_action_fees: actionPhase.totalActionFees?.toString(),
          result_code: actionPhase.resultCode,
          tot_actions: actionPhase.totalActions,
          skipped_actions: actionPhase.skippedActions,
          msgs_created: actionPhase.messagesCreated,
        }
      : undefined,
    bounce: bouncePhase
      ? {
          type: bouncePhase.type.replace('-', '_'),
          ...(bouncePhase.type === 'ok' && {
            msg_fees: `${bouncePhase.messageFees}`,
            fwd_fees: `${bouncePhase.forwardFees}`,
          }),
        }
      : undefined,
  };
}

export function transactionJson(transaction: BlockchainTransaction) {
  let root = transaction;
  while (root.parent) root = root.parent;
  const account = accountOf(transaction);
  return {
    account: upperRaw(account),
    hash: hashOf(transaction),
    lt: `${transaction.lt}`,
    now: transaction.now,
    mc_block_seqno: blockAt(transaction.lt),
    block_ref: { workchain: account.workChain, shard: WHOLE_SHARD, seqno: blockAt(transaction.lt) },
    trace_id: hashOf(root),
    prev_trans_hash: hash64(transaction.prevTransactionHash),
    prev_trans_lt: `${transaction.prevTransactionLt}`,
    orig_status: STATUS_NAMES[transaction.oldStatus],
    end_status: STATUS_NAMES[transaction.endStatus],
    total_fees: `${transaction.totalFees.coins}`,
    total_fees_extra_currencies: {},
    description: descriptionJson(transaction),
    in_msg: messageJson(transaction.inMessage!),
    out_msgs: transaction.outMessages.values().map(messageJson),
    account_state_before: {
      hash: transaction.stateUpdate.oldHash.toString('base64'),
      data_hash: transaction.oldStorage?.hash().toString('base64'),
    },
    account_state_after: {
      hash: transaction.stateUpdate.newHash.toString('base64'),
      data_hash: transaction.newStorage?.hash().toString('base64'),
      balance: `${balanceAfter(transaction)}`,
    },
    emulated: false,
  };
}

function nodeJson(transaction: BlockchainTransaction): object {
  return {
    tx_hash: hashOf(transaction),
    in_msg_hash: messageHash(transaction.inMessage!).toString('base64'),
    children: transaction.children.map(nodeJson),
  };
}

export function traceJson(root: BlockchainTransaction) {
  const all = flatten(root);
  const last = all.at(-1)!;
  return {
    trace_id: hashOf(root),
    external_hash: messageHash(root.inMessage!).toString('base64'),
    mc_seqno_start: `${blockAt(root.lt)}`,
    mc_seqno_end: `${blockAt(last.lt)}`,
    start_lt: `${root.lt}`,
    start_utime: root.now,
    end_lt: `${last.lt}`,
    end_utime: last.now,
    trace_info: { trace_state: 'complete', messages: all.length, transactions: all.length, pending_messages: 0 },
    is_incomplete: false,
    trace: nodeJson(root),
    transactions_order: all.map(hashOf),
    transactions: Object.fromEntries(all.map((transaction) => [hashOf(transaction), transactionJson(transaction)])),
  };
}
