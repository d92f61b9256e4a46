import type { Plugin } from 'vite';
import { addViteConfig, defineWxtModule } from 'wxt/modules';
import generateMessages, { catalogueOf, languages, mentionedIn } from '../messages';

const PARSER = '@formatjs/icu-messageformat-parser';
const ENGLISH_MODULE = { id: /english\.generated\.ts$/ };
const PLACEHOLDER = 'ENGLISH_IN_USE';

const withoutEnglish: Plugin = {
  name: 'without-english',
  load: { filter: ENGLISH_MODULE, handler: () => 'export const ENGLISH = {};' },
};

/** Keeps the messages that the bundle names, but for a review's: only a page words those. */
const englishInUse: Plugin = {
  name: 'english-in-use',
  load: { filter: ENGLISH_MODULE, handler: () => `export const ENGLISH = JSON.parse(${PLACEHOLDER});` },
  generateBundle(_, bundle) {
    const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
    const modules = chunks.flatMap((chunk) => Object.entries(chunk.modules));
    const code = modules.flatMap(([id, module]) => (id.includes('/src/review/') ? [] : module.code)).join();
    const json = JSON.stringify(JSON.stringify(mentionedIn(code, catalogueOf('en'))));
    for (const chunk of chunks) chunk.code = chunk.code.replace(PLACEHOLDER, () => json);
  },
};

/** Ships each language as a file of its own, so that a page loads only the one in use. */
export default defineWxtModule((wxt) => {
  generateMessages();

  wxt.hook('build:publicAssets', (_, assets) => {
    for (const language of languages()) {
      assets.push({ relativeDest: `messages/${language}.json`, contents: JSON.stringify(catalogueOf(language)) });
    }
  });

  addViteConfig(wxt, () => ({
    resolve: { alias: [{ find: new RegExp(`^${PARSER}$`), replacement: `${PARSER}/no-parser.js` }] },
  }));

  // Only the background needs English whatever the language, for the errors that it gives to sites.
  wxt.hook('vite:build:extendConfig', (entrypoints, { plugins }) => {
    plugins?.push(entrypoints.some(({ type }) => type === 'background') ? englishInUse : withoutEnglish);
  });
});
