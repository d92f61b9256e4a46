import { LoupeError, msg } from '../../i18n';
import type { Emulator, Engine } from './engine-types';

export interface EngineCall {
  id: number;
  method: keyof Engine;
  args: unknown[];
}

export type EngineAnswer = { id: number; result: unknown } | { id: number; error: string };

/** The part of a Worker that is used. */
export interface EnginePort {
  postMessage(call: EngineCall): void;
  terminate(): void;
  onmessage: ((event: MessageEvent<EngineAnswer>) => void) | null;
  onerror: ((event: ErrorEvent) => void) | null;
}

// Gas bounds a transaction, but not the time it takes to read what a hostile contract returns.
const SILENCE_LIMIT_MS = 15_000;

export function connectEmulator(port: EnginePort): Emulator {
  const waiting = new Map<number, { resolve(result: unknown): void; reject(error: LoupeError): void }>();
  let lastId = 0;
  let stopped: LoupeError | undefined;
  let watchdog: ReturnType<typeof setTimeout> | undefined;

  function stop(reason: LoupeError): void {
    stopped ??= reason;
    port.terminate();
    clearTimeout(watchdog);
    for (const { reject } of waiting.values()) reject(stopped);
    waiting.clear();
  }

  function watch(): void {
    clearTimeout(watchdog);
    if (waiting.size === 0) return;
    watchdog = setTimeout(() => stop(new LoupeError('emulator-slow', msg('preview.tooSlow'))), SILENCE_LIMIT_MS);
  }

  port.onerror = ({ message }) =>
    stop(new LoupeError('emulator-failed', msg('preview.emulatorFailed', { detail: message ?? 'Worker' })));
  port.onmessage = ({ data: answer }) => {
    const caller = waiting.get(answer.id);
    waiting.delete(answer.id);
    watch();
    if ('error' in answer)
      caller?.reject(new LoupeError('emulator-failed', msg('preview.emulatorFailed', { detail: answer.error })));
    else caller?.resolve(answer.result);
  };

  function remote<Method extends keyof Engine>(method: Method): Emulator[Method] {
    return ((...args: unknown[]) =>
      new Promise((resolve, reject) => {
        if (stopped) return reject(stopped);
        waiting.set(++lastId, { resolve, reject });
        if (waiting.size === 1) watch();
        port.postMessage({ id: lastId, method, args });
      })) as Emulator[Method];
  }

  return {
    configure: remote('configure'),
    supply: remote('supply'),
    start: remote('start'),
    advance: remote('advance'),
    statesAfter: remote('statesAfter'),
    runGetMethod: remote('runGetMethod'),
    terminate: () => stop(new LoupeError('emulator-stopped', msg('preview.emulatorStopped'))),
  };
}

/** In a Worker of its own, which starts compiling at once. For extension pages. */
export function startEmulator(): Emulator {
  return connectEmulator(new Worker('/emulator.js'));
}
