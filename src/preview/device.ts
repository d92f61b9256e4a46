import { type Chain, type GetMethodResult, type LinkedStep, linkStep, type Trace } from '../chain';
import { errorText, hasCode, LoupeError, msg, sentences } from '../i18n';
import type { Boc } from '../ton';
import { type ConfigNotes, configNotes } from './config-notes';
import type { Emulator, GetMethodCall, Needs, Progress, RunStart, RunStep } from './emulator/engine-types';
import { readOnce } from './read-once';

// Each library can name another, so a get-method's retries need an end.
const MAX_GET_METHOD_ROUNDS = 8;

export interface DeviceRun extends ConfigNotes {
  id: number;
  trace?: Trace;
  /** Of a wallet that refused the message. */
  exitCode?: number;
  partial: boolean;
}

/** The emulator, fed with whatever it asks for from the chain. */
export interface Device {
  /** Starts loading the config. */
  prepare(): Promise<unknown>;
  run(start: RunStart, timeLimitMs: number): Promise<DeviceRun>;
  runGetMethod(call: GetMethodCall): Promise<GetMethodResult>;
}

/** Each once. Null for one that the network lacks. */
export function readLibraries(chain: Chain): (hashes: string[]) => Promise<[string, Boc | null][]> {
  return readOnce(async (hashes) => {
    const found = await chain.libraries(hashes);
    return hashes.map((hash): [string, Boc | null] => [hash, found[hash] ?? null]);
  });
}

export function openDevice(emulator: Emulator, chain: Chain, accountStates: Chain['accountStates']): Device {
  let configured: Promise<ConfigNotes> | undefined;
  const libraries = readLibraries(chain);

  async function configure(): Promise<ConfigNotes> {
    try {
      const config = await chain.config();
      await emulator.configure(config);
      return configNotes(config);
    } catch (error) {
      configured = undefined;
      throw error;
    }
  }

  function prepare(): Promise<ConfigNotes> {
    configured ??= configure();
    return configured;
  }

  async function supply(needs: Needs): Promise<void> {
    const [states, found] = await Promise.all([accountStates(needs.accounts), libraries(needs.libraries)]);
    await emulator.supply(states, found);
  }

  async function follow(start: RunStart, timeLimitMs: number): Promise<DeviceRun> {
    const deadline = performance.now() + timeLimitMs;
    const id = await emulator.start(start);
    const steps: RunStep[] = [];
    let isLong = false;
    let ahead: Promise<Progress> | undefined;
    do {
      const slice = ahead ?? emulator.advance(id);
      // A long run has its next slice asked for already, so that the Worker goes on while this thread draws.
      ahead = isLong ? emulator.advance(id) : undefined;
      ahead?.catch(() => undefined);
      const progress = await slice;
      if (progress.status === 'refused') return { id, exitCode: progress.exitCode, partial: false };
      steps.push(...progress.steps);
      if (progress.status === 'done') return { id, trace: assemble(steps), partial: false };
      if (progress.overLimit) {
        const leftOut = msg('preview.overLimit');
        if (steps.length === 0) throw new LoupeError('emulator-limit', leftOut);
        return { id, trace: assemble(steps), partial: true, leftOut };
      }
      if (progress.status === 'cut') break;
      isLong = !progress.needs;
      if (progress.needs) await supply(progress.needs);
    } while (performance.now() < deadline);
    if (steps.length === 0) throw new LoupeError('emulator-slow', msg('preview.tooSlow'));
    return { id, trace: assemble(steps), partial: true };
  }

  return {
    prepare,
    async run(start, timeLimitMs) {
      const notes = await prepare();
      try {
        return { ...notes, ...(await follow(start, timeLimitMs)) };
      } catch (cause) {
        if (!notes.leftOut || !hasCode(cause, 'emulator-failed')) throw cause;
        throw new LoupeError('emulator-outdated', sentences([errorText(cause), notes.leftOut]), { cause });
      }
    },
    async runGetMethod(call) {
      await prepare();
      for (let round = 0; round < MAX_GET_METHOD_ROUNDS; round++) {
        const answer = await emulator.runGetMethod(call);
        if (!('needs' in answer)) return answer;
        await supply(answer.needs);
      }
      throw new LoupeError('emulator-slow', msg('preview.tooSlow'));
    },
  };
}

/** A step always comes after its parent, so going backwards finds each one's children ready. */
function assemble(steps: RunStep[]): Trace | undefined {
  const children = steps.map((): LinkedStep[] => []);
  let linked: LinkedStep | undefined;
  for (const [at, { step, parent }] of [...steps.entries()].reverse()) {
    linked = linkStep(step, children[at] ?? []);
    if (parent !== undefined) children[parent]?.push(linked);
  }
  return linked;
}
