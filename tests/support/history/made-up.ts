import { createHash } from 'node:crypto';
import { comment } from '@ton/core';
import { type DevnetRequest, json, type Reply } from '../../devnet';

export interface MadeUpPayment {
  /** One of these. */
  from?: string;
  to?: string;
  amount: bigint;
  memo?: string;
}

interface MadeUp {
  account: string;
  count(): number;
  /** The oldest is number 0. */
  payment(at: number): MadeUpPayment;
  /** Unix seconds. */
  timeOf?(at: number): number;
}

const FEE = 1000n;
/** Later than anything on the devnet, so that the account's own state does not seem to be ahead of this history. */
const FIRST_LT = 10 ** 15;
const ltOf = (at: number) => FIRST_LT + (at + 1) * 10;
const hashOf = (text: string) => createHash('sha256').update(text).digest('hex');

/**
 * An interceptor that gives an account a history of plain payments in GRAM, in both services' forms. It is for lengths
 * that the chain would take too long to run: only the chain shows whether a history is right.
 */
export function madeUpHistory({ account, count, payment, timeOf = (at) => 1_700_000_000 + at }: MadeUp) {
  const idOf = (at: number) => hashOf(`trace ${at}`);

  function transaction(at: number) {
    const { from, to, amount, memo } = payment(at);
    const body = memo === undefined ? undefined : { body: comment(memo).toBoc().toString('base64') };
    const message = {
      source: from ?? account,
      destination: to ?? account,
      value: `${amount}`,
      created_lt: `${ltOf(at) + 1}`,
      message_content: body,
    };
    return {
      account,
      hash: idOf(at),
      trace_id: idOf(at),
      lt: `${ltOf(at)}`,
      now: timeOf(at),
      orig_status: 'active',
      end_status: 'active',
      total_fees: `${FEE}`,
      description: { aborted: false, compute_ph: { skipped: false, exit_code: 0 } },
      in_msg: from ? message : {},
      out_msgs: from ? [] : [message],
    };
  }

  function event(at: number) {
    const { from = account, to = account, amount, memo } = payment(at);
    const [sender, recipient] = [from, to].map((address) => ({ address, is_scam: false, is_wallet: true }));
    const details = { sender, recipient, amount, comment: memo };
    const action = {
      type: 'TonTransfer',
      status: 'ok',
      TonTransfer: details,
      simple_preview: { description: '' },
      base_transactions: [idOf(at)],
    };
    return {
      event_id: idOf(at),
      lt: ltOf(at),
      timestamp: timeOf(at),
      is_scam: false,
      in_progress: false,
      extra: -FEE,
      actions: [action],
    };
  }

  const served = new Map<string, number>();
  function newest(query: URLSearchParams, lastLt = Number.POSITIVE_INFINITY): number[] {
    const top = Math.min(count(), Math.floor((lastLt - FIRST_LT) / 10)) - Number(query.get('offset'));
    const page = Array.from(
      { length: Math.max(0, Math.min(top, Number(query.get('limit')))) },
      (_, back) => top - 1 - back,
    );
    for (const at of page) served.set(idOf(at), at);
    return page;
  }

  return ({ url: { pathname, searchParams: query } }: DevnetRequest): Reply | undefined => {
    const upTo = (name: string, less = 0) =>
      newest(query, query.has(name) ? Number(query.get(name)) - less : undefined);
    if (pathname.endsWith('/events') && pathname.startsWith('/v2/accounts/')) {
      const page = upTo('before_lt', 1);
      return json({ events: page.map(event), next_from: page.at(-1) ? ltOf(page.at(-1)!) : 0 });
    }
    if (pathname === '/api/v3/transactions' && query.get('sort') === 'desc')
      return json({ transactions: upTo('end_lt').map(transaction) });
    if (pathname === '/api/v3/actions') {
      const action = (at: number) => ({
        type: 'ton_transfer',
        trace_id: idOf(at),
        start_lt: `${ltOf(at)}`,
        trace_end_lt: `${ltOf(at)}`,
      });
      return json({ actions: upTo('end_lt').map((at) => ({ ...action(at), transactions_full: [transaction(at)] })) });
    }
    if (pathname !== '/api/v3/traces' || !query.has('trace_id')) return undefined;
    const asked = query.getAll('trace_id').flatMap((id) => served.get(Buffer.from(id, 'base64').toString('hex')) ?? []);
    return json({ traces: asked.map((at) => ({ trace_id: idOf(at), transactions: { [idOf(at)]: transaction(at) } })) });
  };
}
