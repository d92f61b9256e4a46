import { memosToCheck, recipientsToScreen } from '../review';
import type { EvidenceContext } from './context';

const MAX_LABEL_REQUESTS = 4;
// Without a key each request waits four seconds for its turn; after this long, no further one is started.
const ASKING_TIME_MS = 5_000;

/** Asks tonapi about the recipients that its emulation did not settle. The review says how many were left. */
export async function readLabels({ facts, evidence, chain, signal }: EvidenceContext): Promise<void> {
  evidence.sparesTonapi = !(await chain.serviceStatus()).tonapi.keyed;
  const current = facts();
  const { labels } = evidence;
  const memos = memosToCheck(current);
  const wanted = new Set([
    ...memos.filter((address) => labels[address]?.name),
    ...recipientsToScreen(current).filter((address) => !labels[address]),
    ...memos,
  ]);
  const stopAt = performance.now() + ASKING_TIME_MS;
  for (const address of [...wanted].slice(0, MAX_LABEL_REQUESTS)) {
    if (signal.aborted || performance.now() > stopAt) return;
    const label = await chain.accountLabel(address);
    labels[address] = { ...labels[address], ...label, scam: label.scam || labels[address]?.scam === true };
    evidence.awaitsTonapi = false;
  }
}
