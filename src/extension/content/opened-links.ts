import { LINK_EVENT, WALLET_LINK } from '../../connect/page/wire';

interface NavigateEvent extends Event {
  destination: { url: string };
}

/** Whether the relay took the link. It does so only during a real click, which this world could not vouch for. */
function handedOver(url: string): boolean {
  return WALLET_LINK.test(url) && !dispatchEvent(new CustomEvent(LINK_EVENT, { detail: url, cancelable: true }));
}

/** A script opens a wallet link with no anchor to click, as the stock picker does in its mobile layout. */
export function catchOpenedLinks(): void {
  window.open = new Proxy(open, {
    apply: (original, self, args) => (handedOver(String(args[0])) ? null : Reflect.apply(original, self, args)),
  });
  // `location.href` cannot be wrapped, but the Navigation API tells of it.
  (window as { navigation?: EventTarget }).navigation?.addEventListener('navigate', (event) => {
    if (event.cancelable && handedOver((event as NavigateEvent).destination.url)) event.preventDefault();
  });
}
