import browser from 'webextension-polyfill';
import type { Windows } from '../approvals';

const SIZE = { width: 400, height: 680 };
const MARGIN = 16;

async function besideToolbar(): Promise<{ left?: number; top?: number }> {
  const { left, top, width } = await browser.windows.getLastFocused();
  if (left === undefined || top === undefined || width === undefined) return {};
  return { left: left + Math.max(0, width - SIZE.width - MARGIN), top: top + MARGIN };
}

export const windows: Windows = {
  async openApproval() {
    const page = { url: browser.runtime.getURL('/approval.html'), type: 'popup', focused: true, ...SIZE } as const;
    // There may be no window to sit beside, and Chrome refuses a position that is mostly off the screen.
    const { id } = await besideToolbar()
      .then((position) => browser.windows.create({ ...page, ...position }))
      .catch(() => browser.windows.create(page));
    if (id === undefined) throw new Error('The approval window has no id');
    return id;
  },
  exists: async (id) => (await browser.windows.getAll()).some((window) => window.id === id),
  // In both, the user may have closed it first, which is noticed through `windows.onRemoved`.
  async focus(id) {
    await browser.windows.update(id, { focused: true }).catch(() => {});
  },
  close: (id) => browser.windows.remove(id).catch(() => {}),
};
