export { chainOf, wallet } from './client';
export { captureVisibleTab, extensionVersion, openOnboarding, openWalletTab } from './pages';
export { announce, forwardTo, onAnnouncement, serveApi } from './rpc';
export { hasSiteAccess, requestSiteAccess } from './site-access';
export { browserHost } from './browser-host';
export type { Host } from './host';
export { type Listeners, listen } from './listeners';
