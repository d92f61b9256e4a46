import type { Network, RawAddress } from '../../ton';
import type { Core } from './core';

/** For each network. The list has no dates: its order, oldest first, decides who makes room. */
export const KEPT_RECIPIENTS = 2000;
/** No page of history but the newest goes ahead of this many, and that one adds no more than `NEWEST_PAGE`. */
const PROTECTED = 1000;
const NEWEST_PAGE = 250;

/** Replaces one network's recipients, and gives them back. */
export async function changeRecipients(
  { records }: Core,
  network: Network,
  change: (known: RawAddress[]) => RawAddress[],
): Promise<RawAddress[]> {
  let kept: RawAddress[] = [];
  await records.recipients.update((all) => {
    const known = all.flatMap((each) => (each.network === network ? each.address : []));
    kept = change(known).slice(-KEPT_RECIPIENTS);
    if (kept.length === known.length && kept.every((address, at) => address === known[at])) return all;
    return [...all.filter((each) => each.network !== network), ...kept.map((address) => ({ network, address }))];
  });
  return kept;
}

/** Puts `payees`, newest first, just behind `known[at]`. One that is already newer than that stays where it is. */
function inserted(known: RawAddress[], payees: RawAddress[], at: number): RawAddress[] {
  const newer = new Set(known.slice(at));
  const placed = new Set(payees.filter((address) => !newer.has(address)));
  return [...known.slice(0, at).filter((address) => !placed.has(address)), ...[...placed].reverse(), ...newer];
}

export async function rememberRecipients(core: Core, network: Network, addresses: RawAddress[]): Promise<void> {
  await changeRecipients(core, network, (known) => inserted(known, addresses.toReversed(), known.length));
}

/** With the payees of a page of history, newest first. They go behind `later`, which a newer page placed. */
export function withOlderPage(
  known: RawAddress[],
  payees: RawAddress[],
  later: RawAddress[] | undefined,
): RawAddress[] {
  // A page from nowhere in particular is older than everything, and so is one after a page that found no room.
  const places = later?.map((address) => known.indexOf(address)) ?? [0];
  return inserted(known, payees, Math.max(0, Math.min(known.length - PROTECTED, ...places)));
}

export function withNewestPage(known: RawAddress[], payees: RawAddress[]): RawAddress[] {
  const distinct = [...new Set(payees)];
  return withOlderPage(inserted(known, distinct.slice(0, NEWEST_PAGE), known.length), distinct.slice(NEWEST_PAGE), []);
}
