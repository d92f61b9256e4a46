import type { Job } from '../../../approvals';
import { connectedHosts, type ReplyRoute } from '../../../connect';
import { encode } from '../../../storage';
import { checkSendable, type Intent } from '../../../wallet';
import type { ApprovalQueue, LedgerApi, WalletApi } from '../../api';
import type { AccountStore } from '../account-store';
import type { Core } from '../core';
import type { Endings } from '../endings';
import { knowledgeFor } from '../knowledge';
import { ledgerApi } from '../ledger-signing';
import { ownIntent } from '../own-transfer';
import type { WaitingList } from '../waiting-list';

type ApprovalsApi = Pick<
  WalletApi,
  | keyof LedgerApi
  | 'approvalQueue'
  | 'approve'
  | 'reject'
  | 'rejectAll'
  | 'dismissNotice'
  | 'requestTransfer'
  | 'withdrawTransfer'
  | 'unsentTransfers'
>;

// Each estimate, and each making of an order, brings its own fee and deadline for what is still the same transfer.
function askedFor(intent: Intent): string {
  if (intent.kind !== 'transfer') return encode(intent);
  return encode(intent.holder ?? (intent.gasless ? [intent.account, intent.messages[0]] : intent));
}

export function approvalsApi(
  core: Core,
  accountStore: AccountStore,
  waiting: WaitingList,
  endings: Endings,
): ApprovalsApi {
  const { queue, notices, vault } = core;
  const openJobs = async (): Promise<Job<ReplyRoute>[]> => (await queue.jobs()).filter(({ outcome }) => !outcome);

  async function shown(job: Job<ReplyRoute>): Promise<ApprovalQueue['current']> {
    const { id, intent, intentHash, requester, stage, problem, ledger } = job;
    const knowledge = {
      ...(await knowledgeFor(core, job)),
      connectedHosts: requester.via === 'wallet' ? undefined : connectedHosts(await core.records.sites.read()),
    };
    // Loaded while the window opens, so that a request does not wait for it.
    const { initialReview } = await import('../../../review/view/build');
    const approval = { id, intent, intentHash, requester, stage, problem, ledger };
    return { approval, knowledge, review: initialReview({ intent, requester }, knowledge) };
  }

  return {
    ...ledgerApi(core),

    async approvalQueue() {
      const [jobs, sealed, listed] = await Promise.all([openJobs(), waiting.sealed(), notices.list()]);
      return {
        count: jobs.length + sealed.length,
        notices: listed,
        forms: jobs.flatMap(({ form, stage }) => (form !== undefined && stage === 'review' ? form : [])),
        current: jobs[0] && (await shown(jobs[0])),
        sealed: sealed.length > 0,
        firstSealed: sealed[0],
      };
    },

    async approve({ id, intentHash, accountId, loss = [] }) {
      await vault.checkUnlocked();
      // First, so that no stop of the worker can leave a request signed and uncounted.
      await core.recentApprovals.keep(id, intentHash, loss).catch(core.host.report);
      await endings.approving(id, () => queue.approve(id, intentHash, accountId));
    },
    async reject(id) {
      await queue.dismiss((job) => job.id === id, { status: 'declined' });
      if ((await waiting.sealed()).some((message) => message.id === id)) await waiting.decline([id]);
    },
    rejectAll: async () => {
      await queue.dismiss(() => true, { status: 'declined' });
      await waiting.decline((await waiting.contents()).asking);
    },
    dismissNotice: (id) => notices.dismiss((notice) => notice.id === id),

    async requestTransfer(accountId, transfer, given) {
      // An absent argument arrives as null.
      const form = given ?? undefined;
      const intent = await ownIntent(core, await accountStore.get(accountId), transfer);
      // A watch-only account has no contract to build for; its review says so.
      if (intent.account.key) await checkSendable(intent);
      // A double click, or a call repeated after the worker stopped, must not queue it twice.
      const isSame = (job: Job<ReplyRoute>): boolean =>
        job.requester.via === 'wallet' &&
        job.stage === 'review' &&
        job.form === form &&
        askedFor(job.intent) === askedFor(intent);
      await accountStore.exclusively(async () => {
        if ((await openJobs()).some(isSame)) return;
        await queue.add({
          id: crypto.randomUUID(),
          intent,
          requester: { via: 'wallet' },
          replyRoute: { for: 'wallet' },
          form,
        });
      });
    },
    withdrawTransfer: queue.takeBack,
    unsentTransfers: endings.unsent,
  };
}
