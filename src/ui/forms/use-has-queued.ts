import { wallet } from '../../extension/platform';
import { useTopic } from '../session';

/** Whether any request awaits approval. */
export function useHasQueued(): boolean {
  return Boolean(useTopic('approvals', async () => (await wallet.approvalQueue()).count, ['count']).data);
}
