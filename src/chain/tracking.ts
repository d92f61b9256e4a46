import { broadcast } from './broadcast';
import type { Chain, CurrentState, ReceivedMessage } from './chain';
import { answersUntil, type Failover } from './failover';
import type { Source } from './source';

/** A node whose newest block is older than this has fallen behind. */
export const NODE_LAG_SECONDS = 15;

type Tracking = Pick<Chain, 'broadcast' | 'currentState' | 'findTrace' | 'recentMessages' | 'messagesAfter'>;

function newer(first: CurrentState, second: CurrentState): CurrentState {
  const { state } = second.state.lastTransactionLt > first.state.lastTransactionLt ? second : first;
  return { state, asOf: first.asOf ?? second.asOf };
}

function joined([first = [], second = []]: ReceivedMessage[][]): ReceivedMessage[] {
  return [...second.filter(({ lt }) => !first.some((known) => known.lt === lt)), ...first];
}

/** Sends a message and follows it. Either service can be behind, so what one lacks is asked of the other. */
export function trackingOn(
  failover: Failover,
  senders: () => Promise<Source[]>,
  lastKnownTime: () => number | undefined,
): Tracking {
  const fromBoth = <Answer>(read: (source: Source) => Promise<Answer>): Promise<Answer[]> =>
    answersUntil(failover, read, () => false);

  return {
    broadcast: async (message) => broadcast(await senders(), message),
    async currentState(address, after) {
      const isEnough = ({ asOf }: CurrentState): boolean =>
        asOf === undefined ? after === undefined : asOf > (after ?? (lastKnownTime() ?? 0) - NODE_LAG_SECONDS);
      return (await answersUntil(failover, (source) => source.currentState(address), isEnough)).reduce(newer);
    },
    async findTrace(hash) {
      const answers = await answersUntil(
        failover,
        (source) => source.findTrace(hash),
        (found) => found?.complete === true,
      );
      return answers.find((found) => found?.complete) ?? answers.findLast((found) => found !== undefined);
    },
    recentMessages: async (address) => joined(await fromBoth((source) => source.recentMessages(address))),
    async messagesAfter(address, lt) {
      const pages = await fromBoth((source) => source.messagesAfter(address, lt));
      const [next] = pages.flatMap((page) => page.next ?? []).sort((first, second) => Number(second - first));
      const messages = joined(pages.map((page) => page.messages)).sort((first, second) => Number(first.lt - second.lt));
      return { messages, next };
    },
  };
}
