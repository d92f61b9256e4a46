import type { Nft } from '../portfolio';
import type { RawAddress } from '../ton';
import type { AccountEvent, Operation, OperationKind } from './event';
import { outOf } from './moves';

const ASKS_FOR_PAYOUT: OperationKind[] = ['unstake-request', 'stake'];

/**
 * A redeemed payout destroys itself, which is no transfer, and its payment does not say which item it was for. So each
 * payment takes one of the items that had come by then, never left, and are `gone`.
 */
export function withRedeemedItems(
  events: AccountEvent[],
  nfts: ReadonlyMap<RawAddress, Nft>,
  gone: ReadonlySet<RawAddress>,
): AccountEvent[] {
  if (gone.size === 0) return events;
  const held = new Map<RawAddress, OperationKind>();

  function redeemedBy({ counterparty }: Operation): RawAddress | undefined {
    const collectionOf = (item: RawAddress): RawAddress | undefined => nfts.get(item)?.collection?.address;
    const unknown = [...held].filter(([item]) => !collectionOf(item));
    return (
      [...held.keys()].find((item) => counterparty && collectionOf(item) === counterparty.address) ??
      (unknown.find(([, cameBy]) => ASKS_FOR_PAYOUT.includes(cameBy)) ?? unknown[0])?.[0]
    );
  }

  function completed(operation: Operation): Operation {
    const { kind, moves, redeems, failed } = operation;
    for (const { asset, direction, void: isVoid } of moves)
      if (asset.kind === 'nft' && direction === 'in' && !isVoid && gone.has(asset.address))
        held.set(asset.address, kind);
    const address = redeems && !failed ? redeemedBy(operation) : undefined;
    if (!address) return operation;
    held.delete(address);
    const paysTokens = moves.some(({ asset }) => asset.kind === 'jetton');
    return { ...operation, kind: paysTokens ? 'stake' : kind, moves: [outOf({ kind: 'nft', address }, 1n), ...moves] };
  }

  return events
    .toReversed()
    .map((event) => {
      const operations = event.operations.map(completed);
      return operations.some((operation, at) => operation !== event.operations[at]) ? { ...event, operations } : event;
    })
    .reverse();
}
