import { createRequire } from 'node:module';
import { Executor } from '@ton/sandbox';
import { enlargeStack } from '../../../src/preview/emulator/stack';

const require = createRequire(import.meta.url);

/** The sandbox's executor, with a stack that holds the deepest cells the network allows. */
export async function createExecutor(): Promise<Executor> {
  const { EmulatorEmscriptenWasm } = require('@ton/sandbox/dist/executor/emulator-emscripten.wasm.js');
  const compiled = await WebAssembly.compile(Buffer.from(EmulatorEmscriptenWasm, 'base64'));
  let instance: WebAssembly.Instance | undefined;
  const glue = await require('@ton/sandbox/dist/executor/emulator-emscripten.js')({
    async instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void) {
      instance = await WebAssembly.instantiate(compiled, imports);
      done(instance);
    },
  });
  enlargeStack(instance!, glue._malloc);
  return Reflect.construct(Executor, [glue]);
}
