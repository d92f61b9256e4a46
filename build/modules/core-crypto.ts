import { join } from 'node:path';
import { addViteConfig, defineWxtModule } from 'wxt/modules';

const TON_CORE = /[\\/]@ton[\\/]core[\\/]/;

/**
 * @ton/core hashes every cell that it reads or builds. @ton/crypto does that through hex strings, several times slower
 * than @noble/hashes, and brings its word lists into every bundle.
 */
export default defineWxtModule((wxt) => {
  const replacement = join(wxt.config.root, 'build/core-crypto.ts');
  addViteConfig(wxt, () => ({
    plugins: [
      {
        name: 'core-crypto',
        enforce: 'pre',
        resolveId: {
          filter: { id: /^@ton\/crypto$/ },
          handler: (_, importer) => (TON_CORE.test(importer ?? '') ? replacement : undefined),
        },
      },
    ],
  }));
});
