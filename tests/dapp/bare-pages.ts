import { readFileSync } from 'node:fs';
import { content, type Devnet } from '../devnet';

/** Each package's own browser bundle, byte for byte. */
const BUNDLES = {
  ui5: '@tonconnect/ui/dist/tonconnect-ui.min.js',
  ui2: 'tonconnect-ui-2/dist/tonconnect-ui.min.js',
  sdk: '@tonconnect/sdk/dist/tonconnect-sdk.min.js',
} as const;

export type Client = keyof typeof BUNDLES;

export const libraryUrl = (client: Client) => `https://cdn.example/${client}.js`;

export function serveClientLibraries(devnet: Pick<Devnet, 'serve'>): void {
  for (const [client, file] of Object.entries(BUNDLES)) {
    const path = new URL(`../../node_modules/${file}`, import.meta.url);
    devnet.serve(libraryUrl(client as Client), () => content('text/javascript; charset=utf-8', readFileSync(path)));
  }
}

/**
 * A page with nothing but a stock client: `window.ui` and its Connect button, or for `sdk`, `window.connector`.
 * The whole library is `TON_CONNECT_UI` or `TonConnectSDK`. `options` go to the constructor.
 */
export function barePage(client: Client, options: object = {}): string {
  const given = `manifestUrl: location.origin + '/tonconnect-manifest.json', ...${JSON.stringify(options)}`;
  const start =
    client === 'sdk'
      ? `window.connector = new TonConnectSDK.TonConnect({ ${given} });`
      : `window.ui = new TON_CONNECT_UI.TonConnectUI({ buttonRootId: 'connect', ${given} });`;
  return `<!doctype html><meta charset="utf-8"><title>Test dApp</title><div id="connect"></div>
<script src="${libraryUrl(client)}"></script><script>${start}</script>`;
}
