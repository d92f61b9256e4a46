import { memo, type ReactNode } from 'react';

const GROUP = 4;
const BLOCK = 6 * GROUP;

function starts(from: number, to: number, step: number): number[] {
  return Array.from({ length: Math.ceil((to - from) / step) }, (_, index) => from + index * step);
}

/** Whole and grouped. The gaps are margins, so its text and any copy of it are the unbroken address. */
export const Address = memo(({ value, differsFrom }: { value: string; differsFrom?: string }): ReactNode => {
  const until = (start: number, length: number): number => Math.min(start + length, value.length);
  const group = (start: number): ReactNode =>
    differsFrom === undefined
      ? value.slice(start, start + GROUP)
      : starts(start, until(start, GROUP), 1).map((at) =>
          value[at] === differsFrom[at] ? value[at] : <mark key={at}>{value[at]}</mark>,
        );
  return (
    <span className="address" translate="no">
      {starts(0, value.length, BLOCK).map((block) => (
        <span className="address-block" key={block}>
          {starts(block, until(block, BLOCK), GROUP).map((start) => (
            <span className="address-group" key={start}>
              {group(start)}
            </span>
          ))}
        </span>
      ))}
    </span>
  );
});

/** For a list row. Never where someone decides on a recipient: look-alikes share their ends. */
export function shortAddress(address: string): string {
  return `${address.slice(0, 6)}…${address.slice(-6)}`;
}
