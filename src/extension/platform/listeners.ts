import type { Runtime } from 'webextension-polyfill';
import { type ClickedLink, type PageCall, PORT_NAME } from '../../connect';
import { browser } from './browser';
import { openOnboarding } from './pages';
import { isKind, serveApi } from './rpc';

/** What the browser's events reach. */
export interface Listeners {
  api: object;
  pageCalled(call: PageCall): void;
  linkClicked(url: string, origin: string, frames?: string[]): void;
  /** An alarm rang, or a window closed. */
  wake(): void;
}

type Sender = Runtime.MessageSender & { origin?: string };

/** As many as are stored with a request. The outermost page is the browser's word, and never among those left out. */
const MAX_FRAMES = 16;
const MAX_ORIGIN_LENGTH = 300;

function topOf({ tab, frameId }: Sender): string | undefined {
  return frameId !== 0 && tab?.url && URL.canParse(tab.url) ? new URL(tab.url).origin : undefined;
}

function framesOf(sender: Sender, message: unknown): string[] {
  const { frames } = Object(message) as { frames?: unknown };
  const all = new Set<unknown>([topOf(sender), ...(Array.isArray(frames) ? frames : [])]);
  return [...all]
    .filter((origin): origin is string => typeof origin === 'string' && origin.length <= MAX_ORIGIN_LENGTH)
    .slice(0, MAX_FRAMES);
}

function pageCall(port: Runtime.Port, message: unknown): PageCall {
  const sender: Sender = port.sender ?? {};
  const { origin, tab, frameId } = sender;
  const top = topOf(sender);
  return {
    origin,
    embeddedIn: top === origin ? undefined : top,
    frames: framesOf(sender, message),
    frame: `${tab?.id}/${frameId}`,
    message,
    answer(json) {
      try {
        port.postMessage(json);
      } catch {
        // The page has gone, and nobody is left to tell.
      }
    },
    onGone: (listener) => port.onDisconnect.addListener(listener),
  };
}

/** Call in the worker's first turn: the event that woke it goes only to listeners added by then. */
export function listen({ api, pageCalled, linkClicked, wake }: Listeners): void {
  serveApi(api);
  browser.runtime.onConnect.addListener((port) => {
    if (port.name !== PORT_NAME) return port.disconnect();
    port.onMessage.addListener(function first(message) {
      port.onMessage.removeListener(first);
      pageCalled(pageCall(port, message));
    });
  });
  browser.runtime.onMessage.addListener((message: unknown, sender: Sender): undefined => {
    if (isKind(message, 'link'))
      linkClicked(String((message as ClickedLink).url), sender.origin ?? 'null', framesOf(sender, message));
  });
  browser.alarms.onAlarm.addListener(wake);
  browser.windows.onRemoved.addListener(wake);
  browser.runtime.onStartup.addListener(wake);
  browser.runtime.onInstalled.addListener(({ reason }) => {
    if (reason === 'install') void openOnboarding();
  });
}
