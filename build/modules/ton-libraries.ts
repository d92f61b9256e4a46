import { join } from 'node:path';
import { addViteConfig, defineWxtModule } from 'wxt/modules';
import { toEsModule } from '../es-modules';

const TON_CORE = /[\\/]@ton[\\/]core[\\/]/;
const COMMON_JS = /\/@ton\/(core\/dist|crypto\/dist|crypto-primitives\/dist|ton\/dist\/wallets)\/.*\.js$/;

export default defineWxtModule((wxt) => {
  const replacement = join(wxt.config.root, 'build/core-crypto.ts');
  addViteConfig(wxt, () => ({
    plugins: [
      // @ton/core hashes every cell that it reads or builds. @ton/crypto does that through hex strings, several times
      // slower than @noble/hashes.
      {
        name: 'core-crypto',
        enforce: 'pre',
        resolveId: {
          filter: { id: /^@ton\/crypto$/ },
          handler: (_, importer) => (TON_CORE.test(importer ?? '') ? replacement : undefined),
        },
      },
      // They are published as CommonJS, of which a bundler must keep everything.
      {
        name: 'ton-es-modules',
        enforce: 'pre',
        transform: {
          filter: { id: COMMON_JS },
          handler: (code) => ({ code: toEsModule(code), map: { mappings: '' }, moduleSideEffects: false }),
        },
      },
    ],
  }));
});
