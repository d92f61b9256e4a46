import type { Entrypoint } from 'wxt';
import { defineWxtModule } from 'wxt/modules';

// Has V8 compile a file while it loads, on another thread, and not function by function during the first render.
const COMPILE_HINT = '//# allFunctionsCalledOnLoad';

const isApproval = ({ name }: Entrypoint): boolean => name === 'approval';

/**
 * A file costs a page several milliseconds however small it is. So the approval window is built on its own, and starts
 * from one script; what the other pages share at their start is one more.
 */
export default defineWxtModule((wxt) => {
  wxt.hook('entrypoints:grouped', (_, groups) => {
    const pages = groups.find((group) => Array.isArray(group) && group.some(isApproval));
    if (Array.isArray(pages)) groups.push(pages.splice(pages.findIndex(isApproval), 1));
  });

  wxt.hook('vite:build:extendConfig', (entrypoints, { build }) => {
    const output = build?.rolldownOptions?.output;
    if (!build || !output || !entrypoints.some(({ inputPath }) => inputPath.endsWith('.html'))) return;
    build.cssCodeSplit = false;
    Object.assign(
      output,
      entrypoints.some(isApproval)
        ? { postBanner: ({ isEntry }: { isEntry: boolean }) => (isEntry ? COMPILE_HINT : '') }
        : { codeSplitting: { groups: [{ name: 'shared', tags: ['$initial'], minShareCount: 2 }] } },
    );
  });
});
