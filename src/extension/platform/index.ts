export { browserHost } from './browser-host';
export { chainOf, wallet } from './client';
export type { Host } from './host';
export { type Listeners, listen } from './listeners';
export { captureVisibleTab, extensionVersion, openOnboarding, openWalletTab } from './pages';
export { announce, forwardTo, onAnnouncement, serveApi } from './rpc';
export { hasSiteAccess, requestSiteAccess } from './site-access';
