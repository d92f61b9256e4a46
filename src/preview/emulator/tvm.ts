import type { ExtraCurrencies } from '../../chain';
import type { Boc, RawAddress } from '../../ton';
import { type CompileWasm, linkEmulator } from './link';
import { enlargeStack } from './stack';

/** The part of the Emscripten module that is used. Strings are passed as pointers. */
interface Glue {
  lengthBytesUTF8(value: string): number;
  stringToUTF8(value: string, pointer: number, size: number): void;
  UTF8ToString(pointer: number): string;
  _malloc(size: number): number;
  _free(pointer: number): void;
  _create_emulator(...args: number[]): number;
  _emulate_with_emulator(...args: number[]): number;
  _run_get_method(...args: number[]): number;
}

export type LoadGlue = (options: {
  instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): void;
}) => Promise<Glue>;

export interface TransactionInput {
  shardAccount: Boc;
  message: Boc;
  libraries?: Boc;
  now: number;
  lt: bigint;
  seed: string;
  ignoreSignature: boolean;
}

type TransactionOutput =
  | { success: true; transaction: Boc; shard_account: Boc; vm_log: string }
  | { success: false; error: string; external_not_accepted?: boolean; vm_exit_code?: number };

interface GetMethodInput {
  address: RawAddress;
  code: Boc;
  data: Boc;
  balance: bigint;
  extraCurrencies: ExtraCurrencies;
  libraries?: Boc;
  config: Boc;
  methodId: number;
  gas: number;
  stack: Boc;
  now: number;
}

type GetMethodOutput =
  | { success: true; stack: Boc; vm_exit_code: number; missing_library: string | null }
  | { success: false; error: string };

export interface Tvm {
  /** Parses the config once, for any number of transactions. */
  withConfig(config: Boc): (input: TransactionInput) => TransactionOutput;
  runGetMethod(input: GetMethodInput): GetMethodOutput;
}

const SHORT_LOG = 0;

/** Drives the WASM directly: the sandbox's own wrapper brings a debugger and a base64 copy with it. */
export async function loadTvm(loadGlue: LoadGlue, compile: CompileWasm): Promise<Tvm> {
  const [glue, instance] = await new Promise<[Glue, WebAssembly.Instance]>((resolve, reject) => {
    let started: Promise<WebAssembly.Instance>;
    loadGlue({
      instantiateWasm(imports, done) {
        started = linkEmulator(compile, imports);
        started.then(done).catch(reject);
      },
    }).then(async (loaded) => resolve([loaded, await started]), reject);
  });
  const emptyStack = enlargeStack(instance, glue._malloc);

  function call(target: (...args: number[]) => number, args: (string | number)[]): number {
    const pointers = args.map((arg) => {
      if (typeof arg === 'number') return arg;
      const size = glue.lengthBytesUTF8(arg) + 1;
      const pointer = glue._malloc(size);
      glue.stringToUTF8(arg, pointer, size);
      return pointer;
    });
    try {
      return target(...pointers);
    } finally {
      emptyStack();
      for (const [at, pointer] of pointers.entries()) if (typeof args[at] === 'string') glue._free(pointer);
    }
  }

  function outputAt<Output>(pointer: number): Output {
    const json = glue.UTF8ToString(pointer);
    glue._free(pointer);
    const reply = JSON.parse(json) as { output?: Output; message?: string };
    if (!reply.output) throw new Error(reply.message);
    return reply.output;
  }

  return {
    withConfig(config) {
      const emulator = call(glue._create_emulator, [config, SHORT_LOG]);
      return (input) => {
        if (emulator === 0) throw new Error('The config cannot be read');
        const parameters = JSON.stringify({
          utime: input.now,
          lt: input.lt.toString(),
          rand_seed: input.seed,
          ignore_chksig: input.ignoreSignature,
          debug_enabled: false,
        });
        const args = [emulator, input.libraries ?? 0, input.shardAccount, input.message, parameters];
        return outputAt(call(glue._emulate_with_emulator, args));
      };
    },
    runGetMethod(input) {
      const extra = Object.entries(input.extraCurrencies).map(([id, amount]) => [id, amount.toString()]);
      const parameters = JSON.stringify({
        code: input.code,
        data: input.data,
        verbosity: SHORT_LOG,
        libs: input.libraries ?? '',
        address: input.address,
        unixtime: input.now,
        balance: input.balance.toString(),
        extra_currencies: Object.fromEntries(extra),
        rand_seed: '0'.repeat(64),
        gas_limit: input.gas.toString(),
        method_id: input.methodId,
        debug_enabled: false,
      });
      return outputAt(call(glue._run_get_method, [parameters, input.stack, input.config]));
    },
  };
}
