import { english, errorText } from '../../i18n';
import { createEngine } from './engine';
import type { EngineAnswer, EngineCall } from './port';
import { loadTvm } from './tvm';

/** Starts an engine, and answers calls to it in the order they come. */
export function serveEngine(...source: Parameters<typeof loadTvm>): (call: EngineCall) => Promise<EngineAnswer> {
  const engine = loadTvm(...source).then(createEngine);
  return async ({ id, method, args }) => {
    try {
      const run = (await engine)[method] as (...args: unknown[]) => unknown;
      return { id, result: run(...args) };
    } catch (error) {
      // An exception that escapes the WASM arrives as a bare pointer.
      return { id, error: typeof error === 'number' ? 'uncaught exception' : english(errorText(error)) };
    }
  };
}
