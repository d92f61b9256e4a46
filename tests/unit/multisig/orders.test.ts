import { Address, beginCell, toNano } from '@ton/core';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { approval, loadMultisig, membersAmong, pendingOrders } from '../../../src/multisig';
import { keyedAccount, watchedAccount } from '../../../src/wallet';
import { type Devnet, startDevnet } from '../../devnet';
import { accessTo } from '../../support/access';
import { said } from '../../support/says';
import { MULTISIG_CODE, multisigData, sendAction, storeMultisig } from '../../support/stored-multisig';

let devnet: Devnet;
beforeAll(async () => {
  devnet = await startDevnet();
});
afterEach(() => devnet.intercept());
afterAll(() => devnet.close());

const chain = () => accessTo(devnet).chain('urgent');
const own = (byte: string, network = 'mainnet') =>
  keyedAccount({ publicKey: byte.repeat(32), version: 'v4r2' }, network, byte);
const [first, second, proposer] = ['01', '02', '03'].map((byte) => own(byte));
const addressOf = ({ address }) => Address.parse(address);
const raw = (address: Address) => address.toRawString();
const pay = () => [sendAction({ to: devnet.friend.address, value: toNano(1) })];
const terms = (more = {}) => ({
  signers: [addressOf(first), devnet.friend.address, addressOf(second)],
  proposers: [addressOf(proposer), addressOf(first)],
  threshold: 2,
  ...more,
});
const pendingAt = async (address: Address) => pendingOrders(chain(), await loadMultisig(chain(), raw(address)));
const numbersOf = ({ orders }) => orders.map(({ seqno }) => Number(seqno));

describe('a multisig', () => {
  it('names the accounts that have a key for it on its network, signers first', async () => {
    const { address } = await storeMultisig(devnet, terms());
    const holder = watchedAccount(raw(address), 'mainnet', '');
    const watched = watchedAccount(raw(devnet.friend.address), 'mainnet', 'friend');
    const members = membersAmong(await loadMultisig(chain(), raw(address)), holder, [
      proposer,
      watched,
      own('01', 'testnet'),
      second,
      first,
    ]);
    expect(members.map(({ account, role, index }) => [account.name, role, index])).toEqual([
      ['02', 'signer', 2],
      ['01', 'signer', 0],
      ['03', 'proposer', 0],
    ]);
  });

  it('is only what has its code and valid data, and anything else is refused with its cause', async () => {
    const { storeOrder } = await storeMultisig(devnet, terms());
    const withData = (data) => devnet.deploy({ code: MULTISIG_CODE, data });
    const cases = [
      [new Address(0, Buffer.alloc(32, 9)), /No contract is deployed/],
      [devnet.wallet, /not a multisig v2/],
      [
        await devnet.deploy({ code: beginCell().storeUint(0, 8).endCell(), data: multisigData(terms()) }),
        /not a multisig v2/,
      ],
      [await storeOrder(0, pay()), /address of a multisig’s order/],
      [await withData(multisigData(terms({ threshold: 0 }))), /not valid/],
      [await withData(multisigData(terms({ threshold: 4 }))), /not valid/],
      [await withData(beginCell().endCell()), /not valid/],
    ];
    for (const [address, cause] of cases) await expect(loadMultisig(chain(), raw(address))).rejects.toThrow(cause);
  });
});

describe('pending orders', () => {
  it('numbered in turn, are found with no index, and leave out what can no longer run', async () => {
    const { address, storeOrder } = await storeMultisig(devnet, terms({ nextSeqno: 7 }));
    await storeOrder(0, pay(), { mask: 4 });
    await storeOrder(1, pay(), { executed: true });
    await storeOrder(2, pay(), { expires: devnet.blockchain.now - 60 });
    await storeOrder(3, pay(), { signers: terms().signers.slice(0, 2) });
    await storeOrder(4, pay(), { threshold: 1 });
    await storeOrder(6, pay());
    devnet.requests.length = 0;
    const pending = await pendingAt(address);
    expect(pending).toMatchObject({
      complete: true,
      orders: [{ seqno: 6n }, { seqno: 0n, approvedBy: [second.address] }],
    });
    expect(devnet.requests.filter(({ path }) => path.includes('multisig'))).toEqual([]);
  });

  it.each(['tonapi.io', 'toncenter.com'])(
    'with %s down, the other index says where to look, and is not believed',
    async (down) => {
      const { address, storeOrder } = await storeMultisig(
        devnet,
        terms({ arbitrarySeqnos: true, nextSeqno: down.length }),
      );
      await storeOrder(5_000_000, pay());
      await storeOrder(12, pay(), { at: new Address(0, Buffer.alloc(32, down.length)) });
      devnet.intercept(({ host }) => (host === down ? 'drop' : undefined));
      const pending = await pendingAt(address);
      expect([numbersOf(pending), pending.complete, pending.failure]).toEqual([[5_000_000], false, undefined]);
    },
  );

  it('beyond the newest hundred come from the index, whose failure is reported', async () => {
    const { address, storeOrder } = await storeMultisig(devnet, terms({ nextSeqno: 300 }));
    for (const seqno of [3, 200, 299]) await storeOrder(seqno, pay());
    expect(numbersOf(await pendingAt(address))).toEqual([299, 200, 3]);
    devnet.intercept(({ path }) => (path.includes('multisig') ? 'drop' : undefined));
    const pending = await pendingAt(address);
    expect([numbersOf(pending), said(pending.failure)]).toEqual([[299, 200], expect.stringMatching(/toncenter/)]);
  });
});

it('an approval is built only for a live order of this multisig, by a signer who has not signed it', async () => {
  const { address, storeOrder } = await storeMultisig(devnet, terms({ nextSeqno: 9 }));
  const other = await storeMultisig(devnet, terms({ nextSeqno: 10 }));
  const holder = watchedAccount(raw(address), 'mainnet', '');
  const approve = (order: Address, signerId?: string) =>
    approval(chain(), { holder, accounts: [first, second, proposer], signerId }, raw(order));
  const order = await storeOrder(0, pay());
  expect(await approve(order)).toMatchObject({ account: second, message: { to: raw(order), bounce: true } });
  await expect(approve(order, first.id)).rejects.toThrow('already signed');
  await expect(approve(order, proposer.id)).rejects.toThrow('not one of the order’s signers');
  await expect(approve(await other.storeOrder(0, pay()))).rejects.toThrow('no order of this multisig');
  await expect(approve(await storeOrder(1, pay(), { expires: 1 }))).rejects.toThrow('expired');
});
