import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { addViteConfig, defineWxtModule } from 'wxt/modules';
import { emulatorWasm } from '../emulator-wasm';

/** Ships the sandbox's emulator as .wasm files, which a browser compiles while it loads. */
export default defineWxtModule((wxt) => {
  wxt.hook('build:publicAssets', async (_, assets) => {
    await mkdir(wxt.config.wxtDir, { recursive: true });
    for (const [name, bytes] of Object.entries(await emulatorWasm())) {
      const relativeDest = `${name}.wasm`;
      const absoluteSrc = join(wxt.config.wxtDir, relativeDest);
      await writeFile(absoluteSrc, bytes);
      assets.push({ absoluteSrc, relativeDest });
    }
  });

  addViteConfig(wxt, () => ({
    plugins: [
      {
        name: 'emulator-without-node',
        // The loader asks for these only under Node, but the bundler would warn of each.
        transform: {
          filter: { id: /emulator-emscripten\.js$/ },
          handler: (code: string) => code.replace(/require\("(fs|crypto)"\)/g, 'undefined'),
        },
      },
    ],
  }));
});
