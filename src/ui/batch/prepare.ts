import type { QueryClient } from '@tanstack/react-query';
import { type BatchRequest, isPayable, messagesOf, payeeOf } from '../../batch';
import type { OwnTransfer } from '../../extension/api';
import { LoupeError, msg } from '../../i18n';
import type { Account } from '../../wallet';
import { indexerOf } from '../chain-data';
import { withGas } from '../forms';
import { destinationQuery } from '../send/use-destination';
import type { CheckedList } from './use-checked-list';

/** What a checked list asks the user to approve. */
export async function prepareBatch(
  account: Account,
  { payments, jettons, names }: CheckedList,
  request: Omit<BatchRequest, 'rows' | 'held'>,
  client: QueryClient,
): Promise<OwnTransfer> {
  const payable = payments.filter(isPayable);
  // The table may have been open for hours.
  for (const { name, address } of payable.map(({ to }) => to)) {
    if (!name || (await client.fetchQuery(destinationQuery({ name }, account.network))).address === address) continue;
    names.retry((answer) => answer === address);
    throw new LoupeError('name-moved', msg('batch.nameMoved', { name }));
  }
  const messages = await messagesOf(account, payable, {
    holdings: jettons,
    indexer: indexerOf(account.network),
    withGas: (message) => withGas(account, message),
  });
  const rows = payable.map((payment) => ({ key: payment.sum.key, twins: payment.sum.twins, payee: payeeOf(payment) }));
  return { messages, batch: { ...request, rows, held: payments.length - payable.length } };
}
