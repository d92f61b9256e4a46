import { copyFile, readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { defineWxtModule } from 'wxt/modules';
import { packageFolderOf, thirdPartyNotices } from '../release/notices';

function collectPackages(folders: Set<string>): Plugin {
  return {
    name: 'loupe:bundled-packages',
    generateBundle(_, bundle) {
      for (const output of Object.values(bundle)) {
        if (output.type !== 'chunk') continue;
        for (const id of output.moduleIds) {
          const folder = packageFolderOf(id);
          if (folder) folders.add(folder);
        }
      }
    },
  };
}

/** Ships Loupe's licence, and that of every package with code in a bundle. */
export default defineWxtModule((wxt) => {
  const folders = new Set<string>();

  wxt.hook('vite:build:extendConfig', (_, config) => {
    const workerPlugins = config.worker?.plugins;
    config.plugins = [...(config.plugins ?? []), collectPackages(folders)];
    config.worker = { ...config.worker, plugins: () => [...(workerPlugins?.() ?? []), collectPackages(folders)] };
  });

  wxt.hook('build:done', async ({ config: { root, outDir } }) => {
    const withEmulator = (await readdir(outDir, { recursive: true })).some((file) => file.endsWith('.wasm'));
    await writeFile(join(outDir, 'third-party-licences.txt'), thirdPartyNotices(root, folders, withEmulator));
    await copyFile(join(root, 'LICENSE'), join(outDir, 'LICENSE.txt'));
  });
});
