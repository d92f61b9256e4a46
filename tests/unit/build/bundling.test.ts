import { describe, expect, it } from 'vitest';
import { toEsModule } from '../../../build/es-modules';
import { mentionedIn } from '../../../build/messages';

describe('CommonJS to an ES module', () => {
  it.each([
    ['const Cell_1 = require("./Cell");', 'import * as Cell_1 from "./Cell";'],
    ['const nacl_1 = __importDefault(require("tweetnacl"));', 'import * as nacl_1 from "tweetnacl";'],
    ['__exportStar(require("./types"), exports);', 'export * from "./types";'],
    ['exports.a = exports.b = void 0;', ''],
    ['exports.load = loadCell;', 'export { loadCell as load };'],
    ['exports.tag = 0x71;\nuse(exports.tag);', 'export const tag = 0x71;\nuse(tag);'],
    ['})(Mode || (exports.Mode = Mode = {}));', '})(Mode || (Mode = {}));\nexport { Mode };'],
  ])('%s', (given, expected) => {
    expect(toEsModule(given)).toBe(expected);
  });

  it.each(['module.exports = {};', '  exports.late = 1;', 'const { a } = require("./a");'])('refuses %s', (given) => {
    expect(() => toEsModule(given)).toThrow(given.trim());
  });
});

it('keeps the messages that code names, whole or by the start of a template', () => {
  const catalogue = { 'keys.locked': 1, 'keys.lockedOut': 2, 'exit.32': 3, 'ui.lock': 4, verbatim: 5 };
  const code = ['msg("keys.locked")', "msg('verbatim')", 'msg(`exit.$', '{code}`)'].join('');
  expect(Object.keys(mentionedIn(code, catalogue))).toEqual(['keys.locked', 'exit.32', 'verbatim']);
});
