import type { Job } from '../../../approvals';
import type { Ticket } from '../../../connect';
import { initialReview } from '../../../review';
import { encode } from '../../../storage';
import { checkSendable, type TransferIntent } from '../../../wallet';
import type { ApprovalQueue, WalletApi } from '../../api';
import type { Roster } from '../account-store';
import type { Core } from '../core';
import { knowledgeFor } from '../knowledge';
import type { WaitingList } from '../waiting-list';

type ApprovalsApi = Pick<
  WalletApi,
  'approvalQueue' | 'approve' | 'reject' | 'rejectAll' | 'dismissNotice' | 'requestTransfer'
>;

export function approvalsApi(core: Core, roster: Roster, waiting: WaitingList): ApprovalsApi {
  const { queue, notices, vault } = core;
  const openJobs = async (): Promise<Job<Ticket>[]> => (await queue.jobs()).filter(({ outcome }) => !outcome);

  async function shown(job: Job<Ticket>): Promise<ApprovalQueue['current']> {
    const { id, intent, intentHash, requester, stage, problem } = job;
    const knowledge = await knowledgeFor(core, intent);
    const approval = { id, intent, intentHash, requester, stage, problem };
    return { approval, knowledge, review: initialReview({ intent, requester }, knowledge) };
  }

  return {
    async approvalQueue() {
      const [jobs, sealed, listed] = await Promise.all([openJobs(), waiting.sealed(), notices.list()]);
      return {
        count: jobs.length + sealed.length,
        notices: listed,
        current: jobs[0] && (await shown(jobs[0])),
        sealed: sealed.length > 0,
      };
    },

    async approve({ id, intentHash, accountId }) {
      await vault.checkUnlocked();
      await queue.approve(id, intentHash, accountId);
    },
    reject: (id) => queue.dismiss((job) => job.id === id, { status: 'declined' }),
    rejectAll: async () => {
      await queue.dismiss(() => true, { status: 'declined' });
      await waiting.decline((await waiting.contents()).asking);
    },
    dismissNotice: (id) => notices.dismiss((notice) => notice.id === id),

    async requestTransfer(accountId, { messages, removeSpender, validUntil }) {
      const account = await roster.get(accountId);
      const intent: TransferIntent = {
        kind: 'transfer',
        account,
        delivery: 'broadcast',
        messages,
        removeSpender,
        validUntil,
      };
      // A watch-only account has no contract to build for; its review says so.
      if (account.key) await checkSendable(intent);
      // A double click, or a call repeated after the worker stopped, must not queue it twice.
      const isSame = (job: Job<Ticket>): boolean =>
        job.requester.via === 'wallet' && job.stage === 'review' && encode(job.intent) === encode(intent);
      await roster.exclusively(async () => {
        if ((await openJobs()).some(isSame)) return;
        await queue.add({ id: crypto.randomUUID(), intent, requester: { via: 'wallet' }, ticket: { for: 'wallet' } });
      });
    },
  };
}
