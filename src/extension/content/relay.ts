import type { Browser } from 'webextension-polyfill';
import {
  ANSWER_EVENT,
  CALL_EVENT,
  type ClickedLink,
  type OriginEvent,
  PORT_NAME,
  type PortCall,
  WALLET_EVENT,
} from '../../connect/page/wire';

// Both browsers give content scripts this global; the polyfill would triple the script's size.
declare const chrome: Pick<Browser, 'runtime'>;

const MAX_QUICK_FAILURES = 12;
const QUICK_MS = 2000;
const RETRY_STEP_MS = 100;
const WALLET_LINK = /^(tc:|ton:\/\/transfer\/|https:(?=.*[?&]v=2(&|$))(?=.*[?&]id=[0-9a-f]{64}).*[?&]r=)/i;

const emit = (type: string, detail: string): boolean => dispatchEvent(new CustomEvent(type, { detail }));

/** One port for one call. If the worker stops, the same call is made again; an empty answer means there will be none. */
function carry(call: string, answer: (json: string) => void): void {
  const message: PortCall = { id: crypto.getRandomValues(new Uint32Array(4)).join(), call };
  let port: ReturnType<typeof chrome.runtime.connect> | undefined;
  let failures = 0;
  let finished = false;

  function finish(json: unknown): void {
    finished = true;
    removeEventListener('pagehide', finish);
    answer(typeof json === 'string' ? json : '');
    port?.disconnect();
  }

  function dial(): void {
    if (finished) return;
    const started = Date.now();
    try {
      port = chrome.runtime.connect({ name: PORT_NAME });
      port.onMessage.addListener(finish);
      port.onDisconnect.addListener(() => {
        // Reading it keeps the browser from logging it.
        void chrome.runtime.lastError;
        failures = Date.now() - started < QUICK_MS ? failures + 1 : 0;
        if (failures > MAX_QUICK_FAILURES) finish('');
        else setTimeout(dial, failures * RETRY_STEP_MS);
      });
      port.postMessage(message);
    } catch {
      // The extension was updated or removed, or the message is more than a port carries.
      finish('');
    }
  }

  addEventListener('pagehide', finish);
  dial();
}

function openWalletLink(event: MouseEvent): void {
  const link = event.composedPath().find((target) => target instanceof HTMLAnchorElement);
  if (!event.isTrusted || !link || !WALLET_LINK.test(link.href) || !chrome.runtime?.id) return;
  event.preventDefault();
  const message: ClickedLink = { loupe: 'link', url: link.href };
  chrome.runtime.sendMessage(message).catch(() => {});
}

/** Runs beside the page, out of its reach. It opens nothing until the page calls. */
export function startRelay(): void {
  addEventListener(CALL_EVENT, (event) => {
    const [id, call] = JSON.parse((event as CustomEvent<string>).detail) as unknown[];
    event.preventDefault();
    carry(String(call), (json) => emit(ANSWER_EVENT, JSON.stringify([id, json])));
  });
  addEventListener('click', openWalletLink, true);
  chrome.runtime.onMessage.addListener((message: unknown): undefined => {
    const { loupe, origin, event } = message as OriginEvent;
    if (loupe === 'event' && origin === window.origin) emit(WALLET_EVENT, event);
  });
}
