import type { Job } from '../../../approvals';
import { connectedHosts, type ReplyRoute } from '../../../connect';
import { checkSendable } from '../../../wallet';
import type { ApprovalQueue, LedgerApi, WalletApi } from '../../api';
import type { AccountStore } from '../account-store';
import { startBatch } from '../batches';
import type { Core } from '../core';
import type { Endings } from '../endings';
import { knowledgeFor } from '../knowledge';
import { ledgerApi } from '../ledger-signing';
import { queueOwn } from '../own-requests';
import { ownIntent } from '../own-transfer';
import { firstPart } from '../parts';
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
      const holder = await accountStore.get(accountId);
      if (transfer.inParts || transfer.batch) {
        const { messages, signerId, validUntil, batch } = transfer;
        const asked = { holderId: holder.id, messages, signerId, validUntil, before: 0 };
        const series = batch ? await startBatch(core, asked, batch, form ?? '') : asked;
        return queueOwn(core, accountStore, { ...(await firstPart(core, holder, series)), form });
      }
      const intent = await ownIntent(core, holder, transfer);
      // A watch-only account has no contract to build for; its review says so.
      if (intent.account.key) await checkSendable(intent);
      await queueOwn(core, accountStore, { intent, form });
    },
    withdrawTransfer: queue.takeBack,
    unsentTransfers: endings.unsent,
  };
}
