import type { Browser } from 'webextension-polyfill';
import {
  ANSWER_EVENT,
  CALL_EVENT,
  type ClickedLink,
  LINK_EVENT,
  MAX_CALL_CHARACTERS,
  type OriginEvent,
  PORT_NAME,
  type PortCall,
  WALLET_EVENT,
  WALLET_LINK,
} from '../../connect/page/wire';

// Both browsers give content scripts this global.
declare const chrome: Pick<Browser, 'runtime'>;

const MAX_QUICK_FAILURES = 12;
const QUICK_MS = 2000;
const RETRY_STEP_MS = 100;
// Leaves a script time to ask its server for the link.
const CLICK_LASTS_MS = 3000;

const emit = (type: string, detail: string): boolean => dispatchEvent(new CustomEvent(type, { detail }));

// Not every Firefox has this list.
const frames = (): string[] => [...new Set<string>(location.ancestorOrigins ?? [])];

/** One port for one call. If the worker stops, the same call is made again; an empty answer means there will be none. */
function carry(call: string, answer: (json: string) => void): void {
  const message: PortCall = { id: crypto.getRandomValues(new Uint32Array(4)).join(), call, frames: frames() };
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

function tell(message: ClickedLink | { loupe: 'wake' }): void {
  if (chrome.runtime?.id) chrome.runtime.sendMessage(message).catch(() => {});
}

/** A wallet link opens only during a real click, and one for each. */
function catchLinks(): void {
  let clickEnds = 0;
  function open(event: Event, url: string): void {
    if (performance.now() > clickEnds || !WALLET_LINK.test(url) || !chrome.runtime?.id) return;
    clickEnds = 0;
    event.preventDefault();
    tell({ loupe: 'link', url, frames: frames() });
  }
  function clicked(event: Event): void {
    if (event.isTrusted) clickEnds = performance.now() + CLICK_LASTS_MS;
    const anchor = event.composedPath().find((target) => target instanceof HTMLAnchorElement);
    if (anchor) open(event, anchor.href);
  }
  addEventListener('click', clicked, true);
  addEventListener(LINK_EVENT, (event) => open(event, String((event as CustomEvent<unknown>).detail)));
}

/** A press comes some time before its click, and a stopped worker can start meanwhile. */
function wakeWorker(event: Event): void {
  if (event.isTrusted) tell({ loupe: 'wake' });
}

/** Runs beside the page, out of its reach. It opens nothing until the page calls. */
export function startRelay(): void {
  addEventListener(CALL_EVENT, (event) => {
    const [id, call] = JSON.parse((event as CustomEvent<string>).detail) as unknown[];
    event.preventDefault();
    addEventListener('pointerdown', wakeWorker, true);
    const answer = (json: string): boolean => emit(ANSWER_EVENT, JSON.stringify([id, json]));
    // The page script refuses these, but a page can send the event itself.
    if (typeof call !== 'string' || call.length > MAX_CALL_CHARACTERS) answer('');
    else carry(call, answer);
  });
  catchLinks();
  chrome.runtime.onMessage.addListener((message: unknown): undefined => {
    const { loupe, origin, event } = message as OriginEvent;
    if (loupe === 'event' && origin === window.origin) emit(WALLET_EVENT, event);
  });
}
