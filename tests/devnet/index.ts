import { mnemonicToPrivateKey } from '@ton/crypto';
import { createBridge } from './bridge';
import type { WalletOptions } from './chain/accounts';
import { startChain } from './chain/chain';
import { seed } from './chain/seed';
import type { Network } from './chain/wallets';
import { createGateway } from './gateway';
import { type DevnetRequest, json, type Reply } from './http';
import { withLag } from './lag';
import { createRateLimits } from './rate-limit';
import { listen } from './server';
import { TONAPI_KEY, tonapi } from './tonapi';
import { TONCENTER_KEYS, toncenter } from './toncenter';
import { isWalletsListUrl, WALLETS_LIST } from './web/wallets-list';
import { createWeb } from './web/web';

export type { BridgeMessage } from './bridge';
export { CODE, compileFunc } from './chain/code';
export { offChainContent, onChainContent } from './chain/content';
export { USDT_MASTER } from './chain/jettons';
export { nftTransferBody } from './chain/nfts';
export type { TestWallet, WalletVersion } from './chain/wallets';
export { content, type DevnetRequest, json, type Reply } from './http';

/** The seeded account's phrase. It is public: never send real funds to it. */
export const PHRASE =
  'unusual bone father when ramp steak relief season silver modify scheme eyebrow figure shiver remind regret volume tower belt vote face bronze broken stock';

/** The keys that the devnet's services accept. */
export const API_KEYS = { tonapi: TONAPI_KEY, toncenter: TONCENTER_KEYS };

/** The seed's history lies this far back, which also leaves room to set the clock behind. */
const SEED_AGE = 3600;

export type DevnetOptions = WalletOptions;

/** A real chain in this process, behind the faces of tonapi, toncenter, the bridges and any site. */
export async function startDevnet(options: DevnetOptions = {}) {
  let clockOffset = 0;
  const clock = () => Math.floor(Date.now() / 1000) + clockOffset;
  const keyPair = await mnemonicToPrivateKey(PHRASE.split(' '));
  const web = createWeb();
  const limits = createRateLimits();
  const bridge = createBridge(clock);

  async function startNetwork(network: Network) {
    const chain = await startChain(network, clock, web);
    chain.ledger.now = clock() - SEED_AGE;
    const seeded = await seed(chain, keyPair, options);
    chain.ledger.now = undefined;
    const { controls: lag, ...services } = withLag(chain, (view) => ({
      tonapi: tonapi(view, limits),
      toncenter: toncenter(view, limits),
    }));
    return { seeded: { ...seeded, lag }, ...services };
  }

  const mainnet = await startNetwork('mainnet');
  let startedTestnet: ReturnType<typeof startNetwork> | undefined;
  const testnet = () => (startedTestnet ??= startNetwork('testnet'));

  async function route(request: DevnetRequest): Promise<Reply> {
    const [, onTestnet, service] = request.host.match(/^(testnet\.)?(tonapi\.io|toncenter\.com)$/) ?? [];
    if (service)
      return (onTestnet ? await testnet() : mainnet)[service === 'tonapi.io' ? 'tonapi' : 'toncenter'](request);
    if (isWalletsListUrl(request.url)) return json(WALLETS_LIST);
    return bridge.answer(request) ?? web.answer(request);
  }

  const gateway = createGateway(route, () => mainnet.seeded.blockchain.now);
  const server = await listen(gateway.answer);

  return {
    ...mainnet.seeded,
    ...gateway.controls,
    phrase: PHRASE,
    keyPair,
    /** On 127.0.0.1, for HTTPS and HTTP alike. */
    port: server.port,
    /** SHA-256 of its certificate's public key, in base64. */
    keyHash: server.keyHash,
    bridge: bridge.controls,
    serve: web.serve,
    publishJson: web.publishJson,
    /** A separate chain with the same seed and helpers, started on first use. */
    testnet: async () => (await testnet()).seeded,
    /** Off at first. Without a key tonapi then takes one request in 4 s and toncenter one a second; with one, ten. */
    setRateLimits: limits.enforce,
    /** Moves the chains, the bridges and `Date` headers this many seconds from the machine's clock. */
    setClockOffset(seconds: number): void {
      clockOffset = seconds;
    },
    /** Moves them on from where they are. */
    passTime(seconds: number): void {
      clockOffset += seconds;
    },
    async close(): Promise<void> {
      bridge.close();
      await server.close();
    },
  };
}

export type Devnet = Awaited<ReturnType<typeof startDevnet>>;
