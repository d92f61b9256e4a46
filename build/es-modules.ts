const HELPER = /^var __(createBinding|exportStar|importDefault) = [\s\S]*?^\}(\)\))?;\n/gm;
const REQUIRE = /^(?:const|var) (\w+) = (__importDefault\()?require\(("[^"]+")\)\)?;$/gm;
const FORWARDED =
  /^Object\.defineProperty\(exports, "(\w+)", \{ enumerable: true, get: .* return (\w+)\.(\w+); \} \}\);$/gm;

/**
 * Turns TypeScript's CommonJS output back into an ES module. Only the lines that import and export change, and a
 * line of that kind which is not understood is an error.
 */
export function toEsModule(commonJs: string): string {
  const sources = new Map([...commonJs.matchAll(REQUIRE)].map(([, name, , source]) => [name, source]));
  const code = commonJs
    .replace(HELPER, '')
    .replace('Object.defineProperty(exports, "__esModule", { value: true });', '')
    .replace(/^(exports\.\w+ = )+void 0;$/gm, '')
    .replace(REQUIRE, 'import * as $1 from $3;')
    .replace(/^__exportStar\(require\(("[^"]+")\), exports\);$/gm, 'export * from $1;')
    .replace(FORWARDED, (_, name, from, original) => `export { ${original} as ${name} } from ${sources.get(from)};`)
    .replace(/^exports\.(\w+) = ([A-Za-z_]\w*);$/gm, 'export { $2 as $1 };')
    .replace(/^\}\)\((\w+) \|\| \(exports\.\1 = \1 = \{\}\)\);$/gm, '})($1 || ($1 = {}));\nexport { $1 };')
    .replace(/^exports\.(\w+) = /gm, 'export const $1 = ')
    .replace(/\bexports\.(\w+)(?!\w| =)/g, '$1');
  const left = /^.*(\bexports\b|\brequire\().*$/m.exec(code);
  if (left) throw new Error(`Cannot turn this into an ES module: ${left[0].trim()}`);
  return code;
}
