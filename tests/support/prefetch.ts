import { until } from '../harness';

/** Any page of the extension's origin. */
interface ExtensionTab {
  evaluate(read: (key: string) => Promise<boolean>, key: string): Promise<boolean>;
}

/** The libraries are the last thing that it fetches. */
export async function prefetchEnded(tab: ExtensionTab): Promise<void> {
  await until('the prefetch to end', () =>
    tab.evaluate(
      async (key) => key in (await (window as any).chrome.storage.local.get(key)),
      'chain/mainnet/libraries',
    ),
  );
}

/**
 * With a key for tonapi, an open approval window fetches its price lists in turn, the well-known jettons' last.
 * Closed sooner, it leaves the rest to the next window.
 */
export async function pricesFetched(tab: ExtensionTab): Promise<void> {
  await until('the last price list', () =>
    tab.evaluate(async (name) => Object.keys(localStorage).some((key) => key.includes(name)), ' well-known-prices '),
  );
}
