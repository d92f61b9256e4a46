import type { WalletApi } from '../../src/extension/api';
import { until } from '../harness/until';

/** The first request in the queue, once it has reached this stage. */
export const atStage = (wallet: Pick<WalletApi, 'approvalQueue'>, stage: string) =>
  until(`the ${stage} stage`, async () => {
    const { current } = await wallet.approvalQueue();
    return current?.approval.stage === stage && current;
  });
