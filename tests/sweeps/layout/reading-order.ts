/** A text, as the parts that a reader meets one after another. */
export interface Reading {
  parts: string[];
  direction: 'ltr' | 'rtl';
}

/** Runs in the page, and finds each place where a text is drawn, and whether its parts land in their order. */
export function placesOf(readings: Reading[]): { text: string; within: string; inOrder: boolean }[] {
  const root = [...document.querySelectorAll('dialog[open]')].at(-1) ?? document.body;
  const letters: { node: Node; at: number }[] = [];
  let whole = '';
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (node.parentElement!.closest('.visually-hidden, select, textarea')) continue;
    for (let at = 0; at < node.textContent!.length; at++) letters.push({ node, at });
    whole += node.textContent;
  }

  function rectAt(index: number): DOMRect {
    const { node, at } = letters[index]!;
    const range = new Range();
    range.setStart(node, at);
    range.setEnd(node, at + 1);
    return range.getBoundingClientRect();
  }

  return readings.flatMap(({ parts, direction }) => {
    const text = parts.join('');
    const follows = (last: DOMRect, next: DOMRect) =>
      next.top > last.top + last.height / 2 || (direction === 'ltr' ? next.left > last.left : next.left < last.left);
    const places = [];
    for (let start = whole.indexOf(text); start >= 0; start = whole.indexOf(text, start + 1)) {
      const rects = parts.map((_, index) => rectAt(start + parts.slice(0, index).join('').length));
      const parent = letters[start]!.node.parentElement!;
      if (rects.some(({ width }) => width === 0)) continue;
      places.push({
        text,
        within: [parent.localName, ...parent.classList].join('.'),
        inOrder: rects.slice(1).every((next, index) => follows(rects[index]!, next)),
      });
    }
    return places;
  });
}
