import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import type { WasmName } from '../src/preview';
import { invokeModules } from './emulator-invokes';

export const GLUE = '@ton/sandbox/dist/executor/emulator-emscripten.js';
const ENCODED_WASM = '@ton/sandbox/dist/executor/emulator-emscripten.wasm.js';

/** The modules that `linkEmulator` joins. */
export async function emulatorWasm(): Promise<Record<WasmName, Uint8Array<ArrayBuffer>>> {
  const require = createRequire(import.meta.url);
  const encoded = require(ENCODED_WASM) as { EmulatorEmscriptenWasm: string };
  return {
    emulator: Buffer.from(encoded.EmulatorEmscriptenWasm, 'base64'),
    ...(await invokeModules(await readFile(require.resolve(GLUE), 'utf8'))),
  };
}
