import { describe, expect, it } from 'vitest';
import { assemble, invokeModules } from '../../../build/emulator-invokes';
import { linkEmulator } from '../../../src/preview/emulator/link';

describe('an invoke', () => {
  const GLUE = `function invoke_jij(){} wasmImports={a:hook,b:invoke_jij}; wasmTable=wasmExports["T"];
    _setThrew=wasmExports["U"]; __emscripten_stack_restore=wasmExports["V"]; _emscripten_stack_get_current=wasmExports["W"]`;
  // Its one target moves the stack, calls out, and divides.
  const PROGRAM = `(module
    (import "a" "a" (func $hook))
    (import "a" "b" (func $invoke (param i32 i32 i64) (result i64)))
    (global $stack (export "stack") (mut i32) (i32.const 64))
    (global $threw (export "threw") (mut i32) (i32.const 0))
    (table (export "T") funcref (elem $divide))
    (func (export "U") (param i32 i32) (global.set $threw (local.get 0)))
    (func (export "V") (param i32) (global.set $stack (local.get 0)))
    (func (export "W") (result i32) (global.get $stack))
    (func $divide (param i32 i64) (result i64)
      (global.set $stack (i32.const 48))
      (call $hook)
      (global.set $stack (i32.const 64))
      (i64.div_u (local.get 1) (i64.extend_i32_u (local.get 0))))
    (func (export "divide") (param i32 i64) (result i64) (call $invoke (i32.const 0) (local.get 0) (local.get 1))))`;

  async function linked(...thrown: unknown[]) {
    const files = { ...(await invokeModules(GLUE)), emulator: await assemble(PROGRAM) };
    const hook = () => {
      if (thrown.length > 0) throw thrown.shift();
    };
    const inJavaScript = () => expect.unreachable('The glue’s own invoke was called');
    const { exports } = await linkEmulator((name) => WebAssembly.compile(files[name]), {
      a: { a: hook, b: inJavaScript },
    });
    const [stack, threw] = [exports.stack, exports.threw] as WebAssembly.Global[];
    return {
      divide: exports.divide as (by: number, value: bigint) => bigint,
      state: () => ({ stack: stack.value, threw: threw.value }),
    };
  }

  it('passes arguments and the result', async () => {
    const { divide, state } = await linked();
    expect([divide(2, 2n ** 60n), state()]).toEqual([2n ** 59n, { stack: 64, threw: 0 }]);
  });

  it('flags a C++ exception, and puts the stack back', async () => {
    const { divide, state } = await linked(1_024);
    expect([divide(2, 8n), state()]).toEqual([0n, { stack: 64, threw: 1 }]);
  });

  it('lets an abort and a trap through, even after a C++ exception', async () => {
    const { divide } = await linked(1_024, new Error('Aborted'));
    divide(2, 8n);
    expect(() => divide(2, 8n)).toThrow('Aborted');
    expect(() => divide(0, 8n)).toThrow('divide by zero');
  });

  it('that the build cannot read stops it', async () => {
    await expect(invokeModules(`function invoke_ip(){} ${GLUE}`)).rejects.toThrow('2 invokes, and 1 could be read');
    await expect(invokeModules(GLUE.replace('_setThrew', 'other'))).rejects.toThrow('no export for _setThrew');
  });
});
