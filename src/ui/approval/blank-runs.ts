/** A stretch of a text, or the size of a run of blanks that stands there. */
export type Piece = string | { blank: 'lines' | 'spaces'; count: number };

// White space within a line, Braille's empty cell, and what is drawn as nothing.
const BLANK = String.raw`(?:[^\S\n\ufeff]|[\u2800\p{Default_Ignorable_Code_Point}])`;
/** More than parts two paragraphs. */
const MANY_LINES = 3;
/** More than indents a line. */
const MANY_SPACES = 24;
const BLANK_RUN = new RegExp(`(\\n(?:${BLANK}*\\n){${MANY_LINES},}|${BLANK}{${MANY_SPACES},})`, 'u');

/** Cuts out the runs of blanks that would make a text seem to end before it does. */
export function splitAtBlankRuns(text: string): Piece[] {
  return text.split(BLANK_RUN).map((piece, index): Piece => {
    if (index % 2 === 0) return piece;
    return piece.startsWith('\n')
      ? { blank: 'lines', count: piece.split('\n').length - 2 }
      : { blank: 'spaces', count: [...piece].length };
  });
}
