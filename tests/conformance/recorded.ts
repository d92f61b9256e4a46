import * as v from 'valibot';
import type { Trace } from '../../src/chain';
import { toncenterTrace } from '../../src/chain/toncenter-trace';
import { parseLossless } from '../../src/chain/wire';
import type { Asset, Effects, Movement } from '../../src/preview';
import { effectsOf } from '../../src/preview/effects-of';
import type { Account, OutgoingMessage } from '../../src/wallet';

export interface RecordedMovement {
  kind: Asset['kind'];
  amount: bigint;
}

function outgoing({ account, message }: Trace): OutgoingMessage {
  const { value, bounce, body, extraCurrencies } = message;
  return { to: account, givenAddress: account, amount: value, bounce, body, extraCurrencies };
}

/** Takes the first trace of a reply of `/api/v3/traces`, or a reply of `emulateTrace`, which is one trace. */
export function recordedEffects(reply: string): Effects {
  const parsed: any = parseLossless(reply);
  const recorded = 'traces' in parsed ? parsed.traces?.[0] : parsed;
  // The product leaves out what has not happened yet, which in an emulation is everything.
  const transactions: any[] = Object.values(recorded?.transactions ?? {});
  if (transactions.every(({ emulated }) => emulated)) for (const each of transactions) each.emulated = false;
  const trace = recorded && v.parse(toncenterTrace, recorded)?.trace;
  if (!trace) throw new Error('The reply holds no trace.');
  const account = { address: trace.account, network: 'mainnet' } as Account;
  return effectsOf(trace, { kind: 'transfer', account, delivery: 'broadcast', messages: trace.children.map(outgoing) });
}

/** What the trace's first account gave and got, one entry for each movement, before any get-method is asked. */
export function readRecordedTrace(reply: string): { gives: RecordedMovement[]; gets: RecordedMovement[] } {
  const { sent, received } = recordedEffects(reply);
  const plain = ({ asset, amount }: Movement): RecordedMovement => ({ kind: asset.kind, amount });
  return { gives: sent.map(plain), gets: received.map(plain) };
}
