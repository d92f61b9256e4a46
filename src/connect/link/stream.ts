import { createParser } from 'eventsource-parser';
import * as v from 'valibot';
import type { Fetch } from '../../web';
import { LIMITS } from '../limits';

const EnvelopeSchema = v.object({ from: v.string(), message: v.string(), trace_id: v.optional(v.unknown()) });
export type Envelope = v.InferOutput<typeof EnvelopeSchema>;

export interface StreamPorts {
  fetch: Fetch;
  cursor(): Promise<string | undefined>;
  /** `envelope` is absent for an event that is not a message, whose id must still be passed. */
  receive(eventId: string | undefined, envelope?: Envelope): Promise<void>;
  /** Called for any sign of life, either form of heartbeat included. */
  onActivity(): void;
  pause(milliseconds: number): Promise<void>;
}

// Three missed heartbeats.
const SILENCE_MS = 35_000;
const FIRST_BACKOFF_MS = 500;
const LONGEST_BACKOFF_MS = 30_000;
// A stream that lasts less than this counts as a failure: bridges send 200 before they check the request.
const HEALTHY_MS = 10_000;
const MAX_EVENT_CHARACTERS = 16 * LIMITS.requestCharacters;

/** Listens for all of a bridge's sessions until `stop` is aborted. */
export async function listen(
  bridgeUrl: string,
  ownKeys: string[],
  ports: StreamPorts,
  stop: AbortSignal,
): Promise<void> {
  let backoff = FIRST_BACKOFF_MS;
  while (!stop.aborted) {
    const started = Date.now();
    // However a stream ends, the remedy is the same: wait, and resume from the stored cursor.
    await readStream(bridgeUrl, ownKeys, ports, stop).catch(() => {});
    if (stop.aborted) return;
    if (Date.now() - started >= HEALTHY_MS) backoff = FIRST_BACKOFF_MS;
    await ports.pause(backoff);
    backoff = Math.min(backoff * 2, LONGEST_BACKOFF_MS);
  }
}

async function readStream(bridgeUrl: string, ownKeys: string[], ports: StreamPorts, stop: AbortSignal): Promise<void> {
  const cursor = await ports.cursor();
  const url = `${bridgeUrl}/events?client_id=${ownKeys.join(',')}${cursor ? `&last_event_id=${cursor}` : ''}`;
  const ended = new AbortController();
  let watchdog = setTimeout(() => ended.abort(), SILENCE_MS);
  try {
    const signal = AbortSignal.any([stop, ended.signal]);
    const response = await ports.fetch(url, {
      headers: { accept: 'text/event-stream' },
      credentials: 'omit',
      cache: 'no-store',
      signal,
    });
    if (!response.ok || !response.body) return;
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    const events: { id?: string; data: string }[] = [];
    const parser = createParser({ onEvent: (event) => events.push(event) });
    let unfinished = 0;
    for (let next = await reader.read(); !next.done && unfinished < MAX_EVENT_CHARACTERS; next = await reader.read()) {
      clearTimeout(watchdog);
      watchdog = setTimeout(() => ended.abort(), SILENCE_MS);
      ports.onActivity();
      parser.feed(next.value);
      unfinished = events.length > 0 ? 0 : unfinished + next.value.length;
      for (const { id, data } of events.splice(0)) {
        const eventId = id && /^\d{1,20}$/.test(id) ? id : undefined;
        const envelope = envelopeOf(data);
        if (eventId || envelope) await ports.receive(eventId, envelope);
      }
    }
  } finally {
    clearTimeout(watchdog);
    ended.abort();
  }
}

function envelopeOf(data: string): Envelope | undefined {
  try {
    return v.parse(EnvelopeSchema, JSON.parse(data));
  } catch {
    // A heartbeat, or the end of the backlog.
    return undefined;
  }
}
