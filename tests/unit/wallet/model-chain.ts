import { beginCell, loadMessage, loadMessageRelaxed } from '@ton/core';
import type { Chain } from '../../../src/chain';
import { ServiceError } from '../../../src/chain/client';
import { nextAfter, PAGE_OF_TRANSACTIONS, type Source } from '../../../src/chain/source';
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

const SIGNED_INTERNAL = 0x73696e74;

/** A message to the wallet. `relayed`: an internal one, whose hash nobody knows before it is sent. */
interface Sent {
  hash: string;
  body: string;
  relayed: boolean;
  seqno: number;
  validUntil: number;
}

/** `signed`: the wallet carried it out, and its seqno is used. */
interface Transaction extends Sent {
  signed: boolean;
  lt: bigint;
}

function read(boc: string, relayed = false): Sent {
  const { body } = (relayed ? loadMessageRelaxed : loadMessage)(toCell(boc).beginParse());
  const fields = body.beginParse().skip(64);
  return {
    hash: relayed ? `relayed ${body.hash().toString('hex')}` : normalizedHash(toCell(boc)),
    body: toBoc(body),
    relayed,
    validUntil: fields.loadUint(32),
    seqno: fields.loadUint(32),
  };
}

const requestFor = (op: number, seqno: number) =>
  toBoc(beginCell().storeUint(op, 32).storeUint(0, 64).storeUint(seqno, 32).endCell());
const seqnoAfter = (seen: Transaction[]) => seen.filter(({ signed }) => signed).length;

function traceOf(account: string, { hash, body, relayed, signed }: Transaction) {
  const children = signed ? [{ account: 'payee', message: {}, children: [] }] : [];
  const own = { account, hash, message: { from: relayed ? 'relayer' : undefined, body }, skippedActions: 0, children };
  return relayed ? { account: 'relayer', hash: `before ${hash}`, message: {}, children: [own] } : own;
}

const down = () => new Error('The service is down');
const turnedAway = (words: string) =>
  new ServiceError('service-status', verbatim(words), 406, `cannot apply external message to current state : ${words}`);

/** All that the outbox can observe of a v5r1 wallet: a clock, its transactions, and which of them took a seqno. */
export function modelChain(address: string) {
  const history: Transaction[] = [];
  const mempool: Sent[] = [];
  const broadcasts = new Set<string>();
  const frozen = new Map<Part, { seen: Transaction[]; at: number }>();
  let now = 1_800_000_000;

  const viewOf = (part?: Part) => (part && frozen.get(part)) ?? { seen: [...history], at: now };
  const record = (sent: Sent, signed: boolean) => history.push({ ...sent, signed, lt: BigInt(history.length + 1) });

  function exitCodeOf({ seqno, validUntil }: Sent, part?: Part): number | undefined {
    const { seen, at } = viewOf(part);
    if (seqno !== seqnoAfter(seen)) return 133;
    return validUntil > at ? undefined : 136;
  }

  function makeBlock(): void {
    for (const sent of mempool.splice(0)) if (!exitCodeOf(sent)) record(sent, true);
  }

  function sendFromAnotherDevice(relayed = false): void {
    const seqno = seqnoAfter(history);
    const body = requestFor(relayed ? SIGNED_INTERNAL : 0, seqno);
    record({ hash: `other ${seqno}`, body, relayed, seqno, validUntil: now }, true);
  }

  /** Strangers pay the account. The last message only looks signed, for the next seqno, and the wallet ignores it. */
  function receive(count: number): void {
    const seqno = seqnoAfter(history);
    const forged = requestFor(SIGNED_INTERNAL, seqno);
    for (let left = count; left > 0; left--) {
      const body = left === 1 ? forged : '';
      record({ hash: `stranger ${history.length}`, body, relayed: true, seqno, validUntil: now }, false);
    }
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
        currentState: () =>
          reading(() => {
            const { seen, at } = viewOf(`${service} node`);
            const data = toBoc(beginCell().storeBit(1).storeUint(seqnoAfter(seen), 32).endCell());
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
          reading(() => {
            const found = viewOf(`${service} index`).seen.find((sent) => sent.hash === hash);
            return found && { trace: traceOf(address, found), complete: true };
          }),
        messagesAfter: (_, after) =>
          reading(() => {
            const page = viewOf(`${service} index`).seen.slice(Number(after), Number(after) + PAGE_OF_TRANSACTIONS);
            const messages = page.map(({ hash, body, relayed, lt }) => ({ hash, body, external: !relayed, lt }));
            return { messages, next: nextAfter(page) };
          }),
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
    /** How often the wallet has carried out this signed message. */
    timesExecuted(boc: string, relayed: boolean): number {
      const { body } = read(boc, relayed);
      return history.filter((sent) => sent.signed && sent.body === body).length;
    },
    relay: (boc: string): void => void mempool.push(read(boc, true)),
    receive,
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
