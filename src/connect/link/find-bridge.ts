import * as v from 'valibot';
import { LoupeError, msg } from '../../i18n';
import { download, type Fetch, isPublicUrl } from '../../web';
import { LIMITS } from '../limits';
import { BRIDGE_KEY, LISTED_BRIDGE } from '../wallet-info';

const WALLETS_LIST = 'https://config.ton.org/wallets-v2.json';

const ListedWallet = v.object({
  universal_url: v.optional(v.string()),
  deepLink: v.optional(v.string()),
  bridge: v.array(v.object({ type: v.string(), url: v.optional(v.string()) })),
});

/** A link names no bridge. The app listens on that of the wallet it was made for, or on all of them for `tc://`. */
export async function findBridge(fetch: Fetch, link: URL, configured: string): Promise<string> {
  if (link.protocol === 'tc:') return link.searchParams.get('wallet') === BRIDGE_KEY ? LISTED_BRIDGE : configured;
  const wallet = (await listedWallets(fetch)).find(({ universal_url, deepLink }) =>
    [universal_url, deepLink].some((base) => isMadeFor(link, base)),
  );
  const url = wallet?.bridge.find(({ type }) => type === 'sse')?.url;
  const isUsable = url && url.length <= LIMITS.urlCharacters && URL.canParse(url) && isPublicUrl(new URL(url));
  return isUsable ? url.replace(/\/+$/, '') : configured;
}

async function listedWallets(fetch: Fetch): Promise<v.InferOutput<typeof ListedWallet>[]> {
  try {
    const { bytes } = await download(fetch, WALLETS_LIST, { maxBytes: 1024 * 1024, timeoutMs: 10_000 });
    return v
      .parse(v.array(v.unknown()), JSON.parse(new TextDecoder().decode(bytes)))
      .filter((entry) => v.is(ListedWallet, entry));
  } catch (cause) {
    throw new LoupeError('wallets-list', msg('connect.noWalletsList'), { cause });
  }
}

function isMadeFor(link: URL, base: string | undefined): boolean {
  if (!base || !URL.canParse(base)) return false;
  const { protocol, host, pathname } = new URL(base);
  // Telegram wallets share a host and differ by the bot's name.
  const sameBot = host !== 't.me' || pathname.split('/')[1] === link.pathname.split('/')[1];
  return link.protocol === protocol && (protocol !== 'https:' || (link.host === host && sameBot));
}
