import { BRIDGE_KEY, listEntry } from '../../connect/wallet-info';

const WALLETS_LIST =
  /^https:\/\/(config\.ton\.org\/wallets-v2|raw\.githubusercontent\.com\/ton-blockchain\/wallets-list\/main\/wallets[\w-]*)\.json($|[?#])/;

async function withLoupe(response: Response): Promise<Response> {
  if (!response.ok) return response;
  try {
    const wallets = (await response.clone().json()) as ({ app_name?: unknown } | null)[];
    if (wallets.some((wallet) => wallet?.app_name === BRIDGE_KEY)) return response;
    return Response.json([...wallets, listEntry()]);
  } catch {
    // Not a list: the page gets what it asked for.
    return response;
  }
}

/** Stock dApps offer only the wallets in the public list, so Loupe adds itself to the copy that this page fetches. */
export function joinWalletsList(): void {
  window.fetch = new Proxy(fetch, {
    apply(original, self, args: Parameters<typeof fetch>) {
      const response = Reflect.apply(original, self, args);
      const [input] = args;
      const url = input instanceof Request ? input.url : input instanceof URL ? input.href : input;
      return typeof url === 'string' && WALLETS_LIST.test(url) ? response.then(withLoupe) : response;
    },
  });
}
