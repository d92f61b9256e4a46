import { type Address, beginCell, toNano } from '@ton/core';
import { afterAll, afterEach, describe, expect, test } from 'vitest';
import { concernsOf, heldNames, holderOf, mayBeName, ownWallets, readName } from '../../../src/names';
import { createIndexer } from '../../../src/portfolio';
import { TON_DNS } from '../../../src/registry';
import { watchedAccount } from '../../../src/wallet';
import { standInForDns } from '../../contracts/names';
import { json, offChainContent } from '../../devnet';
import { accessTo } from '../../support/access';
import { DAY, type NameState, namesOn, SITE_RECORD, walletRecord } from '../../support/names/stored';
import { nft } from '../portfolio/support';
import { addressNamed } from '../review/messages';
import { openStage } from '../review/stage';

const { devnet, portsFor, accountOf } = await openStage();
afterAll(() => devnet.close());
afterEach(() => devnet.intercept());
const names = namesOn(devnet, await standInForDns(devnet));
const { chain } = portsFor();
const friend = devnet.friend.address;
const raw = (address: Address): string => address.toRawString();

const read = async (state: NameState) => (await readName(chain, raw(await names.add('sample', state))))!;

describe('a name', () => {
  test.each([
    ['no record', {}, 'none'],
    ['only a site', { site: SITE_RECORD }, 'none'],
    ['a wallet', { site: SITE_RECORD, wallet: walletRecord(friend) }, { address: raw(friend) }],
    ['something else as its wallet', { wallet: SITE_RECORD }, 'unreadable'],
    ['half a wallet record', { wallet: beginCell().storeUint(0x9fd3, 16).endCell() }, 'unreadable'],
    ['content that is no list of records', offChainContent('https://odd.example'), undefined],
  ])('with %s', async (_, records, wallet) => {
    const name = await read({ records });
    expect([name.name, name.owner, name.records?.wallet]).toEqual(['sample.ton', raw(devnet.wallet), wallet]);
  });

  test('is nobody’s during its auction, and the highest bidder’s after it', async () => {
    const name = await read({ owner: null, auction: { bidder: friend, endsIn: 60 } });
    const end = name.auction!.endsAt;
    expect([holderOf(name, end), holderOf(name, end + 1)]).toEqual([undefined, raw(friend)]);
  });

  test('is not read from an imitation, and a missing state is a failure', async () => {
    expect(await readName(chain, raw(await names.imitate('sample')))).toBeNull();
    expect(await readName(chain, raw(devnet.nft))).toBeNull();
    await expect(readName(chain, raw(addressNamed('nothing')))).rejects.toMatchObject({ code: 'name-unread' });
  });

  test('is looked for only in mainnet’s collection, and not among Telegram’s usernames', () => {
    const usernames = '0:80d78a35f955a14b679faa887ff4cd5bfc0f43b4a4eea2a7e6927f3701b273c2';
    const of = (address: string) => nft({ name: 'sample.ton', collection: { address } }) as never;
    expect(mayBeName(of(TON_DNS), 'mainnet')).toBe(true);
    expect([mayBeName(of(TON_DNS), 'testnet'), mayBeName(of(usernames), 'mainnet')]).toEqual([false, false]);
  });
});

describe('a warning', () => {
  test('starts 30 days before a lapse, and changes in the second after it', async () => {
    const name = await read({});
    const at = (seconds: number) => concernsOf(name, name.lapsesAt + seconds, []).join();
    expect([-30 * DAY - 1, -30 * DAY, 0, 1].map(at)).toEqual(['', 'lapsing', 'lapsing', 'lapsed']);
  });

  test('is given for any wallet but the account and the user’s keyed ones on its network', async () => {
    const [second, watched, onTestnet] = [await devnet.addWallet('second'), friend, await devnet.addWallet('test')];
    const holder = watchedAccount(raw(addressNamed('holder')), 'mainnet', 'Holder');
    const own = ownWallets(holder, [
      accountOf(second),
      watchedAccount(raw(watched), 'mainnet', 'Watched'),
      { ...accountOf(onTestnet), network: 'testnet' },
    ]);
    const found = [];
    for (const wallet of [addressNamed('holder'), second.address, watched, onTestnet.address])
      found.push(concernsOf(await read({ records: { wallet: walletRecord(wallet) } }), 0, own).join());
    expect(found).toEqual(['', '', 'elsewhere', 'elsewhere']);
  });
});

describe('an account’s names', async () => {
  const owner = addressNamed('collector');
  const later = await names.add('later', { owner, daysLeft: 300 });
  await names.add('sooner', { owner, daysLeft: 5 });
  await names.imitate('counterfeit', { owner });
  await devnet.deploySale({ nft: await names.add('listed', { owner }), price: toNano(9) });

  const indexer = () => createIndexer(accessTo(devnet));

  test.each(['tonapi', 'toncenter'])('are found with %s down, the first to lapse first', async (service) => {
    devnet.intercept(({ host }) => (host.includes(service) ? { ...json({ error: 'down' }), status: 500 } : undefined));
    const held = await heldNames(portsFor().chain, raw(owner), await indexer().heldInCollection(raw(owner), TON_DNS));
    expect(held.names.map(({ name, onSale }) => [name, onSale])).toEqual([
      ['sooner.ton', false],
      ['later.ton', false],
      ['listed.ton', true],
    ]);
    expect(held.complete).toBe(true);
  });

  test('leave out what the index still lists and the chain shows gone', async () => {
    const items = [{ address: raw(later), sale: raw(addressNamed('old sale')) }];
    expect(await heldNames(chain, raw(friend), { items, complete: true })).toEqual({ names: [], complete: true });
  });

  test('are incomplete if one has no state, or the list was cut short', async () => {
    const items = [later, addressNamed('nothing')].map((address) => ({ address: raw(address) }));
    const held = await heldNames(chain, raw(owner), { items, complete: true });
    expect([held.names.length, held.complete]).toEqual([1, false]);
    expect((await heldNames(chain, raw(owner), { items: [], complete: false })).complete).toBe(false);
  });
});
