import type { Trace } from '../chain';
import type { RawAddress } from '../ton';
import { opOf } from './token-bodies';

/** The contract's code ran to its end, and its changes were kept. */
export function accepted(hop: Trace): boolean {
  return !hop.aborted && hop.exitCode !== undefined;
}

export function bouncedBack(hop: Trace): boolean {
  return hop.aborted && hop.children.some(({ message }) => message.bounced);
}

export function childWith(hop: Trace, op: number): Trace | undefined {
  return hop.children.find((child) => opOf(child) === op);
}

export interface Link {
  hop: Trace;
  parent?: Trace;
}

/** Nearest the root first, without recursion: a trace can be over a thousand deep. */
export function linksOf(root: Trace): Link[] {
  const links: Link[] = [{ hop: root }];
  for (const { hop: parent } of links) links.push(...parent.children.map((hop) => ({ hop, parent })));
  return links;
}

/** Every account that a trace touches. */
export function accountsIn(trace: Trace): RawAddress[] {
  return [...new Set(linksOf(trace).map(({ hop }) => hop.account))];
}
