import { type Address, beginCell } from '@ton/core';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { createIndexer, markToken, sortHoldings, withChoices } from '../../../src/portfolio';
import { type AddedPorts, readAddedTokens } from '../../../src/portfolio/added-tokens';
import { checkIsToken, parseTokenAddress } from '../../../src/portfolio/token-address';
import { type Devnet, startDevnet } from '../../devnet';
import { accessThrough, type Services } from '../../support/history/reading';
import { holding, raw, token } from './support';

let devnet: Devnet;
beforeAll(async () => {
  devnet = await startDevnet();
});
afterEach(() => {
  devnet.intercept();
});
afterAll(() => devnet.close());

function ports(services: Services = 'both'): AddedPorts {
  const access = accessThrough(devnet.fetch, services);
  return {
    network: 'mainnet',
    owner: devnet.wallet.toRawString(),
    currency: 'USD',
    chain: access.chain('normal'),
    indexer: createIndexer(access),
    source: { fetch: devnet.fetch, ipfsGateway: 'https://ipfs.io/ipfs/' },
    mark: (found) => markToken(found, 'mainnet'),
  };
}
const read = (masters: Address[], earlier?, services?: Services) =>
  readAddedTokens(
    ports(services),
    masters.map((master) => master.toRawString()),
    earlier,
  );

describe('what is pasted for a token', () => {
  it('is the same address in any form', () => {
    const { usdtMaster: master, wallet } = devnet;
    const pasted = [
      `${master}`,
      master.toRawString(),
      master.toRawString().toUpperCase(),
      master.toString({ bounceable: false, urlSafe: false }),
      ` \u200b${master}\u00a0\n`,
      `${master}`.replace(/.{24}/, '$&\n'),
      `“${master}”`,
      `CA: ${master}`,
      `Jetton master address:\n${master}`,
      `https://tonviewer.com/${master}?section=holders`,
      `tonscan.org/jetton/${master}#holders`,
      `https://tonviewer.com/${wallet}/jetton/${master}`,
    ];
    for (const text of pasted) expect(parseTokenAddress(text, 'mainnet'), text).toEqual({ raw: master.toRawString() });
  });

  it('is refused on mainnet if it is for testnet', () => {
    const master = devnet.jettonMaster;
    for (const text of [master.toString({ testOnly: true }), `https://testnet.tonviewer.com/${master.toRawString()}`]) {
      expect(() => parseTokenAddress(text, 'mainnet')).toThrow('testnet address');
      expect(parseTokenAddress(text, 'testnet')).toEqual({ raw: master.toRawString() });
    }
  });

  it('is named for what it is, if it is no token', async () => {
    const check = (address: string) => checkIsToken(ports().chain, address, 'mainnet');
    const counterfeit = await devnet.deployCounterfeitJettonWallet(devnet.usdtMaster, devnet.wallet, 5n);
    const causes: [Address, string][] = [
      [devnet.usdtWallet, `The token’s own address is ${devnet.usdtMaster}`],
      [counterfeit, 'This contract is not a token'],
      [devnet.friend.address, 'a wallet’s address'],
      [devnet.nft, 'an NFT'],
      [devnet.collection, 'a collection'],
    ];
    for (const [address, cause] of causes) await expect(check(address.toRawString())).rejects.toThrow(cause);
    await expect(check(raw('ab'))).rejects.toThrow('No active contract');
    await expect(check(devnet.usdtMaster.toRawString())).resolves.toBeUndefined();
  });
});

describe('an added token', () => {
  it('has the chain’s balance, decimals and scale, and a price only if it is verified', async () => {
    const scale = { numerator: 3n, denominator: 2n };
    const metadata = { name: 'Moss', symbol: 'MOSS', decimals: '4' };
    const moss = await devnet.deployJetton({ metadata, scale, verification: 'none', price: 7 });
    const [empty, usdt] = await read([moss, devnet.usdtMaster]);
    expect(empty.holding).toMatchObject({
      token: { name: 'Moss', decimals: 4, scale, trust: 'unverified', imageUrl: undefined },
      wallet: (await devnet.jettonWalletOf(moss, devnet.wallet)).toRawString(),
      balance: 0n,
      price: undefined,
    });
    expect(usdt.holding).toMatchObject({ token: { trust: 'verified' }, balance: 1_250_000_000n, price: 1 });
  });

  it('costs one request with all the others, until it moves', async () => {
    const masters = [devnet.unverifiedMaster, await devnet.deployJetton({ verification: 'none' })];
    const first = await read(masters);
    const before = devnet.requests.length;
    const second = await read(masters, first);
    expect(devnet.requests.length - before).toBe(1);
    await devnet.mintJetton(masters[0], devnet.wallet, 5n);
    await devnet.mintJetton(masters[1], devnet.wallet, 6n);
    const balances = (await read(masters, second)).map((entry) => entry.holding?.balance);
    expect(balances).toEqual([4_205n, 6n]);
  });

  it('is marked as an imitation, and stays a scam while tonapi is down', async () => {
    const fake = await devnet.deployJetton({ metadata: { name: 'Tether USD', symbol: 'USDT' }, verification: 'none' });
    expect((await read([fake]))[0].holding?.token).toMatchObject({
      trust: 'unverified',
      imitation: { original: 'USD₮' },
    });
    const scam = await devnet.deployJetton({ verification: 'blacklist' });
    const [rated] = await read([scam]);
    devnet.label(scam, { verification: 'none', scam: false });
    const expired = [{ ...rated, namedUntil: 0 }];
    expect((await read([scam], expired, 'toncenter'))[0].holding?.token.trust).toBe('scam');
    expect((await read([scam], expired))[0].holding?.token.trust).toBe('unverified');
  });

  it('that cannot be read says why, and costs the others nothing', async () => {
    const content = beginCell().storeUint(1, 8).storeStringTail('https://gone.example/token.json').endCell();
    const found = await read([devnet.nft, await devnet.deployJetton({ content }), devnet.jettonMaster]);
    expect(found.map(({ problem }) => problem?.id)).toEqual([
      'portfolio.notAJetton',
      'ui.swap.unknownDecimals',
      undefined,
    ]);
  });

  it('is never given a zero when the services fail', async () => {
    const earlier = await read([devnet.unverifiedMaster]);
    devnet.intercept(() => ({ status: 500, body: '{"error":"down"}' }));
    await expect(read([devnet.unverifiedMaster], earlier)).rejects.toMatchObject({ code: 'services-failed' });
  });
});

it('pins order tokens, a pinned or added one shows with no balance, and hiding outranks both', () => {
  const of = (byte: string, changes = {}, trust = 'verified') =>
    holding({ token: token({ master: raw(byte), name: byte, trust }), ...changes });
  const choice = (kind, byte: string) => ({ network: 'mainnet' as const, address: raw(byte), kind });
  const [empty, rich] = [{ balance: 0n }, { price: 9 }];
  const holdings = [
    of('01', rich),
    of('02'),
    of('03', empty),
    of('04', empty),
    of('05', {}, 'unverified'),
    of('06', empty, 'unverified'),
    of('07'),
  ];
  const choices = [
    choice('pinned', '03'),
    choice('pinned', '02'),
    choice('added', '06'),
    choice('pinned', '07'),
    choice('added', '07'),
  ];
  const sorted = sortHoldings(withChoices(holdings, choices), new Set([raw('07')]));
  expect(Object.values(sorted).map((list) => list.map((each) => each.token.name))).toEqual([
    ['03', '02', '01'],
    ['06', '05'],
    ['07'],
  ]);
});
