import { chainOf } from '../../extension/platform';
import type { Account, OutgoingMessage } from '../../wallet';

/** A token's message with the gas that a dry run finds to be enough. Failing that it stays, and the review says why. */
export async function withGas(account: Account, message: OutgoingMessage): Promise<OutgoingMessage> {
  const { dryRun } = await import('../../evidence');
  const run = await dryRun(account, message, { chain: chainOf(account.network, 'urgent') });
  return run.state === 'succeeds' ? { ...message, amount: run.attached } : message;
}
