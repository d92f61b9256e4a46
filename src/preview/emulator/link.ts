/** The emulator as it is published, and the two small modules that `build/emulator-invokes.ts` makes for it. */
export type WasmName = 'emulator' | 'emulator-slots' | 'emulator-invokes';
export type CompileWasm = (name: WasmName) => Promise<WebAssembly.Module>;

/**
 * Instantiates the emulator with its `invoke_*` imports in WASM. The glue's own take each C++ call that may throw out to
 * JavaScript and back, and those frames overflow a Worker's stack on cells that are not as deep as the network allows.
 */
export async function linkEmulator(compile: CompileWasm, glue: WebAssembly.Imports): Promise<WebAssembly.Instance> {
  const [emulatorModule, slotsModule, invokesModule] = await Promise.all([
    compile('emulator'),
    compile('emulator-slots'),
    compile('emulator-invokes'),
  ]);

  // The glue throws a C++ exception as a bare pointer. Anything else, such as an abort, is not for C++ to catch.
  let isCppException = false;
  const watched = (target: WebAssembly.ImportValue): WebAssembly.ImportValue =>
    typeof target !== 'function'
      ? target
      : (...args: unknown[]): unknown => {
          try {
            return target(...args);
          } catch (thrown) {
            isCppException = typeof thrown === 'number';
            throw thrown;
          }
        };
  function takeCppException(): boolean {
    const taken = isCppException;
    isCppException = false;
    return taken;
  }

  // The emulator and its invokes need each other, so it is given slots that they fill afterwards.
  const { exports: slots } = await WebAssembly.instantiate(slotsModule);
  const imports = Object.entries(glue).map(([module, given]): [string, WebAssembly.ModuleImports] => [
    module,
    Object.fromEntries(Object.entries(given).map(([name, target]) => [name, slots[name] ?? watched(target)])),
  ]);
  const emulator = await WebAssembly.instantiate(emulatorModule, Object.fromEntries(imports));
  await WebAssembly.instantiate(invokesModule, { emulator: emulator.exports, slots, link: { takeCppException } });
  return emulator;
}
