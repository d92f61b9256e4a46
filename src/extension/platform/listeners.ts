import type { Runtime } from 'webextension-polyfill';
import { type ClickedLink, type PageCall, PORT_NAME } from '../../connect';
import { parseUrl } from '../../web';
import { browser } from './browser';
import { openOnboarding } from './pages';
import { isKind, serveApi } from './rpc';

/** What the browser's events reach. */
export interface Listeners {
  api: object;
  pageCalled(call: PageCall): void;
  linkClicked(url: string, origin: string): void;
  /** An alarm rang, or a window closed. */
  wake(): void;
}

type Sender = Runtime.MessageSender & { origin?: string };

function pageCall(port: Runtime.Port, message: unknown): PageCall {
  const { origin, tab, frameId } = (port.sender ?? {}) as Sender;
  const top = frameId === 0 ? undefined : parseUrl(tab?.url ?? '')?.origin;
  return {
    origin,
    embeddedIn: top === origin ? undefined : top,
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
  browser.runtime.onMessage.addListener((message: unknown, { origin = 'null' }: Sender): undefined => {
    if (isKind(message, 'link')) linkClicked(String((message as ClickedLink).url), origin);
  });
  browser.alarms.onAlarm.addListener(wake);
  browser.windows.onRemoved.addListener(wake);
  browser.runtime.onStartup.addListener(wake);
  browser.runtime.onInstalled.addListener(({ reason }) => {
    if (reason === 'install') void openOnboarding();
  });
}
