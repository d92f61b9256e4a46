import type { ReactNode } from 'react';
import { Address, fitFigure } from '../kit';
import { inOrder } from './Rows';

const ADDRESS = /(?<![\w-])([EUk0][Qf][\w-]{46})(?![\w-])/;
const AMOUNT = /(\d[\d.,\u00a0\u202f]{0,40} \p{Lu}[\p{Lu}\p{Sc}]{1,7})/u;

/** Loupe's own words, in which an amount stays on one line with its symbol and an address is grouped. */
export function Sentence({ children }: { children: string }): ReactNode {
  return inOrder(children.split(ADDRESS), (part, index) =>
    index % 2 ? (
      <span className="sentence-address">
        <Address value={part} />
      </span>
    ) : (
      inOrder(part.split(AMOUNT), (words, at) =>
        at % 2 ? (
          <span className="unbroken" style={fitFigure(words.split(' ')[0] ?? '')}>
            {words}
          </span>
        ) : (
          words
        ),
      )
    ),
  );
}
