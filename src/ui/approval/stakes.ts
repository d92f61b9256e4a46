import type { BottomLineView, Entry, GivenRight } from '../../review';

/** To two figures, and without its worth: fees and prices drift between one round of checks and the next. */
export function entryStake({ asset }: Entry): string {
  return asset.kind === 'nft' ? asset.address : `${asset.master} ${Number(asset.amount.value).toPrecision(2)}`;
}

export function rightStake({ address, what, to }: GivenRight): string {
  return JSON.stringify([address, what, to?.address]);
}

/** Equal for bottom lines that give and get the same, in whatever order prices have put them. */
export function stakesOf({ gives, control, guaranteed, expected = [] }: BottomLineView): string {
  const sides = [
    gives.map(entryStake),
    control.map(rightStake),
    guaranteed.map((entry) => [entry, ...entry.alternatives].map(entryStake).join()),
    expected.map(entryStake),
  ];
  return JSON.stringify(sides.map((side) => side.sort()));
}
