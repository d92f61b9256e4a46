import { type Chain, type GetMethodResult, type LinkedStep, linkStep, type Trace } from '../chain';
import { hasCode, LoupeError, type Text } from '../i18n';
import type { Boc } from '../ton';
import type { Emulator, GetMethodCall, Needs, RunStart, RunStep } from './emulator/engine-types';
import { readOnce } from './read-once';
import { text } from './text';

/** The newest version of the network's rules that the emulator is tested under. */
const KNOWN_GLOBAL_VERSION = 13;
// Each library can name another, so a get-method's retries need an end.
const MAX_GET_METHOD_ROUNDS = 8;

export interface DeviceRun {
  id: number;
  trace?: Trace;
  /** Of a wallet that refused the message. */
  exitCode?: number;
  partial: boolean;
  newerConfig?: Text;
}

/** The emulator, fed with whatever it asks for from the chain. */
export interface Device {
  /** Starts loading the config. */
  prepare(): Promise<unknown>;
  run(start: RunStart, timeLimitMs: number): Promise<DeviceRun>;
  runGetMethod(call: GetMethodCall): Promise<GetMethodResult>;
}

export function openDevice(emulator: Emulator, chain: Chain, accountStates: Chain['accountStates']): Device {
  let configured: Promise<Text | undefined> | undefined;
  const libraries = readOnce(async (hashes): Promise<[string, Boc | null][]> => {
    const found = await chain.libraries(hashes);
    return hashes.map((hash) => [hash, found[hash] ?? null]);
  });

  async function configure(): Promise<Text | undefined> {
    try {
      const config = await chain.config();
      await emulator.configure(config);
      return config.version > KNOWN_GLOBAL_VERSION ? text.newerConfig(config.version) : undefined;
    } catch (error) {
      configured = undefined;
      throw error;
    }
  }

  function prepare(): Promise<Text | undefined> {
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
    do {
      const progress = await emulator.advance(id);
      if (progress.status === 'refused') return { id, exitCode: progress.exitCode, partial: false };
      steps.push(...progress.steps);
      if (progress.status === 'done') return { id, trace: assemble(steps), partial: false };
      if (progress.status === 'cut') break;
      if (progress.needs) await supply(progress.needs);
    } while (performance.now() < deadline);
    if (steps.length === 0) throw new LoupeError('emulator-slow', text.tooSlow);
    return { id, trace: assemble(steps), partial: true };
  }

  return {
    prepare,
    async run(start, timeLimitMs) {
      const newerConfig = await prepare();
      try {
        return { ...(await follow(start, timeLimitMs)), newerConfig };
      } catch (cause) {
        const blamesConfig = newerConfig && hasCode(cause, 'emulator-failed');
        throw blamesConfig ? new LoupeError('emulator-outdated', newerConfig, { cause }) : cause;
      }
    },
    async runGetMethod(call) {
      await prepare();
      for (let round = 0; round < MAX_GET_METHOD_ROUNDS; round++) {
        const answer = await emulator.runGetMethod(call);
        if (!('needs' in answer)) return answer;
        await supply(answer.needs);
      }
      throw new LoupeError('emulator-slow', text.tooSlow);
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
