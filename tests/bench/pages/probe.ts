const channel = new BroadcastChannel('bench');
const awaited = new Map([
  ['empty', '#empty'],
  ['balance', '[data-testid="balance"]'],
  ['decoded', '[data-approval] [data-gives]'],
  ['complete', '[data-review="complete"]'],
  ['live', '.decision button + button:enabled'],
]);

// Tells the lab when each of them has first been painted: a task posted from a frame runs after that frame.
const observer = new MutationObserver(() => {
  for (const [name, selector] of awaited) {
    if (!document.querySelector(selector)) continue;
    awaited.delete(name);
    const afterPaint = new MessageChannel();
    afterPaint.port1.onmessage = () => {
      const at = Date.now();
      channel.postMessage({ name, at, outcome: document.querySelector('[data-outcome]')?.textContent });
    };
    requestAnimationFrame(() => afterPaint.port2.postMessage(null));
  }
});
observer.observe(document, { childList: true, subtree: true, attributeFilter: ['data-review', 'disabled'] });
