import { addViteConfig, defineWxtModule } from 'wxt/modules';

const MUTATION = /\/@tanstack\/query-core\/build\/modern\/mutation\.js$/;
const LEFT_OUT = `
export function Mutation() { throw new Error('Mutations are not in the build: use useAction'); }
export { Mutation as getDefaultState };`;

/** Every QueryClient brings the code for mutations to a page's start, and the pages make theirs with `useAction`. */
export default defineWxtModule((wxt) => {
  addViteConfig(wxt, () => ({
    plugins: [{ name: 'no-mutations', enforce: 'pre', load: { filter: { id: MUTATION }, handler: () => LEFT_OUT } }],
  }));
});
