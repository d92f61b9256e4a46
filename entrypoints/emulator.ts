import loadGlue from '@ton/sandbox/dist/executor/emulator-emscripten.js';
import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { type EngineCall, serveEngine } from '../src/preview';

export default defineUnlistedScript(() => {
  const answer = serveEngine(loadGlue, (name) => WebAssembly.compileStreaming(fetch(`/${name}.wasm`)));
  self.onmessage = async ({ data }: MessageEvent<EngineCall>) => self.postMessage(await answer(data));
});
