import type { Trace } from '../../chain';
import { asLabel, msg, type Text, verbatim } from '../../i18n';
import { decodeCommon } from '../../payloads';
import { hopFailed, resultText } from '../../preview';
import { toCell } from '../../ton';
import { describedExit } from '../facts/failure';
import { roleOf } from '../facts/messages';
import { contractParty, partyAt } from '../facts/parties';
import type { TransferFacts } from '../facts/transfer';
import type { Hop } from './review';
import { opcodeText } from './rows';

// What token contracts say to each other, in plainer words than the catalogue's names.
const BETWEEN_CONTRACTS = new Map<number | undefined, Text>([
  [0x178d4519, msg('review.jettonDelivery')],
  [0x7362d09c, msg('review.jettonNotice')],
  [0x05138d91, msg('review.nftNotice')],
  [0x7bdd97de, msg('review.burnNotice')],
  [0xd53276db, msg('review.excess')],
]);

function operationOf(facts: TransferFacts, { account, message }: Trace): Text {
  if (message.bounced) return msg('review.bounce');
  const body = message.body ? toCell(message.body) : undefined;
  if (!body || body.bits.length < 32) return msg('review.plainTransfer');
  const opcode = body.isExotic ? undefined : body.beginParse().preloadUint(32);
  if (opcode === 0) return msg('review.commented');
  const standard = BETWEEN_CONTRACTS.get(opcode);
  if (standard) return standard;
  const decode = facts.evidence.longTail ?? decodeCommon;
  const name =
    decode(body, { role: roleOf(account, facts.network, facts.evidence) }).name ??
    facts.evidence.readers[account]?.reader.decode(body).name;
  return verbatim(name ? asLabel(name) : (opcodeText(opcode) ?? '?'));
}

function marksOf({ statusBefore, statusAfter, message }: Trace): Hop['marks'] {
  const marks: Hop['marks'] = message.bounced ? ['bounced'] : [];
  if (statusBefore === statusAfter) return marks;
  if (statusAfter === 'active') return [...marks, 'deployed'];
  if (statusAfter === 'frozen') return [...marks, 'frozen'];
  return statusBefore === 'active' ? [...marks, 'destroyed'] : marks;
}

export function hopOf(facts: TransferFacts, trace: Trace, depth = 0): Hop {
  const isWallet = trace.account === facts.wallet || !trace.message.bounce;
  return {
    account: isWallet ? partyAt(facts, trace.account) : contractParty(facts, trace.account),
    operation: depth === 0 ? msg('review.walletRequest') : operationOf(facts, trace),
    value: trace.message.value,
    fee: trace.fee,
    result: (trace.aborted && describedExit(facts, trace.account, trace.exitCode)) || resultText(trace),
    ok: !hopFailed(trace, depth === 1),
    marks: marksOf(trace),
    children: trace.children.map((child) => hopOf(facts, child, depth + 1)),
  };
}
