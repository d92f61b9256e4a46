import { defineWxtModule } from 'wxt/modules';

/** A file costs a page several milliseconds however small it is, so what pages share at their start is one file. */
export default defineWxtModule((wxt) => {
  wxt.hook('vite:build:extendConfig', (entrypoints, { build }) => {
    const output = build?.rolldownOptions?.output;
    if (!build || !output || !entrypoints.some(({ inputPath }) => inputPath.endsWith('.html'))) return;
    build.cssCodeSplit = false;
    Object.assign(output, { codeSplitting: { groups: [{ name: 'shared', tags: ['$initial'], minShareCount: 2 }] } });
  });
});
