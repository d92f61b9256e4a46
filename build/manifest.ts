import type { UserManifest } from 'wxt';

const contentSecurityPolicy = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self'",
  "style-src 'self'",
  "img-src 'self' data: blob:",
  "connect-src 'self' https: http://localhost:* http://127.0.0.1:*",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const everyFrame = { matches: ['https://*/*', 'http://*/*'], all_frames: true, run_at: 'document_start' as const };

/** docs/security.md justifies each permission. */
export function manifest(browser: string): UserManifest {
  return {
    name: 'Loupe',
    description: '__MSG_description__',
    default_locale: 'en',
    permissions: ['storage', 'alarms', 'scripting', 'notifications', 'activeTab'],
    host_permissions: everyFrame.matches,
    // Declared by hand, because WXT's content-script wrapper announces itself to every page.
    content_scripts: [
      { ...everyFrame, js: ['relay.js'] },
      { ...everyFrame, js: ['bridge.js'], world: 'MAIN' },
    ],
    content_security_policy: { extension_pages: contentSecurityPolicy },
    ...(browser === 'chrome' && { minimum_chrome_version: '120' }),
  };
}
