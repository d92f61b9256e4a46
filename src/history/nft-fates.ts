import { msg } from '../i18n';
import type { Nft } from '../portfolio';
import type { RawAddress } from '../ton';
import type { AccountEvent, Move, Operation } from './event';
import { isFinal } from './item';
import { movesOf, voided } from './moves';

export interface LastMove {
  event: AccountEvent;
  direction: Move['direction'];
}

const itemIn = ({ asset }: Move): RawAddress | undefined => (asset.kind === 'nft' ? asset.address : undefined);

/** For every NFT that the events name. One that has only failed to move counts as having come. */
export function lastMoves(events: AccountEvent[]): Map<RawAddress, LastMove> {
  const last = new Map<RawAddress, LastMove>();
  for (const event of events.toReversed()) {
    for (const move of movesOf(event.operations)) {
      const item = itemIn(move);
      const isReal = !move.void && isFinal(event);
      if (item && (isReal || !last.has(item))) last.set(item, { event, direction: isReal ? move.direction : 'in' });
    }
  }
  return last;
}

/**
 * An item's transactions show what it answered, and only its state shows what it did. One that is `kept` has not left
 * since it last came. One that is on sale where it was sent was listed.
 */
export function withNftFates(
  events: AccountEvent[],
  nfts: ReadonlyMap<RawAddress, Nft>,
  kept: ReadonlySet<RawAddress>,
): AccountEvent[] {
  const staying = new Set(kept);
  function corrected(operation: Operation): Operation {
    const [move, ...rest] = operation.moves;
    const item = move && !move.void && move.direction === 'out' ? itemIn(move) : undefined;
    if (!move || !item) return operation;
    if (staying.has(item))
      return { ...operation, moves: [voided(move), ...rest], failed: true, reason: msg('preview.nftNotMoved') };
    const nft = nfts.get(item);
    const isListed = operation.kind === 'sent' && nft?.sale && nft.owner === operation.counterparty?.address;
    return isListed ? { ...operation, kind: 'listing' } : operation;
  }
  return events.map((event) => {
    for (const move of movesOf(event.operations)) if (move.direction === 'in') staying.delete(itemIn(move) ?? '');
    const operations = event.operations.map(corrected);
    return operations.every((operation, at) => operation === event.operations[at]) ? event : { ...event, operations };
  });
}
