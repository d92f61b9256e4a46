import { defineConfig } from 'wxt';
import { manifest } from './build/manifest';

export default defineConfig({
  modules: ['@wxt-dev/module-react'],
  modulesDir: 'build/modules',
  imports: false,
  manifestVersion: 3,
  manifest: ({ browser }) => manifest(browser),
  vite: () => ({
    // @ton/crypto reaches WebCrypto through `window`, which a service worker lacks.
    define: { 'window.crypto': 'globalThis.crypto' },
    build: {
      // The warning is about downloads, and an extension's files are on disk.
      chunkSizeWarningLimit: 1000,
      modulePreload: { polyfill: false },
      // @ton/core reads a global Buffer as it loads; injecting it spares every bundle an ordered import.
      rolldownOptions: { transform: { inject: { Buffer: ['buffer', 'Buffer'] } } },
    },
  }),
});
