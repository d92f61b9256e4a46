import type { Job, NewJob } from '../../approvals';
import type { ReplyRoute } from '../../connect';
import { encode } from '../../storage';
import type { Intent } from '../../wallet';
import type { AccountStore } from './account-store';
import type { Core } from './core';

// Each estimate, and each making of an order, brings its own fee and deadline for what is still the same transfer.
function askedFor(intent: Intent): string {
  if (intent.kind !== 'transfer') return encode(intent);
  return encode(intent.holder ?? (intent.gasless ? [intent.account, intent.messages[0]] : intent));
}

/** A double click, or a call repeated after the worker stopped, does not queue it twice. */
export function queueOwn(
  { queue }: Core,
  accountStore: AccountStore,
  request: Pick<NewJob<ReplyRoute>, 'intent' | 'later' | 'form'>,
): Promise<void> {
  const isSame = ({ requester, stage, outcome, form, intent }: Job<ReplyRoute>): boolean =>
    requester.via === 'wallet' &&
    stage === 'review' &&
    !outcome &&
    form === request.form &&
    askedFor(intent) === askedFor(request.intent);
  return accountStore.exclusively(async () => {
    if ((await queue.jobs()).some(isSame)) return;
    const route = { requester: { via: 'wallet' }, replyRoute: { for: 'wallet' } } as const;
    await queue.add({ ...request, ...route, id: crypto.randomUUID() });
  });
}
