import type { Review } from '../../src/review';
import type { OutgoingMessage, TransferIntent } from '../../src/wallet';
import { liveChain } from '../unit/preview/live-chain';
import type { Stage } from '../unit/review/stage';

/** Reviews and signs messages as one of Loupe's own screens asks for them. */
export function ownRequestsOn({ devnet, accountOf, complete }: Stage) {
  const live = liveChain(devnet);
  const intentOf = (messages: OutgoingMessage[]): TransferIntent => ({
    kind: 'transfer',
    account: accountOf(),
    delivery: 'broadcast',
    messages,
    part: { before: 0, count: messages.length, total: messages.length },
  });
  return {
    review: (messages: OutgoingMessage[]): Promise<Review> =>
      complete({ intent: intentOf(messages), requester: { via: 'wallet' } }),
    sign: (messages: OutgoingMessage[]) => live.send(intentOf(messages)),
  };
}
