import { type AccountLabel, type Chain, LABELS_PER_REQUEST } from '../chain';
import { memosToCheck, recipientsToScreen } from '../review';
import type { RawAddress } from '../ton';
import type { EvidenceContext } from './context';

const MAX_LABEL_REQUESTS = 4;
// Without a key each request waits four seconds for its turn; after this long, no further one is started.
const ASKING_TIME_MS = 5_000;

async function labelsOf(chain: Chain, addresses: RawAddress[]): Promise<Record<RawAddress, AccountLabel>> {
  const [only, other] = addresses;
  return only && !other ? { [only]: await chain.accountLabel(only) } : chain.accountLabels(addresses);
}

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
  const open = [...wanted];
  for (let asked = 0; asked < MAX_LABEL_REQUESTS && open.length > 0; asked++) {
    if (signal.aborted || performance.now() > stopAt) return;
    for (const [address, label] of Object.entries(await labelsOf(chain, open.splice(0, LABELS_PER_REQUEST))))
      labels[address] = { ...labels[address], ...label, scam: label.scam || labels[address]?.scam === true };
    evidence.awaitsTonapi = false;
  }
}
