import { type Address, toNano } from '@ton/core';
import { afterAll, describe, expect, it } from 'vitest';
import { dryRun, tryNftTransfers } from '../../../src/evidence';
import type { Nft } from '../../../src/portfolio';
import {
  type ChosenNft,
  checkNftsDraft,
  type Draft,
  editNftsDraft,
  emptyDraft,
  nftTransfers,
  SEVERAL_NFTS,
  sortOut,
  withTrials,
} from '../../../src/send';
import type { Account, OutboxEntry } from '../../../src/wallet';
import { until } from '../../harness/until';
import { said } from '../../support/says';
import { useRig } from '../extension/background/rig';
import { down, noEmulator, openStage } from '../review/stage';
import { startNodeEmulator } from '../support/emulator';

const { devnet, accountOf, portsFor } = await openStage();
afterAll(() => devnet.close());

const account = accountOf();
const friend = devnet.friend.address;
const chosen = (items: Address[]): ChosenNft[] => items.map((item) => ({ address: item.toRawString() }));
const NO_INDEXER = { mintlessProof: () => Promise.reject(new Error('An NFT needs no proof')) };
const transfersOf = (from: Account, items: ChosenNft[], to: Address) =>
  nftTransfers(from, items, { to: { address: to.toRawString(), given: to.toString() }, comment: 'Gifts' }, NO_INDEXER);

describe('the recipient field', () => {
  const pasted = (text: string, into: Draft = emptyDraft(SEVERAL_NFTS)) =>
    editNftsDraft(editNftsDraft(into, { type: 'recipient', text }), { type: 'leave-recipient' });
  const link = `ton://transfer/${friend}`;

  it.each([`${link}?text=700123`, `Address: ${friend}\nMemo: 700123`])('takes the memo of %s', (text) => {
    expect(checkNftsDraft(pasted(text))).toMatchObject({ ok: true, send: { comment: '700123' } });
  });

  it.each([
    'amount=1',
    `nft=${devnet.nft}`,
    `jetton=${devnet.usdtMaster}`,
    'bin=te6cckEBAQEAAgAAAEysuc0%3D',
    'exp=4102444800',
  ])('refuses a link with %s, which it could not honour', (terms) => {
    const draft = pasted(`${link}?${terms}`);
    expect(draft.recipient).toBe(`${link}?${terms}`);
    expect(checkNftsDraft(pasted(`${friend}`, draft)).ok).toBe(true);
    const checked = checkNftsDraft(draft);
    expect(!checked.ok && said(checked.problems.recipient)).toMatch(/^This link asks for a payment/);
  });
});

describe('the chosen items', async () => {
  const { items: gifts } = await devnet.deployCollection({ owners: Array(30).fill(devnet.wallet) });
  // With its rent spent, an item keeps part of the gas for itself, and the usual amount is too little.
  await devnet.setBalance(gifts[27], toNano('0.001'));
  const badge = await devnet.deploySbt(devnet.wallet);

  it('each get their own gas, from one emulator and a few requests', async () => {
    const transfers = await transfersOf(account, chosen(gifts), friend);
    const alone = await dryRun(account, transfers[27], portsFor());
    let started = 0;
    devnet.requests.length = 0;
    const startEmulator = () => {
      started++;
      return startNodeEmulator();
    };
    const trials = await tryNftTransfers(account, transfers, portsFor({ ports: { startEmulator } }));
    const amounts = withTrials(transfers, trials).map(({ amount }) => amount);
    expect(alone).toEqual({ state: 'succeeds', attached: amounts[27] });
    expect(amounts[27]).toBeGreaterThan(toNano('0.05'));
    expect(amounts.toSpliced(27, 1)).toEqual(Array(29).fill(toNano('0.05')));
    expect(started).toBe(1);
    expect(devnet.requests.length).toBeLessThanOrEqual(3);
  });

  it.each([
    ['with a key', account],
    ['of a multisig', { ...account, key: undefined, multisig: true as const }],
  ])('that cannot go are each named with the reason, for an account %s', async (_, from) => {
    const [free, onSale, leaving, sold] = chosen(gifts);
    const listed = (item: ChosenNft, rest: Partial<Nft>) => ({ ...item, nft: { owner: from.address, ...rest } as Nft });
    const items = [
      listed(free, {}),
      listed(onSale, { owner: friend.toRawString(), sale: { seller: from.address } }),
      listed(leaving, {}),
      listed(sold, { owner: friend.toRawString() }),
      // The indexer is behind the chain, and then knows nothing.
      listed(chosen([devnet.collectionItems[3]])[0], {}),
      ...chosen([badge]),
    ];
    const entry = (status: string, { address }: ChosenNft) => ({ status, intent: { messages: [{ to: address }] } });
    const outbox = [entry('pending', leaving), entry('expired', free)] as OutboxEntry[];
    const trials = await tryNftTransfers(from, await transfersOf(from, items, friend), portsFor());
    const { going, staying } = sortOut(from, items, outbox, trials);
    expect(going).toEqual([items[0]]);
    expect(staying.map(({ reason }) => said(reason))).toEqual([
      'It is for sale. Take it off sale first.',
      'A transaction with this NFT is pending.',
      'This account does not hold this NFT.',
      'This account does not hold this NFT.',
      'This is a soulbound token (SBT): it stays with its owner.',
    ]);
  });

  it.each([
    ['the emulator', { ports: noEmulator }],
    ['the services', { network: down(/tonapi|toncenter/) }],
  ])('all go to their review, with the usual gas, without %s', async (_, options) => {
    const transfers = await transfersOf(account, chosen(gifts), friend);
    const trials = await tryNftTransfers(account, transfers, portsFor(options));
    expect([...trials.values()].map(({ state }) => state)).toEqual(Array(30).fill('unavailable'));
    expect(sortOut(account, chosen(gifts), [], trials).going).toHaveLength(30);
    expect(withTrials(transfers, trials)).toEqual(transfers);
  });
});

describe('from a v4r2 account', () => {
  const rig = useRig({ version: 'v4r2' });

  it('twelve go in three parts', async () => {
    const { wallet, friend: recipient } = rig.devnet;
    const { items } = await rig.devnet.deployCollection({ owners: Array(12).fill(wallet) });
    const user = rig.open();
    const messages = await transfersOf(accountOf(rig.devnet.signer), chosen(items), recipient.address);
    await user.wallet.requestTransfer(user.accountId, { messages, inParts: true }, 'nfts');
    for (const before of [0, 4, 8]) {
      expect((await user.approve()).intent).toMatchObject({ part: { before, count: 4, total: 12 } });
      await until('the part to land', async () => (await rig.devnet.ownerOf(items[before]))?.equals(recipient.address));
    }
    await user.queued(0);
    for (const item of items) expect(`${await rig.devnet.ownerOf(item)}`).toBe(`${recipient.address}`);
  });
});
