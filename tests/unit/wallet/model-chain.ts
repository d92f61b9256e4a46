import { beginCell, loadMessage } from '@ton/core';
import type { Chain } from '../../../src/chain';
import { ServiceError } from '../../../src/chain/client';
import type { Source } from '../../../src/chain/source';
import { trackingOn } from '../../../src/chain/tracking';
import { verbatim } from '../../../src/i18n';
import { normalizedHash, toBoc, toCell } from '../../../src/ton';

/**
 * `echo`: a service passes a message on, and reports the refusal of its own second copy.
 * `overtaken`: another device takes the seqno just before the broadcast.
 */
export const FAULTS = ['error', 'not ready', 'lost', 'unclear', 'echo', 'overtaken', 'crash', 'crash-after'] as const;
export type Fault = (typeof FAULTS)[number] | undefined;

/** Each can stop following the chain, for any length of time. Only toncenter's node says how old its block is. */
export const PARTS = ['toncenter node', 'toncenter index', 'tonapi node', 'tonapi index'] as const;
type Part = (typeof PARTS)[number];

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

const down = () => new Error('The service is down');
const turnedAway = (words: string) =>
  new ServiceError('service-status', verbatim(words), 406, `cannot apply external message to current state : ${words}`);

/** All that the outbox can observe of a v5r1 wallet: a clock, a seqno, and which messages took each one. */
export function modelChain() {
  const executed: Sent[] = [];
  const mempool: Sent[] = [];
  const broadcasts = new Set<string>();
  const frozen = new Map<Part, { seen: Sent[]; at: number }>();
  let now = 1_800_000_000;

  const viewOf = (part?: Part) => (part && frozen.get(part)) ?? { seen: [...executed], at: now };

  function exitCodeOf({ seqno, validUntil }: Sent, part?: Part): number | undefined {
    const { seen, at } = viewOf(part);
    if (seqno !== seen.length) return 133;
    return validUntil > at ? undefined : 136;
  }

  function makeBlock(): void {
    for (const sent of mempool.splice(0)) if (!exitCodeOf(sent)) executed.push(sent);
  }

  function sendFromAnotherDevice(): void {
    const seqno = executed.length;
    const body = toBoc(beginCell().storeUint(0, 96).storeUint(seqno, 32).endCell());
    executed.push({ hash: `other ${seqno}`, body, seqno, validUntil: now });
  }

  function send(boc: string, part: Part, fault: Fault): void {
    broadcasts.add(boc);
    if (fault === 'error') throw down();
    if (fault === 'not ready') throw turnedAway('not ready');
    if (fault === 'overtaken') sendFromAnotherDevice();
    const exitCode = exitCodeOf(read(boc), part);
    if (!exitCode && fault !== 'lost') mempool.push(read(boc));
    if (fault === 'unclear') throw down();
    if (fault === 'echo') makeBlock();
    if (exitCode || fault === 'echo')
      throw turnedAway(`External message was not accepted: exitcode=${exitCode ?? 133}`);
  }

  /** The product's own failover, over two model services. */
  function services(step: <Result>(run: (fault: Fault) => Result) => Promise<Result>): Chain {
    const reading = <Result>(answer: () => Result) =>
      step((fault) => {
        if (fault === 'error' || fault === 'lost') throw down();
        return answer();
      });
    const sourceOf = (service: 'toncenter' | 'tonapi') =>
      ({
        send: (boc) => step((fault) => send(boc, `${service} node`, fault)),
        currentState: (address) =>
          reading(() => {
            const { seen, at } = viewOf(`${service} node`);
            const data = toBoc(beginCell().storeBit(1).storeUint(seen.length, 32).endCell());
            const state = {
              address,
              status: 'active',
              balance: 10n ** 12n,
              data,
              lastTransactionLt: BigInt(seen.length),
            };
            return { state, asOf: service === 'toncenter' ? at : undefined };
          }),
        findTrace: (hash) =>
          reading(() =>
            viewOf(`${service} index`).seen.some((sent) => sent.hash === hash)
              ? { trace: { hash }, complete: true }
              : undefined,
          ),
        recentMessages: () =>
          reading(() =>
            viewOf(`${service} index`).seen.map(({ hash, body }, at) => ({
              hash,
              body,
              external: true,
              lt: BigInt(at + 1),
            })),
          ),
      }) as Source;
    const sources = [sourceOf('toncenter'), sourceOf('tonapi')];
    return {
      ...trackingOn(
        { first: () => sources[0], second: () => sources[1], whenFirstIsLate: () => new Promise(() => {}) },
        async () => sources,
        () => now,
      ),
      now: () => reading(() => now),
      accountStates: async (_) => [],
    } as Chain;
  }

  return {
    services,
    executed,
    broadcasts,
    makeBlock,
    wait(seconds: number): void {
      now += seconds;
    },
    freeze: (part: Part): void => void frozen.set(part, viewOf(part)),
    catchUp: (): void => frozen.clear(),
    sendFromAnotherDevice,
  };
}
