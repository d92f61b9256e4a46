import { browser } from './browser';

function allSites(): { origins: string[] } {
  return { origins: browser.runtime.getManifest().host_permissions ?? [] };
}

/** Firefox lets the user withhold access to sites, and then no dApp can see Loupe. */
export function hasSiteAccess(): Promise<boolean> {
  return browser.permissions.contains(allSites());
}

/** Call straight from a click: after an `await` the browser refuses to ask. */
export function requestSiteAccess(): Promise<boolean> {
  return browser.permissions.request(allSites());
}
