import { BRIDGE_KEY, listEntry, type WalletInfo } from '../../connect/wallet-info';
import { platformsForLayout } from './picker-layout';

const PUBLIC_LIST =
  /^https:\/\/(config\.ton\.org\/wallets-v2|raw\.githubusercontent\.com\/ton-blockchain\/wallets-list\/main\/wallets[\w-]*)\.json($|[?#])/;
const MAY_BE_LIST = /wallets/i;
const FALLBACK_WATCH_MS = 250;

type Entry = { app_name?: unknown; bridge?: unknown; platforms?: unknown } | null | undefined;

const isWallet = (entry: Entry): boolean => !!entry?.app_name && [entry.bridge, entry.platforms].every(Array.isArray);
const isWalletsList = (value: unknown): value is Entry[] => Array.isArray(value) && value.slice(0, 4).some(isWallet);

function join(wallets: Entry[]): boolean {
  // Taken from the bridge, so that every page does not load it twice.
  const info = (window as { loupe?: { tonconnect?: { walletInfo?: WalletInfo } } }).loupe?.tonconnect?.walletInfo;
  if (!info || wallets.some((wallet) => wallet?.app_name === BRIDGE_KEY)) return false;
  wallets.push({ ...listEntry(info), platforms: platformsForLayout() });
  return true;
}

let stopWatching: (() => unknown) | undefined;

/**
 * Without a list the SDK turns to the one bundled with it, which no request shows. It maps that array at once, so for
 * that moment `map` looks out for it. Answering with a list of our own would replace the other wallets with our idea of them.
 */
function joinBundledList(failedUrl: string): void {
  if (!MAY_BE_LIST.test(failedUrl)) return;
  stopWatching?.();
  const { map } = Array.prototype;
  const watching = new Proxy(map, {
    apply(original, self: unknown, args) {
      if (Array.isArray(self) && isWallet(self[0]) && Object.isExtensible(self)) join(self);
      return Reflect.apply(original, self, args);
    },
  });
  stopWatching = () => Array.prototype.map === watching && Reflect.set(Array.prototype, 'map', map);
  Reflect.set(Array.prototype, 'map', watching);
  setTimeout(stopWatching, FALLBACK_WATCH_MS);
}

async function withLoupe(response: Response): Promise<Response> {
  // Read as text, since `json` is what adds Loupe to any other list.
  const wallets: unknown = await response
    .clone()
    .text()
    .then(JSON.parse)
    .catch(() => undefined);
  if (!response.ok || !Array.isArray(wallets) || !join(wallets)) return response;
  // The array itself, because a parsed copy would fix the platforms.
  return Object.assign(Response.json(wallets), { json: async () => wallets });
}

/** Stock dApps offer only the wallets in a list, so Loupe adds itself to the copy that this page reads. */
export function joinWalletsLists(): void {
  window.fetch = new Proxy(fetch, {
    apply(original, self, args: Parameters<typeof fetch>) {
      const response = Reflect.apply(original, self, args);
      const [input] = args;
      const url = input instanceof Request ? input.url : input instanceof URL ? input.href : input;
      if (typeof url !== 'string' || !MAY_BE_LIST.test(url)) return response;
      return response.then(PUBLIC_LIST.test(url) ? withLoupe : undefined, (error: unknown) => {
        joinBundledList(url);
        throw error;
      });
    },
  });

  // A dApp's own list can be anywhere. Looking at what the page has parsed anyway costs no second reading.
  Response.prototype.json = new Proxy(Response.prototype.json, {
    apply: (original, self: Response, args) =>
      (Reflect.apply(original, self, args) as Promise<unknown>).then(
        (value) => {
          if (isWalletsList(value) || (Array.isArray(value) && PUBLIC_LIST.test(self.url))) join(value);
          else if (!Array.isArray(value) && (PUBLIC_LIST.test(self.url) || !self.ok)) joinBundledList(self.url);
          return value;
        },
        (error: unknown) => {
          joinBundledList(self.url);
          throw error;
        },
      ),
  });
}
