export interface Typo {
  kind: 'added' | 'dropped' | 'changed' | 'swapped';
  at: number;
}

/** The one slip that turns `original` into `typed`, if one is enough. */
export function typoIn(typed: string, original: string): Typo | undefined {
  if (typed === original || Math.abs(typed.length - original.length) > 1) return undefined;
  let at = 0;
  while (typed[at] === original[at]) at += 1;
  const restAgrees = (ofTyped: number, ofOriginal: number): boolean =>
    typed.slice(at + ofTyped) === original.slice(at + ofOriginal);
  if (restAgrees(1, 1) && typed.length === original.length) return { kind: 'changed', at };
  if (restAgrees(1, 0)) return { kind: 'added', at };
  if (restAgrees(0, 1)) return { kind: 'dropped', at };
  const isSwap = typed[at] === original[at + 1] && typed[at + 1] === original[at] && restAgrees(2, 2);
  return isSwap ? { kind: 'swapped', at } : undefined;
}
