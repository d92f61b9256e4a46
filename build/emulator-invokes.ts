import loadWabt from 'wabt';
import type { WasmName } from '../src/preview';

/** Emscripten's `invoke_<signature>`: calls a function of the table, and flags a C++ exception instead of passing it on. */
interface Invoke {
  /** What the emulator imports it as. */
  name: string;
  params: string[];
  result: string | undefined;
}

const VALUE_TYPES: Record<string, string> = { i: 'i32', j: 'i64', f: 'f32', d: 'f64' };

function invokesIn(glue: string): Invoke[] {
  const imports = [...glue.matchAll(/([\w$]+):invoke_([vijfd])([ijfd]*)\b/g)];
  const declared = glue.match(/function invoke_/g) ?? [];
  if (imports.length === 0 || imports.length !== declared.length) {
    throw new Error(`The emulator’s glue declares ${declared.length} invokes, and ${imports.length} could be read`);
  }
  return imports.map(([, name = '', result = '', params = '']) => ({
    name,
    params: [...params].flatMap((letter) => VALUE_TYPES[letter] ?? []),
    result: VALUE_TYPES[result],
  }));
}

/** The minified name of what the glue calls `variable`. */
function exportIn(glue: string, variable: string): string {
  const name = new RegExp(`\\b${variable}=wasmExports\\["([\\w$]+)"\\]`).exec(glue)?.[1];
  if (!name) throw new Error(`The emulator’s glue has no export for ${variable}`);
  return name;
}

const resultOf = ({ result }: Invoke): string => (result ? `(result ${result})` : '');
const targetType = (invoke: Invoke): string => `(param ${invoke.params.join(' ')}) ${resultOf(invoke)}`;
/** An invoke takes the target's index, then the target's arguments. */
const invokeType = (invoke: Invoke): string => targetType({ ...invoke, params: ['i32', ...invoke.params] });
const targetArguments = ({ params }: Invoke): string => params.map((_, at) => `(local.get ${at + 1})`).join(' ');

function slotsModule(invokes: Invoke[]): string {
  const forwarders = invokes.map(
    (invoke, slot) => `(func (export "${invoke.name}") ${invokeType(invoke)}
      (call_indirect ${invokeType(invoke)} (local.get 0) ${targetArguments(invoke)} (i32.const ${slot})))`,
  );
  return `(module (table (export "slot-table") ${invokes.length} funcref) ${forwarders.join('\n')})`;
}

// `try`, not `try_table`, which Chrome 120 and Node 20 lack.
function invokesModule(invokes: Invoke[], glue: string): string {
  const functions = invokes.map(
    (invoke, slot) => `(func $invoke${slot} ${invokeType(invoke)} (local $stack i32)
      (local.set $stack (call $stackSave))
      (try ${resultOf(invoke)}
        (do (call_indirect $targets ${targetType(invoke)} ${targetArguments(invoke)} (local.get 0)))
        (catch_all
          (call $stackRestore (local.get $stack))
          (if (i32.eqz (call $takeCppException)) (then (rethrow 1)))
          (call $setThrew (i32.const 1) (i32.const 0))
          ${invoke.result ? `(${invoke.result}.const 0)` : ''})))`,
  );
  return `(module
    (import "emulator" "${exportIn(glue, 'wasmTable')}" (table $targets 0 funcref))
    (import "emulator" "${exportIn(glue, '_emscripten_stack_get_current')}" (func $stackSave (result i32)))
    (import "emulator" "${exportIn(glue, '__emscripten_stack_restore')}" (func $stackRestore (param i32)))
    (import "emulator" "${exportIn(glue, '_setThrew')}" (func $setThrew (param i32 i32)))
    (import "link" "takeCppException" (func $takeCppException (result i32)))
    (import "slots" "slot-table" (table $slots ${invokes.length} funcref))
    (elem (table $slots) (i32.const 0) func ${invokes.map((_, slot) => `$invoke${slot}`).join(' ')})
    ${functions.join('\n')})`;
}

let wabt: ReturnType<typeof loadWabt> | undefined;

export async function assemble(text: string): Promise<Uint8Array<ArrayBuffer>> {
  wabt ??= loadWabt();
  const module = (await wabt).parseWat('module.wat', text, { exceptions: true });
  try {
    return new Uint8Array(module.toBinary({}).buffer);
  } finally {
    module.destroy();
  }
}

/** What `linkEmulator` needs beside the emulator, for the names and signatures in the source of its glue. */
export async function invokeModules(
  glue: string,
): Promise<Record<Exclude<WasmName, 'emulator'>, Uint8Array<ArrayBuffer>>> {
  const invokes = invokesIn(glue);
  return {
    'emulator-slots': await assemble(slotsModule(invokes)),
    'emulator-invokes': await assemble(invokesModule(invokes, glue)),
  };
}
