import type { Plugin } from 'vite';
import { defineWxtModule } from 'wxt/modules';

const ENTRY = 'background.js';

/** A service worker may load later only what it has loaded while installing. A part runs nothing until it is required. */
const loader = (parts: string[]): string => `
const parts = (self.backgroundParts = {}), loaded = { '${ENTRY}': {} };
addEventListener('install', () => importScripts(...${JSON.stringify(parts)}));
function require(path) {
  const file = path.slice(2);
  if (!loaded[file]) {
    if (!parts[file]) importScripts(file);
    parts[file]((loaded[file] = {}), require);
  }
  return loaded[file];
}`;

const wrapChunks: Plugin = {
  name: 'background-parts',
  generateBundle(_, bundle) {
    const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
    const parts = chunks.map(({ fileName }) => fileName).filter((name) => name !== ENTRY);
    for (const chunk of chunks) {
      const define = `function (exports, require) {'use strict';${chunk.code}\n}`;
      if (chunk.fileName !== ENTRY) chunk.code = `backgroundParts['${chunk.fileName}'] = ${define};`;
      else if (chunk.imports.length > 0) this.error(`Every start would load ${chunk.imports.join(', ')}`);
      else chunk.code = `(${define})(...(() => {${loader(parts)}\nreturn [loaded['${ENTRY}'], require];})());`;
    }
  },
};

/**
 * A service worker has no `import()`. So what the background imports that way is built as CommonJS files, which
 * `importScripts` loads at their first use. Firefox runs the background as a page, from one file.
 */
export default defineWxtModule((wxt) => {
  wxt.hook('vite:build:extendConfig', (entrypoints, { build, plugins }) => {
    if (wxt.config.browser === 'firefox' || !entrypoints.some(({ type }) => type === 'background')) return;
    if (!build?.lib || !build.rolldownOptions?.output) throw new Error('The background is not built as a library');
    build.lib.formats = ['cjs'];
    build.rolldownOptions.preserveEntrySignatures = false;
    Object.assign(build.rolldownOptions.output, { chunkFileNames: 'background-[name].js', dynamicImportInCjs: false });
    plugins?.push(wrapChunks);
  });
});
