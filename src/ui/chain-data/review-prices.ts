import { wallet } from '../../extension/platform';
import type { Review } from '../../review';
import type { Settings } from '../../settings';
import type { Account, Intent } from '../../wallet';
import { type PriceList, refreshPrices } from './cached-prices';

export { cachedPrices } from './cached-prices';

interface OpenRequest {
  intent: Intent;
  settings: Settings;
  /** Its first complete review. */
  completed: Promise<Review>;
  signal: AbortSignal;
}

/** A site that connects is likely to ask the active account for a transfer next. */
async function accountFor(intent: Intent): Promise<Account | undefined> {
  if (intent.kind !== 'connect') return intent.kind === 'transfer' ? intent.account : undefined;
  const state = await wallet.state();
  return state.status === 'unlocked' ? state.accounts.find(({ id }) => id === state.activeAccountId) : undefined;
}

function getsUnpricedToken({ bottomLine }: Review): boolean {
  const gets = [...(bottomLine?.expected ?? []), ...(bottomLine?.guaranteed ?? [])];
  return gets.some(({ asset, worth }) => asset.kind === 'fungible' && asset.master && worth === undefined);
}

/** Without a key, tonapi's turns are the review's until it is complete. Its preview prices the coin. */
async function listsFor({ intent, settings, completed }: OpenRequest): Promise<PriceList[]> {
  if (settings.services.mainnet.tonapi.apiKey.trim() !== '') return ['holdings', 'coin', 'well-known'];
  if (intent.kind !== 'transfer') return [];
  return getsUnpricedToken(await completed) ? ['holdings', 'well-known'] : ['holdings'];
}

/** Fetches the prices that the cache lacks for a request, and calls `onPrices` as each list arrives. */
export async function fetchPrices(request: OpenRequest, onPrices: () => void): Promise<void> {
  const { intent, settings, signal } = request;
  const account = settings.privatePreviews ? undefined : await accountFor(intent);
  if (!account) return;
  for (const list of await listsFor(request)) {
    if (!signal.aborted && (await refreshPrices(list, account, settings.currency))) onPrices();
  }
}
