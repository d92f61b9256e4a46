import { type Address, beginCell } from '@ton/core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { nameMessages, readName } from '../../../src/names';
import { offChainContent } from '../../devnet';
import { headlines, levels, openStage, type Stage } from '../../unit/review/stage';
import { ownRequestsOn } from '../own-requests';
import { said } from '../says';
import { contentOf, type InstallDns, type Names, namesOn, SITE_RECORD, walletRecord } from './stored';

/** What Loupe's messages do to a name, and how they are reviewed. Returns what more tests need. */
export function messageTests(install: InstallDns) {
  let stage: Stage;
  let names: Names;
  beforeAll(async () => {
    stage = await openStage();
    names = namesOn(stage.devnet, await install(stage.devnet));
  });
  afterAll(() => stage.devnet.close());

  const messagesFor = (action: 'renew' | 'link', ...items: Address[]) =>
    nameMessages(
      stage.portsFor().chain,
      stage.accountOf(),
      action,
      items.map((item) => item.toRawString()),
    );

  /** The review must be quiet. */
  async function carryOut(action: 'renew' | 'link', ...items: Address[]) {
    const { review, sign } = ownRequestsOn(stage);
    const messages = await messagesFor(action, ...items);
    const found = await review(messages);
    expect([levels(found), found.outcome?.state, found.unchecked]).toEqual([{}, 'succeeds', []]);
    await sign(messages);
    return found;
  }

  test.each([20, -40])('a renewal with %i days left gives 366, and keeps every record', async (daysLeft) => {
    const records = { wallet: walletRecord(stage.devnet.friend.address), site: SITE_RECORD };
    const item = await names.add('harbour', { daysLeft, records });
    expect(headlines(await carryOut('renew', item))).toEqual(['Renew “harbour.ton”']);
    expect([names.daysLeftAt(item), names.contentAt(item).equals(contentOf(records))]).toEqual([366, true]);
  });

  test.each([
    ['a record under the key that a renewal deletes', contentOf({ zero: SITE_RECORD })],
    ['content that takes no change of record', offChainContent('https://odd.example/name.json')],
  ])('a name with %s is renewed, and keeps it', async (_, records) => {
    const item = await names.add('oddity', { daysLeft: 3, records });
    await carryOut('renew', item);
    expect([names.daysLeftAt(item), names.contentAt(item).equals(records)]).toEqual([366, true]);
    expect(await stage.devnet.ownerOf(item)).toSatisfy((owner: Address) => owner.equals(stage.devnet.wallet));
  });

  test('a link changes the wallet record alone, and renews too', async () => {
    const { wallet, friend } = stage.devnet;
    const item = await names.add('lantern', { records: { wallet: walletRecord(friend.address), site: SITE_RECORD } });
    expect(headlines(await carryOut('link', item))).toEqual(['Link “lantern.ton” to this account']);
    expect(names.contentAt(item).equals(contentOf({ wallet: walletRecord(wallet), site: SITE_RECORD }))).toBe(true);
    expect(names.daysLeftAt(item)).toBe(366);
    const read = await readName(stage.portsFor().chain, item.toRawString());
    expect(read?.records?.wallet).toEqual({ address: wallet.toRawString() });
  });

  test('many renewals are one line of the review', async () => {
    const items: Address[] = [];
    for (let at = 0; at < 30; at++) items.push(await names.add(`many-${at}`, { daysLeft: at }));
    const { groups } = await carryOut('renew', ...items);
    expect(groups?.map(({ headline }) => said(headline))).toEqual(['Renew 30 names']);
    expect(new Set(items.map(names.daysLeftAt))).toEqual(new Set([366]));
  });

  test('the review calls a name what it is, whatever its records say', async () => {
    const name = beginCell().storeUint(0, 8).storeStringTail('wallet.ton').endCell();
    const item = await names.add('plain-one', { records: { name } });
    expect(headlines(await carryOut('renew', item))).toEqual(['Renew “plain-one.ton”']);
  });

  test('nothing is asked for a name that has gone, or for an imitation', async () => {
    const [kept, gone] = [await names.add('kept'), await names.add('gone', { owner: stage.devnet.friend.address })];
    await expect(messagesFor('renew', kept, gone)).rejects.toMatchObject({ code: 'name-not-held' });
    await expect(messagesFor('link', await names.imitate('kept'))).rejects.toMatchObject({ code: 'name-unread' });
  });

  return () => ({ stage, names, messagesFor, carryOut });
}
