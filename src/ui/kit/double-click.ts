function controlAt({ target }: Event): Element | null {
  const control = target instanceof Element ? target.closest('button, a, summary, input, label') : null;
  return control instanceof HTMLLabelElement ? control.control : control;
}

/** A double click's first press may change the screen. Its second must not act on whatever has come under the pointer. */
export function guardDoubleClicks(): void {
  let aimedAt: Element | null = null;
  function guard(event: MouseEvent): void {
    const control = controlAt(event);
    if (event.detail === 1) aimedAt = control;
    if (event.detail < 2 || control === aimedAt) return;
    event.preventDefault();
    event.stopPropagation();
  }
  addEventListener('click', guard, { capture: true });
}
