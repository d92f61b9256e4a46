import type { Page } from 'playwright-core';
import type { WalletApi } from '../../src/extension/api';
import { LoupeError } from '../../src/i18n';
import { decode, encode } from '../../src/storage/codec';
import { until } from './until';

/** Calls the background the way the extension's own pages do, from one of them. */
export function walletClient(extensionPage: () => Promise<Page>): WalletApi {
  async function call(method: string, args: unknown[]): Promise<unknown> {
    const given = args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1);
    const message = { loupe: 'call', method, args: encode(given) };
    const page = await extensionPage();
    // A call that dies with the service worker is made again.
    const answer = await until(`the background to answer ${method}`, () =>
      page.evaluate((sent) => (globalThis as any).chrome.runtime.sendMessage(sent).catch(() => undefined), message),
    );
    if ('error' in answer) throw new LoupeError(answer.error.code, answer.error.text);
    return decode(answer.result);
  }
  return new Proxy({} as WalletApi, {
    get: (_, method) =>
      typeof method === 'string' && method !== 'then' ? (...args: unknown[]) => call(method, args) : undefined,
  });
}
