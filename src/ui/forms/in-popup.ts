/** Only the popup has a site's tab behind it, and only a tab survives the opening of a file chooser. */
export function inPopup(): boolean {
  return location.pathname === '/popup.html';
}
