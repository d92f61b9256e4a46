interface Box {
  element: Element;
  box: DOMRect;
  style: Pick<CSSStyleDeclaration, 'overflowX' | 'overflowY' | 'whiteSpace'>;
}

/**
 * Runs in the page, and lists each text that a person could not read whole, with the reason. Only a text that contains
 * `endless` may be shortened, and only inside a `.truncate`. An open dialog is measured alone.
 */
export function unreadableTexts(endless: string): string[] {
  const SLACK = 1;
  /** Longer runs without a space, such as a hash, are wider than any window. */
  const LONGEST_UNBROKEN = 32;
  const RUN = /[^ \t\r\n\p{Script=Han}]+/gu;
  const WORD = /\d(?:[\d.,'’\u00a0\u202f]*\d)?|[\p{L}\p{M}]+/gu;

  const root = [...document.querySelectorAll('dialog[open]')].at(-1) ?? document.body;
  const range = new Range();
  const known = new Map<Element, Box[]>();
  const faults = new Set<string>();
  const report = (fault: string, text: string, where: Element) =>
    faults.add(`${fault}: “${text.trim().slice(0, 50)}” in ${nameOf(where)}`);
  const nameOf = (element: Element) => [element.localName, ...element.classList].join('.');
  const isShown = (element: Element) =>
    element.checkVisibility({ visibilityProperty: true, contentVisibilityAuto: true }) &&
    !element.closest('.visually-hidden');
  const scrolls = (style: Box['style']) => /auto|scroll/.test(style.overflowY);

  function rectsOf(node: Node, start: number, length: number): DOMRect[] {
    range.setStart(node, start);
    range.setEnd(node, start + length);
    // A font's box is taller than its letters, and than a tight line.
    return [...range.getClientRects()]
      .filter(({ width }) => width > 0)
      .map(({ x, y, width, height }) => new DOMRect(x, y + height / 4, width, height / 2));
  }

  /** The boxes around an element, from the inside out, as far as one that moves by itself. */
  function boxesAround(element: Element): Box[] {
    if (known.has(element)) return known.get(element)!;
    const { display, position, overflowX, overflowY, whiteSpace } = getComputedStyle(element);
    const style = { display, position, overflowX, overflowY, whiteSpace };
    const own = /^(inline|contents)$/.test(style.display)
      ? []
      : [{ element, box: element.getBoundingClientRect(), style }];
    const isLast = element === root || scrolls(style) || /fixed|sticky/.test(style.position);
    known.set(element, isLast ? own : [...own, ...boxesAround(element.parentElement!)]);
    return known.get(element)!;
  }

  const placed: { owner: Node; text?: string; rect: DOMRect; layer: Element }[] = [];

  function measureText(node: Node, parent: Element): void {
    const text = node.textContent!;
    if (text.includes(endless) && parent.closest('.truncate')) return;
    const lines = rectsOf(node, 0, text.length);
    const boxes = boxesAround(parent);
    // Where spaces are kept, those at a line's end hang outside its box.
    const rects =
      boxes[0]!.style.whiteSpace === 'pre-wrap'
        ? [...text.matchAll(/\S+/g)].flatMap((run) => rectsOf(node, run.index, run[0].length))
        : lines;
    const escaped = boxes.find(({ box, style }) =>
      rects.some(
        ({ left, right, top, bottom }) =>
          left < box.left - SLACK ||
          right > box.right + SLACK ||
          (!scrolls(style) && (top < box.top - SLACK || bottom > box.bottom + SLACK)),
      ),
    );
    if (escaped) report(escaped.style.overflowX === 'visible' ? 'spills' : 'cut off', text, escaped.element);
    else if (rects.some(({ left, right }) => left < -SLACK || right > innerWidth + SLACK))
      report('off screen', text, parent);
    else placed.push(...rects.map((rect) => ({ owner: node, text, rect, layer: boxes.at(-1)!.element })));

    // A number may also begin in the text before its element.
    const before = node === parent.firstChild ? parent.previousSibling : null;
    if (before instanceof Text && /\d[.,\u00a0\u202f]?$/.test(before.data) && /^\d/.test(text)) {
      const [end] = rectsOf(before, before.length - 1, 1);
      if (end && lines[0]!.top > end.bottom) report('broken', text, parent);
    }
    if (lines.length < 2) return;
    for (const run of text.matchAll(RUN)) {
      if (run[0].length > LONGEST_UNBROKEN) continue;
      for (const word of run[0].matchAll(WORD)) {
        const [first, ...rest] = rectsOf(node, run.index + word.index, word[0].length);
        if (rest.some(({ top }) => top > first!.bottom)) report('broken', word[0], parent);
      }
    }
  }

  /** A control's text has no boxes to read, so a copy of it is laid out in the room that the control has. */
  function fitsIn(control: HTMLElement, text: string, style: CSSStyleDeclaration, wraps: boolean): boolean {
    const own = getComputedStyle(control);
    const arrow = control instanceof HTMLSelectElement && own.appearance !== 'none' ? 16 : 0;
    const less = (size: number, ...paddings: string[]) => paddings.reduce((left, px) => left - parseFloat(px), size);
    const copy = document.body.appendChild(document.createElement('div'));
    const { fontFamily, fontSize, fontWeight, fontVariantNumeric, lineHeight } = style;
    Object.assign(copy.style, { fontFamily, fontSize, fontWeight, fontVariantNumeric, lineHeight });
    copy.style.cssText += `position: fixed; white-space: ${wraps ? 'normal' : 'pre'}`;
    copy.style.width = `${less(control.clientWidth, own.paddingLeft, own.paddingRight) - arrow + SLACK}px`;
    copy.textContent = text;
    const height = less(control.clientHeight, own.paddingTop, own.paddingBottom) + SLACK;
    const fits = copy.scrollWidth <= copy.clientWidth && (!wraps || copy.clientHeight <= height);
    copy.remove();
    return fits;
  }

  function measureControl(control: HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement): void {
    const style = getComputedStyle(control);
    if (control instanceof HTMLSelectElement) {
      const chosen = control.selectedOptions[0]?.label ?? '';
      const wraps = style.appearance === 'none' && style.whiteSpace === 'normal';
      if (!fitsIn(control, chosen, style, wraps)) report('option cut off', chosen, control);
    } else if (control.value === '' && control.placeholder) {
      const faint = getComputedStyle(control, '::placeholder');
      if (!fitsIn(control, control.placeholder, faint, control instanceof HTMLTextAreaElement))
        report('placeholder cut off', control.placeholder, control);
    } else if (control.inputMode === 'decimal' && !fitsIn(control, control.value, style, false)) {
      report('amount cut off', control.value, control);
    }
  }

  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const parent = node.parentElement!;
    if (node.textContent!.trim() && !parent.closest('select, textarea') && isShown(parent)) measureText(node, parent);
  }
  for (const thing of [...root.querySelectorAll('input, textarea, select, svg')].filter(isShown)) {
    if (!(thing instanceof SVGElement)) measureControl(thing as HTMLInputElement);
    // A badge lies on a picture, or on what stands in for it.
    if (thing.closest('.remote-image')) continue;
    placed.push({ owner: thing, rect: thing.getBoundingClientRect(), layer: boxesAround(thing).at(-1)!.element });
  }

  placed.sort((first, second) => first.rect.top - second.rect.top);
  for (const [index, one] of placed.entries()) {
    for (let next = index + 1; next < placed.length && placed[next]!.rect.top < one.rect.bottom - SLACK; next++) {
      const other = placed[next]!;
      const shared = Math.min(one.rect.right, other.rect.right) - Math.max(one.rect.left, other.rect.left);
      const [words, cover] = one.text ? [one, other] : [other, one];
      if (words.text && shared > SLACK && one.owner !== other.owner && one.layer === other.layer)
        report(`overlaps ${cover.text ?? cover.owner.nodeName}`, words.text, words.owner.parentElement!);
    }
  }
  const page = document.documentElement;
  if (page.scrollWidth > page.clientWidth) faults.add('the page scrolls sideways');
  return [...faults];
}
