import type { Runtime } from 'webextension-polyfill';
import { errorText, LoupeError, type Text } from '../../i18n';
import { decode, encode } from '../../storage';
import type { Topic } from '../api';
import { browser } from './browser';
import { takeEarly } from './early-answers';

interface Call {
  loupe: 'call';
  method: string;
  args: string;
}

type Answer = { result: string } | { error: { code: string; text: Text } };

const RETRY_DELAYS_MS = [50, 250, 1000];

function isOwnPage(sender: Runtime.MessageSender): boolean {
  return sender.id === browser.runtime.id && sender.url?.startsWith(browser.runtime.getURL('')) === true;
}

export function isKind(message: unknown, kind: string): boolean {
  return typeof message === 'object' && message !== null && 'loupe' in message && message.loupe === kind;
}

/** Answers the extension's own pages. A content script shares the extension's id, but not its URL. */
export function serveApi(api: object): void {
  const methods = new Map(Object.entries(api) as [string, (...args: unknown[]) => Promise<unknown>][]);
  async function answer({ method, args }: Call): Promise<Answer> {
    try {
      const run = methods.get(method);
      if (!run) throw new Error(`No method ${method}`);
      return { result: encode(await run(...(decode(args) as unknown[]))) };
    } catch (error) {
      return { error: { code: error instanceof LoupeError ? error.code : 'internal', text: errorText(error) } };
    }
  }
  // Chrome takes no promise from a listener: `true` tells it that the answer will follow.
  const listener = (message: unknown, sender: Runtime.MessageSender, respond: (answer: Answer) => void): boolean => {
    if (!isKind(message, 'call') || !isOwnPage(sender)) return false;
    void answer(message as Call).then(respond);
    return true;
  };
  browser.runtime.onMessage.addListener(listener as Runtime.OnMessageListener);
}

/** A call without arguments, whose answer is left for `call` to read. */
export function callOnce(method: string): Promise<unknown> {
  return browser.runtime.sendMessage<Call, Answer>({ loupe: 'call', method, args: encode([]) });
}

// A call dies with the service worker, so it is made again: every method is safe to repeat.
async function deliver(call: Call): Promise<Answer> {
  for (const delay of RETRY_DELAYS_MS) {
    const answer = await browser.runtime.sendMessage<Call, Answer | undefined>(call).catch(() => undefined);
    if (answer) return answer;
    await new Promise((resolve) => setTimeout(resolve, delay));
  }
  return browser.runtime.sendMessage<Call, Answer>(call);
}

async function call(method: string, args: unknown[]): Promise<unknown> {
  // JSON would turn an omitted last argument into null.
  const given = args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1);
  const early = takeEarly<Answer>(method);
  const answer = (early && (await early)) ?? (await deliver({ loupe: 'call', method, args: encode(given) }));
  if ('error' in answer) throw new LoupeError(answer.error.code, answer.error.text);
  return decode(answer.result);
}

/** An object whose every method is one call to `invoke`. */
export function forwardTo<Methods extends object>(
  invoke: (method: string, args: unknown[]) => Promise<unknown>,
): Methods {
  return new Proxy({} as Methods, {
    // Without this exception, `await` would take the object for a promise.
    get: (_, method) => (method === 'then' ? undefined : (...args: unknown[]) => invoke(String(method), args)),
  });
}

export function apiClient<Api extends object>(): Api {
  return forwardTo<Api>(call);
}

export function announce(topic: Topic): void {
  // Rejects when no page is open, and then nobody needs to know.
  browser.runtime.sendMessage({ loupe: 'changed', topic }).catch(() => {});
}

export function onAnnouncement(listener: (topic: Topic) => void): () => void {
  const filter = (message: unknown, sender: Runtime.MessageSender): undefined => {
    if (isKind(message, 'changed') && !sender.tab) listener((message as { topic: Topic }).topic);
  };
  browser.runtime.onMessage.addListener(filter);
  return () => browser.runtime.onMessage.removeListener(filter);
}
