import { mkdir, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { addViteConfig, defineWxtModule } from 'wxt/modules';

const ENCODED_WASM = '@ton/sandbox/dist/executor/emulator-emscripten.wasm.js';

/** Ships the sandbox's emulator as a .wasm file, which a browser compiles while it loads. */
export default defineWxtModule((wxt) => {
  wxt.hook('build:publicAssets', async (_, assets) => {
    const encoded = createRequire(import.meta.url)(ENCODED_WASM) as { EmulatorEmscriptenWasm: string };
    const absoluteSrc = join(wxt.config.wxtDir, 'emulator.wasm');
    await mkdir(wxt.config.wxtDir, { recursive: true });
    await writeFile(absoluteSrc, Buffer.from(encoded.EmulatorEmscriptenWasm, 'base64'));
    assets.push({ absoluteSrc, relativeDest: 'emulator.wasm' });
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
