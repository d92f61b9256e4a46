import { msg } from '../../i18n';
import { paymentsOf } from '../facts/repeats';
import type { TransferRule } from './rule';

export const repeatedPayment: TransferRule = {
  id: 'repeated-payment',
  check({ intent, knowledge: { unsettled = [] }, evidence: { seqno, complete } }) {
    if (unsettled.length === 0 || (seqno === undefined && !complete)) return undefined;
    const asked = new Set(paymentsOf(intent));
    // The outbox hears of a landing a moment after the chain shows it.
    const earlier = unsettled.find(
      (each) => (each.unverified || each.seqno >= (seqno ?? 0)) && each.payments.some((payment) => asked.has(payment)),
    );
    if (!earlier) return undefined;
    return { text: msg(earlier.unverified ? 'finding.repeatedUnverified' : 'finding.repeatedPayment'), lasting: true };
  },
};
