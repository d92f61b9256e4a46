import type { PaymentRequest } from '../../../src/history';
import { COIN_UNIT } from '../../../src/portfolio';

export const paymentRequest = (accountId: string, changes = {}): PaymentRequest => ({
  id: 'invoice',
  accountId,
  unit: COIN_UNIT,
  amount: 5_000_000_000n,
  memo: 'Invoice 7',
  createdAt: 1,
  afterLt: 0n,
  ...changes,
});
