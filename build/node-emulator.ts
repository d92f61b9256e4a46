import { createRequire } from 'node:module';
import { connectEmulator, type Emulator, type EnginePort, serveEngine } from '../src/preview';

const require = createRequire(import.meta.url);
let compiled: Promise<WebAssembly.Module> | undefined;

function instantiate(imports: WebAssembly.Imports): Promise<WebAssembly.Instance> {
  const { EmulatorEmscriptenWasm } = require('@ton/sandbox/dist/executor/emulator-emscripten.wasm.js') as {
    EmulatorEmscriptenWasm: string;
  };
  compiled ??= WebAssembly.compile(Buffer.from(EmulatorEmscriptenWasm, 'base64'));
  return compiled.then((module) => WebAssembly.instantiate(module, imports));
}

/** What `startEmulator` gives a page, in this process: the same engine behind the same messages. */
export function startNodeEmulator(): Emulator {
  const answer = serveEngine(require('@ton/sandbox/dist/executor/emulator-emscripten.js'), instantiate);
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
