// The build's own stack overflows at about 300 cells of depth, and silently overwrites the data below it.
const STACK_BYTES = 8 * 1024 * 1024;

/** Emscripten's `emscripten_stack_restore` and `emscripten_stack_get_current`, as the pinned build names them. */
interface StackExports {
  Ra(pointer: number): void;
  Ta(): number;
}

/** Moves the WASM's stack to a larger block. Returns a function that empties it, which a call that traps does not. */
export function enlargeStack(instance: WebAssembly.Instance, malloc: (size: number) => number): () => void {
  const { Ra: setPointer, Ta: getPointer } = instance.exports as unknown as StackExports;
  const block = malloc(STACK_BYTES);
  // It grows downwards, in steps of 16 bytes.
  const top = (block + STACK_BYTES) & ~15;
  setPointer(top);
  if (block === 0 || getPointer() !== top) throw new Error('The stack cannot be moved');
  return () => setPointer(top);
}
