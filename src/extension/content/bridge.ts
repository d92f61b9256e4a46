import {
  ANSWER_EVENT,
  type BridgeMethod,
  CALL_EVENT,
  MAX_CALL_CHARACTERS,
  MAX_REQUEST_CHARACTERS,
  WALLET_EVENT,
} from '../../connect/page/wire';
import { BRIDGE_KEY, deviceInfo, PROTOCOL_VERSION, walletInfo } from '../../connect/wallet-info';

type Listener = (event: unknown) => void;

const UNREACHABLE = { code: 0, message: 'Loupe cannot be reached. Check its activity, then reload the page' };
const NOT_JSON = { code: 1, message: 'The request cannot be written as JSON' };

const TOO_LARGE = { code: 1, message: `request: must be at most ${MAX_REQUEST_CHARACTERS} characters` };

const detailOf = (event: Event): string => (event as CustomEvent<string>).detail;

function failure(method: BridgeMethod, [request]: unknown[], error: object): unknown {
  return method === 'connect' || method === 'restoreConnection'
    ? { event: 'connect_error', id: Date.now(), payload: error }
    : { id: (request as { id?: unknown } | undefined)?.id, error };
}

/** Runs in the page's own world, so nothing here is trusted: it only carries JSON to the relay and back. */
export function injectBridge(): void {
  const listeners = new Set<Listener>();
  const waiting = new Map<string, (json: string) => void>();
  let calls = 0;

  addEventListener(ANSWER_EVENT, (event) => {
    const [id, json] = JSON.parse(detailOf(event)) as [string, string];
    waiting.get(id)?.(json);
  });
  addEventListener(WALLET_EVENT, (event) => {
    // Each in its own task, so that one listener's error does not silence the rest.
    for (const listener of listeners) queueMicrotask(() => listener(JSON.parse(detailOf(event))));
  });

  const call = (method: BridgeMethod, ...args: unknown[]): Promise<unknown> =>
    new Promise((resolve) => {
      const id = String(calls++);
      const finish = (json: string): void => {
        waiting.delete(id);
        resolve(json ? JSON.parse(json) : failure(method, args, UNREACHABLE));
      };
      try {
        const json = JSON.stringify({ method, args });
        // The background would say the same, but only after the browser had copied it all there.
        if (json.length > MAX_CALL_CHARACTERS) return resolve(failure(method, args, TOO_LARGE));
        const detail = JSON.stringify([id, json]);
        waiting.set(id, finish);
        // The relay cancels the event to say that it has heard.
        if (dispatchEvent(new CustomEvent(CALL_EVENT, { detail, cancelable: true }))) finish('');
      } catch {
        resolve(failure(method, args, NOT_JSON));
      }
    });

  const tonconnect = {
    deviceInfo: deviceInfo(),
    walletInfo: walletInfo(),
    protocolVersion: PROTOCOL_VERSION,
    isWalletBrowser: false,
    connect: (version: unknown, request: unknown) => call('connect', version, request),
    restoreConnection: () => call('restoreConnection'),
    send: (request: unknown) => call('send', request),
    disconnect: () => call('disconnect'),
    listen(listener: Listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
  Object.assign(window, { [BRIDGE_KEY]: { tonconnect } });
}
