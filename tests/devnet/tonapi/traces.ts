import { Address, beginCell, type Message, storeStateInit } from '@ton/core';
import type { BlockchainTransaction } from '@ton/sandbox';
import type { Chain } from '../chain/chain';
import { balanceAfter } from '../chain/ledger';
import { accountOf, internalInfo, messageHash, opcodeOf, phasesOf, STATUS_NAMES } from '../chain/transactions';
import { accountAddress, extraCurrencies, hex } from './objects';

const MESSAGE_TYPES = { internal: 'int_msg', 'external-in': 'ext_in_msg', 'external-out': 'ext_out_msg' };
const BOUNCES = {
  ok: 'TrPhaseBounceOk',
  'no-funds': 'TrPhaseBounceNofunds',
  'negative-funds': 'TrPhaseBounceNegfunds',
};

export const opcodeText = (opcode: number) => `0x${opcode.toString(16).padStart(8, '0')}`;

function messageJson(chain: Chain, message: Message) {
  const info = internalInfo(message);
  const { body, init } = message;
  const party = (address: unknown) => (Address.isAddress(address) ? accountAddress(chain, address) : undefined);
  const opcode = opcodeOf(body);
  return {
    msg_type: MESSAGE_TYPES[message.info.type],
    hash: messageHash(message).toString('hex'),
    source: party(message.info.src),
    destination: party(message.info.dest),
    value: info?.value.coins ?? 0,
    value_extra: extraCurrencies(info?.value.other ?? []),
    bounce: info?.bounce ?? false,
    bounced: info?.bounced ?? false,
    ihr_disabled: info?.ihrDisabled ?? false,
    fwd_fee: info?.forwardFee ?? 0,
    ihr_fee: info?.ihrFee ?? 0,
    import_fee: 0,
    created_lt: info?.createdLt ?? 0,
    created_at: info?.createdAt ?? 0,
    op_code: info && opcode !== undefined ? opcodeText(opcode) : undefined,
    init: init ? { boc: hex(beginCell().store(storeStateInit(init)).endCell()), interfaces: [] } : undefined,
    raw_body: body.bits.length + body.refs.length > 0 ? hex(body) : undefined,
  };
}

function phasesJson(transaction: BlockchainTransaction) {
  const { aborted, destroyed, storagePhase, creditPhase, computePhase, actionPhase, bouncePhase } =
    phasesOf(transaction);
  return {
    aborted,
    destroyed,
    success: computePhase.type === 'skipped' ? computePhase.reason === 'no-state' && !bouncePhase : !aborted,
    storage_phase: storagePhase
      ? { fees_collected: storagePhase.storageFeesCollected, status_change: `acst_${storagePhase.statusChange}` }
      : undefined,
    credit_phase: creditPhase
      ? { fees_collected: creditPhase.dueFeesColelcted ?? 0, credit: creditPhase.credit.coins }
      : undefined,
    compute_phase:
      computePhase.type === 'skipped'
        ? { skipped: true, skip_reason: `cskip_${computePhase.reason.replace('-', '_')}` }
        : {
            skipped: false,
            success: computePhase.success,
            gas_fees: computePhase.gasFees,
            gas_used: computePhase.gasUsed,
            vm_steps: computePhase.vmSteps,
            exit_code: computePhase.exitCode,
          },
    action_phase: actionPhase
      ? {
          success: actionPhase.success,
          result_code: actionPhase.resultCode,
          total_actions: actionPhase.totalActions,
          skipped_actions: actionPhase.skippedActions,
          fwd_fees: actionPhase.totalFwdFees ?? 0,
          total_fees: actionPhase.totalActionFees ?? 0,
        }
      : undefined,
    bounce_phase: bouncePhase ? BOUNCES[bouncePhase.type] : undefined,
  };
}

export function transactionJson(chain: Chain, transaction: BlockchainTransaction, sent: Message[]) {
  const account = accountOf(transaction);
  return {
    hash: transaction.hash().toString('hex'),
    lt: transaction.lt,
    account: accountAddress(chain, account),
    utime: transaction.now,
    orig_status: STATUS_NAMES[transaction.oldStatus],
    end_status: STATUS_NAMES[transaction.endStatus],
    total_fees: transaction.totalFees.coins,
    end_balance: balanceAfter(transaction),
    transaction_type: 'TransOrd',
    state_update_old: transaction.stateUpdate.oldHash.toString('hex'),
    state_update_new: transaction.stateUpdate.newHash.toString('hex'),
    in_msg: messageJson(chain, transaction.inMessage!),
    out_msgs: sent.map((message) => messageJson(chain, message)),
    block: `(${account.workChain},8000000000000000,${transaction.lt / 1_000_000n + 1n})`,
    ...phasesJson(transaction),
    raw: hex(transaction.raw),
  };
}

/** Internal messages are left out of `out_msgs`: each is the `in_msg` of a child. */
export async function traceJson(chain: Chain, transaction: BlockchainTransaction, emulated: boolean): Promise<object> {
  const logs = transaction.outMessages.values().filter((message) => !internalInfo(message));
  const children = [];
  for (const child of transaction.children) children.push(await traceJson(chain, child, emulated));
  return {
    transaction: transactionJson(chain, transaction, logs),
    interfaces: await chain.indexer.interfaces(accountOf(transaction)),
    children: children.length > 0 ? children : undefined,
    emulated: emulated || undefined,
  };
}
