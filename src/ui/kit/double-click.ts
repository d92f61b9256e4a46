function controlAt({ target }: Event): Element | null {
  const control = target instanceof Element ? target.closest('button, a, summary, input, label') : null;
  return control instanceof HTMLLabelElement ? control.control : control;
}

/** A button that turns from Hide into Unhide is another button. One that counts down is the same. */
const wordsOf = (control: Element | null): string | undefined => control?.textContent?.replace(/\d/g, '');

/** A double click's first press may change the screen. Its second must not act on whatever has come under the pointer. */
export function guardDoubleClicks(): void {
  let aimedAt: { control: Element | null; words?: string } | undefined;
  function guard(event: MouseEvent): void {
    const control = controlAt(event);
    if (event.detail === 1) aimedAt = { control, words: wordsOf(control) };
    if (event.detail < 2 || (control === aimedAt?.control && wordsOf(control) === aimedAt.words)) return;
    event.preventDefault();
    event.stopPropagation();
  }
  addEventListener('click', guard, { capture: true });
}
