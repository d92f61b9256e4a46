import type { AccountState, GetMethodResult, NetworkConfig, StackArgument, TraceStep } from '../../chain';
import type { Boc, RawAddress } from '../../ton';

/** What must be supplied before the engine can go on. It has no network of its own. */
export interface Needs {
  accounts: RawAddress[];
  libraries: string[];
}

export interface RunStart {
  /** Its signature is not checked. */
  message: Boc;
  now: number;
  /** 32 bytes in hex. */
  seed: string;
}

export interface RunStep {
  step: TraceStep;
  /** The position, in the whole run, of the step that sent its message. */
  parent?: number;
}

export type Progress =
  | { status: 'refused'; exitCode?: number }
  /**
   * `steps` are the new ones. A `cut` run has messages left that it will not deliver; with `overLimit`, because the
   * next transaction breaks a limit that the emulator does not enforce.
   */
  | { status: 'running' | 'done' | 'cut'; steps: RunStep[]; needs?: Needs; overLimit?: true };

export interface GetMethodCall {
  address: RawAddress;
  method: string;
  args: StackArgument[];
  now: number;
  /** Read the state that this run left. */
  after?: number;
}

/** Takes and gives plain data only, so that it can sit in a Worker. */
export interface Engine {
  configure(config: NetworkConfig): void;
  /** A library that the network does not have is null. */
  supply(states: AccountState[], libraries: [hash: string, code: Boc | null][]): void;
  start(run: RunStart): number;
  /** Works for a short while. */
  advance(run: number): Progress;
  /** Of those addresses that the run touched. */
  statesAfter(run: number, addresses: RawAddress[]): AccountState[];
  runGetMethod(call: GetMethodCall): GetMethodResult | { needs: Needs };
}

/** An engine somewhere else. */
export type Emulator = {
  [Method in keyof Engine]: (...args: Parameters<Engine[Method]>) => Promise<ReturnType<Engine[Method]>>;
} & { terminate(): void };
