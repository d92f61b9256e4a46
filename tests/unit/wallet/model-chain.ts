import { beginCell, loadMessage } from '@ton/core';
import type { BroadcastResult, Chain } from '../../../src/chain';
import { normalizedHash, toBoc, toCell } from '../../../src/ton';

export const FAULTS = ['error', 'stale', 'lost', 'unclear', 'crash', 'crash-after'] as const;
export type Fault = (typeof FAULTS)[number] | undefined;

/** How far behind a stale service is. The outbox allows for 30 s. */
const STALE_SECONDS = 25;

interface Sent {
  hash: string;
  body: string;
  seqno: number;
  validUntil: number;
}

function read(boc: string): Sent {
  const { body } = loadMessage(toCell(boc).beginParse());
  const fields = body.beginParse().skip(64);
  return {
    hash: normalizedHash(toCell(boc)),
    body: toBoc(body),
    validUntil: fields.loadUint(32),
    seqno: fields.loadUint(32),
  };
}

/** All that the outbox can observe of a v5r1 wallet: a clock, a seqno, and which messages took each one. */
export function modelChain() {
  const executed: (Sent & { at: number })[] = [];
  const mempool: Sent[] = [];
  const broadcasts = new Set<string>();
  let now = 1_800_000_000;

  const isValid = ({ seqno, validUntil }: Sent) => seqno === executed.length && validUntil > now;
  const visible = (fault: Fault) => executed.filter(({ at }) => fault !== 'stale' || at <= now - STALE_SECONDS);

  function broadcast(boc: string, fault: Fault): BroadcastResult {
    broadcasts.add(boc);
    if (fault === 'error') return { status: 'unknown' };
    if (!isValid(read(boc))) return { status: fault === 'unclear' ? 'unknown' : 'refused' };
    if (fault !== 'lost') mempool.push(read(boc));
    return { status: fault === 'unclear' ? 'unknown' : 'sent' };
  }

  function services(step: <Result>(run: (fault: Fault) => Result) => Promise<Result>): Chain {
    const reading = <Result>(answer: (seen: Sent[]) => Result) =>
      step((fault) => {
        if (fault === 'error' || fault === 'lost') throw new Error('The service is down');
        return answer(visible(fault));
      });
    return {
      now: () => reading(() => now),
      broadcast: (boc) => step((fault) => broadcast(boc, fault)),
      accountStates: ([address]) =>
        reading((seen) => {
          const data = toBoc(beginCell().storeBit(1).storeUint(seen.length, 32).endCell());
          return [{ address, status: 'active', balance: 10n ** 12n, data }];
        }),
      findTrace: (hash) =>
        reading((seen) => (seen.some((sent) => sent.hash === hash) ? { trace: { hash }, complete: true } : undefined)),
      recentMessages: () =>
        reading((seen) => seen.slice(-20).map(({ hash, body }) => ({ hash, body, external: true }))),
    } as Chain;
  }

  return {
    services,
    executed,
    broadcasts,
    wait(seconds: number): void {
      now += seconds;
    },
    makeBlock(): void {
      for (const sent of mempool.splice(0)) if (isValid(sent)) executed.push({ ...sent, at: now });
    },
    sendFromAnotherDevice(): void {
      const seqno = executed.length;
      const body = toBoc(beginCell().storeUint(0, 96).storeUint(seqno, 32).endCell());
      executed.push({ hash: `other ${seqno}`, body, seqno, validUntil: now, at: now });
    },
  };
}
