import { createRequire } from 'node:module';
import { connectEmulator, type Emulator, type EnginePort, serveEngine, type WasmName } from '../src/preview';
import { emulatorWasm, GLUE } from './emulator-wasm';

const require = createRequire(import.meta.url);
const compiled: Partial<Record<WasmName, Promise<WebAssembly.Module>>> = {};
let files: ReturnType<typeof emulatorWasm> | undefined;

function compile(name: WasmName): Promise<WebAssembly.Module> {
  files ??= emulatorWasm();
  compiled[name] ??= files.then((bytes) => WebAssembly.compile(bytes[name]));
  return compiled[name];
}

/** What `startEmulator` gives a page, in this process: the same engine behind the same messages. */
export function startNodeEmulator(): Emulator {
  const answer = serveEngine(require(GLUE), compile);
  const port: EnginePort = {
    onmessage: null,
    onerror: null,
    terminate() {},
    postMessage(call) {
      setImmediate(async () => {
        const data = structuredClone(await answer(structuredClone(call)));
        port.onmessage?.(new MessageEvent('message', { data }));
      });
    },
  };
  return connectEmulator(port);
}
