import type { Windows } from '../../approvals';
import { browser } from './browser';

const SIZE = { width: 400, height: 680 };
const MARGIN = 16;

const approvalUrl = (): string => browser.runtime.getURL('/approval.html');

async function besideToolbar(): Promise<{ left?: number; top?: number }> {
  const { left, top, width } = await browser.windows.getLastFocused();
  if (left === undefined || top === undefined || width === undefined) return {};
  return { left: left + Math.max(0, width - SIZE.width - MARGIN), top: top + MARGIN };
}

export const windows: Windows = {
  async openApproval() {
    const page = { url: approvalUrl(), type: 'popup', focused: true, ...SIZE } as const;
    // There may be no window to sit beside, and Chrome refuses a position that is mostly off the screen.
    const { id } = await besideToolbar()
      .then((position) => browser.windows.create({ ...page, ...position }))
      .catch(() => browser.windows.create(page));
    if (id === undefined) throw new Error('The approval window has no id');
    return id;
  },
  async approvals() {
    const [pages, all] = await Promise.all([
      browser.runtime.getContexts({ documentUrls: [approvalUrl()] }),
      browser.windows.getAll(),
    ]);
    // The page may also be open in a tab of the user's own window.
    const popups = new Set(all.filter(({ type }) => type === 'popup').map(({ id }) => id));
    return pages.map(({ windowId }) => windowId).filter((id) => popups.has(id));
  },
  exists: async (id) => (await browser.windows.getAll()).some((window) => window.id === id),
  // In both, the user may have closed it first, which is noticed through `windows.onRemoved`.
  async focus(id) {
    await browser.windows.update(id, { focused: true }).catch(() => {});
  },
  close: (id) => browser.windows.remove(id).catch(() => {}),
};
