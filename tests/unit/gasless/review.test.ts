import { afterAll, expect, test } from 'vitest';
import { createRelayer, quoteGasless } from '../../../src/gasless';
import { initialReview } from '../../../src/review';
import { encryptedCommentBody, toBoc } from '../../../src/ton';
import { RELAYER_FEES } from '../../devnet/tonapi/gasless';
import { accessTo } from '../../support/access';
import { headlines, levels, NO_KNOWLEDGE, openStage, rowsOf } from '../review/stage';

const { devnet, accountOf, complete } = await openStage();
afterAll(() => devnet.close());

async function requestFor(amount: bigint | 'max', changes = {}) {
  const access = accessTo(devnet);
  const account = accountOf();
  const send = { master: devnet.usdtMaster.toRawString(), jettonWallet: devnet.usdtWallet.toRawString(), amount };
  const quote = await quoteGasless(
    account,
    { ...send, balance: 1_250_000_000n, recipient: devnet.friend.address.toRawString(), ...changes },
    createRelayer(access.tonapi),
    access.chain('urgent').now,
  );
  return { intent: { kind: 'transfer', account, delivery: 'relay', ...quote }, requester: { via: 'wallet' } } as const;
}

const valuesOf = (entries) => entries.map(({ asset }) => asset.amount.value);

test('the relayer’s fee is the fee of the bottom line, from the first review on', async () => {
  const request = await requestFor(5_000_000n);
  const [first, last] = [initialReview(request, NO_KNOWLEDGE), await complete(request)];
  for (const { bottomLine } of [first, last]) {
    expect([valuesOf(bottomLine.gives), valuesOf(bottomLine.pays)]).toEqual([[5_000_000n], [RELAYER_FEES.transfer]]);
    expect(bottomLine).toMatchObject({ plain: true, change: 0n, paysAtMost: false });
  }
  expect([levels(first), levels(last), last.unchecked, last.outcome.state]).toEqual([{}, {}, [], 'succeeds']);
  expect(headlines(last)).toEqual(['Send 5 USD₮', 'Pay the relayer 0.04 USD₮']);
  expect(rowsOf(last.actions[0]).Gas).toContain('up to 0.1 GRAM comes from your balance');
});

test('an encrypted comment does not pass for the memo that a recipient needs', async () => {
  const { address } = await devnet.addWallet('exchange');
  devnet.label(address, { name: 'Exchange', memoRequired: true });
  const forwardPayload = toBoc(encryptedCommentBody(Buffer.alloc(80)));
  const last = await complete(await requestFor(5_000_000n, { recipient: address.toRawString(), forwardPayload }));
  expect(levels(last)).toEqual({ 'memo-required': 'danger' });
});

test('Max with no coins passes, and its fee counts toward the balance that leaves', async () => {
  await devnet.setBalance(devnet.wallet, 0n);
  const last = await complete(await requestFor('max'));
  expect([levels(last), last.outcome.state]).toEqual([{ 'most-of-balance': 'warning' }, 'succeeds']);
  expect(rowsOf(last.actions[0]).Gas).toBe('Paid by the relayer');
});
