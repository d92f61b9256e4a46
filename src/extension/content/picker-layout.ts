const WIDEST_MOBILE = 440;
// Where the stock picker keeps Telegram's launch parameters, since an app may drop them from its URL.
const LAUNCH_PARAMETERS = 'ton-connect-session_storage_launchParams';

function isTelegramWeb(): boolean {
  const { Telegram } = window as { Telegram?: { WebApp?: { platform?: string } } };
  const told = `${location.hash} ${sessionStorage.getItem(LAUNCH_PARAMETERS)}`;
  return /tgWebAppPlatform\W+weba/.test(told) || Telegram?.WebApp?.platform === 'weba';
}

function isMobileLayout(): boolean {
  try {
    return innerWidth <= WIDEST_MOBILE || /android/i.test(navigator.userAgent) || isTelegramWeb();
  } catch {
    // A frame that is denied storage has kept nothing there.
    return location.hash.includes('=weba');
  }
}

/**
 * The stock picker's mobile layout lists only mobile wallets, and its desktop one meets a mobile wallet with a QR code.
 * So the last platform follows the layout, whenever it is read: a window can be resized with the list in memory.
 */
export function platformsForLayout(): string[] {
  return Object.defineProperty(['firefox', 'chrome'], 2, {
    enumerable: true,
    get: () => (isMobileLayout() ? 'android' : 'chrome'),
  });
}
