import type { Job, NewJob } from '../../approvals';
import type { ReplyRoute } from '../../connect';
import { errorText, hasCode, msg } from '../../i18n';
import { type Account, checkSendable, mostMessagesOf, type Series, type TransferIntent } from '../../wallet';
import { type Core, OWN_NOTICE } from './core';
import { ownIntent } from './own-transfer';

/** A part that the network would not carry is tried again at this share of its length. */
const SHRINK = 0.8;

async function longestPart(core: Core, holder: Account, series: Series): Promise<TransferIntent> {
  const { messages, signerId, validUntil, before, batch } = series;
  const most = Math.min(messages.length, mostMessagesOf(holder));
  for (let count = most; ; count = Math.floor(count * SHRINK)) {
    const intent = await ownIntent(core, holder, { messages: messages.slice(0, count), signerId, validUntil });
    try {
      if (intent.account.key) await checkSendable(intent);
      const part = { before, count, total: before + messages.length };
      return { ...intent, part, batch: batch && { id: batch.id, rows: batch.rows.slice(0, count) } };
    } catch (error) {
      if (count <= 1 || !(hasCode(error, 'too-large') || hasCode(error, 'too-deep'))) throw error;
    }
  }
}

/** As many of the messages as one signature can carry, and what is then left. */
export async function firstPart(
  core: Core,
  holder: Account,
  series: Series,
): Promise<Pick<NewJob<ReplyRoute>, 'intent' | 'later'>> {
  const intent = await longestPart(core, holder, series);
  const { messages, before, batch } = series;
  const count = intent.part?.count ?? messages.length;
  if (count === messages.length) return { intent };
  const rest = { messages: messages.slice(count), batch: batch && { id: batch.id, rows: batch.rows.slice(count) } };
  return { intent, later: { ...series, ...rest, before: before + count } };
}

/** Queues the review that follows a signed part. It never fails, since that part stands, and is safe to repeat. */
export async function queueNextPart(
  core: Core,
  { id, later, form, requester, replyRoute }: Job<ReplyRoute>,
): Promise<void> {
  const holder = later && (await core.accountOf(later.holderId));
  if (!later || !holder) return;
  try {
    const next = await firstPart(core, holder, later);
    await core.queue.add({ ...next, id: `${id.split('/')[0]}/${later.before}`, form, requester, replyRoute });
  } catch (error) {
    const text = msg('background.restNotSent', { count: later.messages.length, cause: errorText(error) });
    await core.notices.add(OWN_NOTICE, text, { heading: 'cancelled' }).catch(core.host.report);
  }
}
