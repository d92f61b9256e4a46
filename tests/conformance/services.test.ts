import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beginCell, external, storeMessage } from '@ton/core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { Chain } from '../../src/chain';
import { serverTime } from '../../src/chain/tonapi';
import { walletsByKey } from '../../src/chain/wallets-by-key';
import { createHistory } from '../../src/history';
import { createIndexer } from '../../src/portfolio';
import { encryptedCommentBody } from '../../src/ton';
import type { DevnetRequest } from '../devnet';
import { startChain } from '../devnet/chain/chain';
import { tonapiRoutes } from '../devnet/tonapi';
import { toncenterRoutes } from '../devnet/toncenter';
import { createWeb } from '../devnet/web/web';
import { accessTo } from '../support/access';
import { sendRelayed } from '../support/history/doings';
import { sendAction, storeMultisig } from '../support/stored-multisig';
import { busyDevnet } from './busy-devnet';
import { openApi } from './openapi';

/** Where the services themselves depart from their files, and the devnet with them. */
const KNOWN_DEPARTURES = [
  // The reply has `custom_payload`, as the schema's own list of properties says.
  "/v2/jettons/{jetton_id}/transfer/{account_id}/payload: reply must have required property 'payload'",
  // The parameter's own example is "gram".
  '/v2/rates: parameter/tokens/* must match format "address"',
  // Public clients ask for "ton", and opentonapi's handler takes any short name.
  '/v2/rates/chart: parameter/token must match format "address"',
];

/** The whole code of a contract that takes any external message. */
const ACCEPT = 0xf800;

/** toncenter writes null for the fields that an external message lacks, which its file does not allow for. */
function withoutExternalNulls(key: string, value: any): unknown {
  if (key !== 'in_msg' || value?.source !== null) return value;
  return Object.fromEntries(Object.entries(value).filter(([, field]) => field !== null));
}

interface Exchange {
  request: DevnetRequest;
  status: number;
  body: string;
}

describe('against the OpenAPI files', () => {
  let world: Awaited<ReturnType<typeof busyDevnet>>;
  let multisig: string;
  let specs: Record<string, ReturnType<typeof openApi>>;

  beforeAll(async () => {
    world = await busyDevnet();
    world.devnet.label(world.devnet.collection, { apy: 4 });
    const stored = await storeMultisig(world.devnet, { signers: [world.devnet.wallet], threshold: 1 });
    await stored.storeOrder(0, [sendAction({ to: world.nobody, value: 1n })]);
    multisig = stored.address.toRawString();
    specs = {
      '/v2/': openApi('tonapi.openapi.yml'),
      '/api/v2/': openApi('toncenter-v2.openapi.yml'),
      '/api/v3/': openApi('toncenter-v3.openapi.yml'),
    };
  });
  afterAll(() => world.devnet.close());

  const specOf = ({ path }: DevnetRequest) => Object.entries(specs).find(([start]) => path.startsWith(start))![1];

  async function record(work: () => Promise<void>, downHost?: string): Promise<Exchange[]> {
    const exchanges: Exchange[] = [];
    world.devnet.intercept(async (request, real) => {
      if (request.host === downHost) return 'drop';
      const { status, body } = await real();
      exchanges.push({ request, status, body: body as string });
    });
    await work();
    return exchanges;
  }

  function faultsIn(exchanges: Exchange[]): string[] {
    const faults = exchanges.flatMap(({ request, status, body }) => {
      const spec = specOf(request);
      const reply = JSON.parse(body || 'null', withoutExternalNulls);
      const found = [...spec.requestFaults(request), ...spec.replyFaults(request, status, reply)];
      return found.map(
        (fault) => `${spec.templateOf(request)}: ${fault.replace(/\/(\d+|[\w+/]{43}=)(?=[/ ])/g, '/*')}`,
      );
    });
    return [...new Set(faults)].filter((fault) => !KNOWN_DEPARTURES.includes(fault));
  }

  async function ask(path: string, body?: object, status = 200): Promise<void> {
    const host = path.startsWith('/api/') ? 'toncenter.com' : 'tonapi.io';
    const init = body && { method: 'POST', body: JSON.stringify(body) };
    expect([path, (await world.devnet.fetch(`https://${host}${path}`, init)).status]).toEqual([path, status]);
  }

  async function askTonapi(): Promise<void> {
    const { devnet, mintless, scaled, nobody, landedHash, libraryHash, nextTransfer, staleTransfer } = world;
    const { wallet, usdtMaster, collection, nft } = devnet;
    for (const path of [
      'status',
      'liteserver/get_time',
      'blockchain/config',
      `blockchain/libraries/${libraryHash}`,
      `blockchain/accounts/${wallet}`,
      `blockchain/accounts/${wallet}/transactions`,
      `blockchain/accounts/${usdtMaster}/methods/get_wallet_address?args=${wallet}`,
      `blockchain/messages/${landedHash}/transaction`,
      ...[wallet, nobody, devnet.friend.address, nft].map((account) => `accounts/${account}`),
      `accounts/${wallet}/jettons?currencies=usd&supported_extensions=custom_payload`,
      `accounts/${wallet}/jettons/${usdtMaster}`,
      `accounts/${wallet}/nfts?indirect_ownership=true`,
      `accounts/${wallet}/events?limit=100`,
      `accounts/${wallet}/jettons/history?limit=100`,
      `accounts/${wallet}/nfts/history?limit=100`,
      `jettons/${scaled}`,
      `jettons/${mintless}/transfer/${wallet}/payload`,
      `nfts/${nft}`,
      `nfts/collections/${collection}`,
      `nfts/collections/${collection}/items`,
      `traces/${landedHash}`,
      `events/${landedHash}`,
      `staking/pool/${collection}`,
      `multisig/${multisig}`,
      'dns/friend.ton/resolve',
      'dns/bare.ton/resolve',
      `rates?tokens=ton,${usdtMaster}&currencies=usd,eur`,
      `rates/chart?token=${usdtMaster}&currency=usd&start_date=1&end_date=2`,
    ]) {
      await ask(`/v2/${path}`);
    }
    const account_ids = [wallet, nft, nobody].map(String);
    for (const list of ['accounts', 'blockchain/accounts', 'nfts', 'jettons'])
      await ask(`/v2/${list}/_bulk`, { account_ids });
    await ask(`/v2/blockchain/accounts/${nft}/methods/get_nft_data`, { args: [] });
    await ask('/v2/pubkeys/wallets/_bulk', { public_keys: [devnet.keyPair.publicKey.toString('hex')] });
    const boc = await nextTransfer();
    for (const path of ['wallet/emulate?currency=usd', 'traces/emulate', 'blockchain/message'])
      await ask(`/v2/${path}`, { boc });
    await ask('/v2/blockchain/message', { boc }, 400);
    await ask('/v2/wallet/emulate', { boc: staleTransfer }, 406);
    await ask(`/v2/blockchain/accounts/${nobody}`, undefined, 404);
  }

  async function askToncenter(): Promise<void> {
    const { devnet, nobody, landedHash, libraryHash, nextTransfer, staleTransfer } = world;
    const { wallet, nft, usdtMaster } = devnet;
    for (const path of [
      'v2/getMasterchainInfo',
      'v2/getConfigAll',
      `v2/getLibraries?libraries=${libraryHash}`,
      `v2/getAddressInformation?address=${wallet}`,
      `v2/getAddressInformation?address=${nobody}`,
      `v2/getShardAccountCell?address=${wallet}`,
      'v3/masterchainInfo',
      `v3/accountStates?address=${wallet}&address=${nobody}`,
      `v3/traces?msg_hash=${landedHash}`,
      `v3/transactions?account=${wallet}`,
      `v3/transactionsByMessage?msg_hash=${landedHash}`,
      `v3/actions?account=${wallet}&include_transactions=true`,
      `v3/jetton/masters?address=${usdtMaster}`,
      `v3/jetton/wallets?owner_address=${wallet}`,
      `v3/nft/items?owner_address=${wallet}`,
      `v3/multisig/orders?multisig_address=${multisig}`,
    ]) {
      await ask(`/api/${path}`);
    }
    await ask('/api/v2/runGetMethod', { address: `${nft}`, method: 'get_nft_data', stack: [] });
    for (const path of ['v2/sendBoc', 'v2/sendBocReturnHash', 'v3/message']) {
      await ask(`/api/${path}`, { boc: await nextTransfer() });
      await ask(`/api/${path}`, { boc: staleTransfer }, 500);
    }
  }

  test('every route of the devnet answers in the declared shape', async () => {
    const exchanges = await record(() => askTonapi().then(askToncenter).then(sendGasless));
    expect(faultsIn(exchanges)).toEqual([]);

    const chain = await startChain('mainnet', () => 0, createWeb());
    const asked = exchanges.map(({ request }) => `${request.method} ${request.url.pathname}`);
    const routes = Object.keys({ ...tonapiRoutes(chain), ...toncenterRoutes(chain) });
    const isAsked = (route: string) => asked.some((line) => line.match(`^${route.replaceAll('*', '[^/]+')}$`));
    expect(routes.filter((route) => !isAsked(route))).toEqual([]);
  });

  const loupesAccess = () => accessTo(world.devnet);

  /** What either service can do for Loupe. */
  async function readAndSend(chain: Chain): Promise<void> {
    const { devnet, nobody, landedHash, libraryHash } = world;
    await chain.currentState(devnet.wallet.toRawString());
    const [wallet, collection] = [devnet.wallet.toRawString(), devnet.collection.toRawString()];
    const states = await chain.accountStates([wallet, nobody.toRawString()]);
    expect(states.map(({ status }) => status)).toEqual(['active', 'nonexist']);
    await chain.config();
    expect(await chain.listedOrders(multisig)).toHaveLength(1);
    expect(Object.keys(await chain.libraries([libraryHash]))).toEqual([libraryHash]);
    const content = beginCell().storeStringTail('1.json').endCell().toBoc().toString('base64');
    const results = [
      await chain.runGetMethod(devnet.usdtMaster.toRawString(), 'get_wallet_address', [
        { type: 'address', address: wallet },
      ]),
      await chain.runGetMethod(collection, 'get_nft_content', [
        { type: 'int', value: 1n },
        { type: 'cell', boc: content },
      ]),
    ];
    expect(results.map(({ exitCode }) => exitCode)).toEqual([0, 0]);
    expect((await chain.findTrace(landedHash))?.complete).toBe(true);
    expect(await chain.recentMessages(wallet)).not.toEqual([]);
    expect((await chain.messagesAfter(wallet, 1n)).messages).not.toEqual([]);
    expect(await chain.broadcast(await world.nextTransfer())).toEqual({ status: 'sent' });
  }

  async function useTheIndexes(): Promise<void> {
    const { devnet, mintless } = world;
    const access = loupesAccess();
    const [chain, indexer, wallet] = [access.chain('urgent'), createIndexer(access), devnet.wallet.toRawString()];
    const emulation = await chain.emulate(await world.nextTransfer(), { address: wallet, balance: 10n ** 12n }, 'USD');
    for (const reader of Object.values(access.readers))
      expect(await reader.indexLag(await chain.now())).toBeLessThan(30);
    expect(emulation.accepted).toBe(true);
    const willing = await devnet.deploy({ code: beginCell().storeUint(ACCEPT, 16).endCell(), balance: 10n ** 9n });
    const call = beginCell()
      .store(storeMessage(external({ to: willing })))
      .endCell();
    expect(await chain.emulate(call.toBoc().toString('base64'))).toMatchObject({ accepted: true });
    expect(await chain.accountLabel(devnet.friend.address.toRawString())).toMatchObject({ memoRequired: true });
    const friend = devnet.friend.address.toRawString();
    expect(await chain.accountLabels([friend])).toMatchObject({ [friend]: { memoRequired: true } });
    expect(await chain.tokenOwners([wallet, world.nobody.toRawString()])).toEqual([wallet]);
    const publicKey = devnet.keyPair.publicKey.toString('hex');
    expect(await walletsByKey(access.tonapi, [publicKey])).toEqual([{ publicKey, address: wallet, version: 'v5r1' }]);
    expect(await indexer.jettons(wallet, 'USD')).toHaveLength(5);
    expect((await indexer.mintlessProof(mintless.toRawString(), wallet)).customPayload).toBeDefined();
    expect(await indexer.coinPrice('USD')).toBe(devnet.rates.coin);
    const [usdt, collection] = [devnet.usdtMaster.toRawString(), devnet.collection.toRawString()];
    expect(await indexer.jetton(usdt)).toMatchObject({ master: usdt, decimals: 6, trust: 'verified' });
    expect(await indexer.jettonPrice(usdt, 'USD')).toBe(1);
    expect(await indexer.jettonRates([usdt], 'USD')).toEqual({ [usdt]: { price: 1 } });
    expect(await createHistory(access, 'mainnet').priceHistory(usdt, 'USD', 1, 2)).not.toEqual([]);
    expect(await indexer.stakingYield(collection)).toBe(0.04);
    expect(await indexer.ownedInCollection(wallet, collection)).toContain(devnet.nfts[3]!.toRawString());
    expect((await indexer.ownedNfts(wallet, 0)).items).not.toEqual([]);
    expect((await indexer.collectionNfts(devnet.collection.toRawString(), 0)).items).toHaveLength(12);
    expect(await indexer.nfts([devnet.nft.toRawString()])).toHaveLength(1);
    expect((await createHistory(access, 'mainnet').events(wallet, devnet.blockchain.lt)).items).not.toEqual([]);
    expect(await createHistory(access, 'mainnet').priceHistory('coin', 'USD', 1, 2)).not.toEqual([]);
    expect(await indexer.resolveName('friend.ton')).toBe(devnet.friend.address.toRawString());
  }

  /** With an encrypted comment, so that the events hold one. */
  async function sendGasless(): Promise<void> {
    const { usdtMaster, friend, wallet, jettonBalance } = world.devnet;
    const [access, account] = [loupesAccess(), { address: wallet.toRawString() }];
    const before = await jettonBalance(usdtMaster, friend.address);
    await sendRelayed(world.devnet, 5n, encryptedCommentBody(Buffer.alloc(80, 7)), access);
    expect(await jettonBalance(usdtMaster, friend.address)).toBe(before + 5n);
    const { items } = await createHistory(access, 'mainnet').events(account.address);
    expect(items[0].operations.flatMap(({ encryptedComment }) => encryptedComment ?? [])).toEqual([
      { sender: account.address, hex: '07'.repeat(80) },
    ]);
  }

  /** What either service can answer alone. */
  async function readEitherIndex(): Promise<void> {
    const { wallet, usdtMaster, nft } = world.devnet;
    const [access, owner] = [loupesAccess(), wallet.toRawString()];
    const [history, indexer] = [createHistory(access, 'mainnet'), createIndexer(access)];
    const { items } = await history.events(owner, world.devnet.blockchain.lt + 10n ** 6n);
    expect(await history.pulse(owner)).toBe(items[0].id);
    expect(await indexer.jetton(usdtMaster.toRawString())).toMatchObject({ symbol: 'USD₮', decimals: 6 });
    expect(await indexer.tokens([usdtMaster.toRawString(), owner])).toMatchObject([{ symbol: 'USD₮', decimals: 6 }]);
    expect(await indexer.jettons(owner)).not.toEqual([]);
    expect((await indexer.ownedNfts(owner, 0)).items).not.toEqual([]);
    expect(await indexer.nfts([nft.toRawString()])).toMatchObject([{ name: 'Gem #7' }]);
  }

  /** The time is asked for only of a service that sends no `Date` header. */
  const askTheTime = () => serverTime(loupesAccess().tonapi).then((time) => expect(time).toBeGreaterThan(0));

  test('every request that Loupe makes is in the declared shape', async () => {
    const exchanges = [
      ...(await record(() => readAndSend(loupesAccess().chain('urgent')), 'tonapi.io')),
      ...(await record(() => readAndSend(loupesAccess().chain('urgent')), 'toncenter.com')),
      ...(await record(readEitherIndex, 'tonapi.io')),
      ...(await record(readEitherIndex, 'toncenter.com')),
      ...(await record(() => useTheIndexes().then(askTheTime).then(sendGasless))),
    ];
    expect(faultsIn(exchanges)).toEqual([]);

    const source = join(import.meta.dirname, '../../src');
    const files = readdirSync(source, { recursive: true, encoding: 'utf8' }).filter((file) => /\.tsx?$/.test(file));
    const code = files.map((file) => readFileSync(join(source, file), 'utf8')).join('\n');
    const paths = [...code.matchAll(/['`]((?:\/api)?\/v[23]\/[^'`]+)['`]/g)].map(([, path]) => path!);
    const isAsked = (path: string) =>
      exchanges.some(({ request }) => request.url.pathname.match(`^${path.replace(/\$\{.*?\}/g, '[^/]+')}$`));
    expect(paths).not.toEqual([]);
    expect(paths.filter((path) => !isAsked(path))).toEqual([]);
  });

  test('the check itself notices a wrong request and a wrong reply', async () => {
    const [exchange] = await record(() => ask(`/v2/accounts/${world.devnet.wallet}/events?limit=1`));
    const url = new URL(exchange!.request.url.href.replace('limit=1', 'limit=101&limt=1'));
    const body = exchange!.body.replace('"next_from"', '"nextFrom"');
    expect(faultsIn([{ request: { ...exchange!.request, url }, status: 200, body }])).toEqual([
      expect.stringContaining('limt is not a parameter'),
      expect.stringContaining('limit must be <= 100'),
      expect.stringContaining("must have required property 'next_from'"),
      expect.stringContaining('nextFrom is not declared'),
    ]);
  });
});
