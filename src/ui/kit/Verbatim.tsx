import type { ReactNode } from 'react';

const SPELLED_OUT = /((?:⟨U\+[\dA-F]{4,6}⟩)+)/;

/**
 * Someone else's text, after `revealHidden`, for a box that gives each paragraph the direction of its first letter.
 * The U of a character that was spelled out is not one of its letters.
 */
export function Verbatim({ children }: { children: string }): ReactNode {
  return children.split(SPELLED_OUT).map((piece, index) => (index % 2 ? <bdi key={index}>{piece}</bdi> : piece));
}
