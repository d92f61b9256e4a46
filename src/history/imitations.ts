import { type ListedToken, loadOriginals } from '../imitation';
import { markToken, type Token, withLastVerdict } from '../portfolio';
import type { Network, RawAddress } from '../ton';
import type { AccountEvent, Move } from './event';
import { tokensIn } from './moves';

/** The events with their tokens judged as `markToken` judges them. `held` are the user's listed tokens, and `rated` is what tonapi last said. */
export async function markEvents(
  events: AccountEvent[],
  network: Network,
  held: ListedToken[],
  rated: ReadonlyMap<RawAddress, Token> = new Map(),
): Promise<AccountEvent[]> {
  const listed = await loadOriginals(held);
  const marked = new Map<RawAddress, Token>();
  for (const token of tokensIn(events)) {
    if (!marked.has(token.master))
      marked.set(token.master, await markToken(withLastVerdict(token, rated), network, listed));
  }
  const mark = (move: Move): Move => {
    const token = move.asset.kind === 'jetton' && marked.get(move.asset.token.master);
    return token ? { ...move, asset: { kind: 'jetton', token } } : move;
  };
  return events.map((event) => ({
    ...event,
    operations: event.operations.map((operation) => ({ ...operation, moves: operation.moves.map(mark) })),
  }));
}
