import type { UseQueryResult } from '@tanstack/react-query';
import { wallet } from '../../extension/platform';
import { useTopic } from '../session';

/** The forms whose request waits for approval. */
export function useQueuedForms(): UseQueryResult<string[]> {
  return useTopic('approvals', async () => (await wallet.approvalQueue()).forms, ['forms']);
}
