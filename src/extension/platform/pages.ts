import type { DeviceType } from '../../wallet';
import { browser } from './browser';

/** Opens the wallet app in a full tab. `route` is what follows the `#`. */
export async function openWalletTab(route = '/'): Promise<void> {
  await browser.tabs.create({ url: browser.runtime.getURL(`/wallet.html#${route}`) });
}

export async function openOnboarding(step?: DeviceType): Promise<void> {
  await browser.tabs.create({ url: browser.runtime.getURL(step ? `/onboarding.html#${step}` : '/onboarding.html') });
}

/** A PNG data URL of the tab the popup was opened over, for reading a QR code. */
export function captureVisibleTab(): Promise<string> {
  return browser.tabs.captureVisibleTab(undefined, { format: 'png' });
}

export function extensionVersion(): string {
  return browser.runtime.getManifest().version;
}
