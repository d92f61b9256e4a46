import { asLabel, LoupeError, msg } from '../../i18n';
import { loadTlb } from '../tlb/load';
import { BUILT_IN_HEADS } from '../tlb/reader';
import { CUSTOMARY_TYPES, STANDARD_TYPES, sizedType } from '../tlb/scalars';
import type { Constructor, Expression } from '../tlb/schema';
import type { Description } from './description';

// Comments and indentation aside.
const MAX_LENGTH = 32_768;

function namesIn(expression: Expression): string[] {
  if (typeof expression === 'number') return [];
  if (typeof expression === 'string') return /^\w/.test(expression) ? [expression] : [];
  return Array.isArray(expression)
    ? expression.flatMap(namesIn)
    : expression.fields.flatMap(([, type]) => namesIn(type));
}

function fieldNamesIn(expression: Expression): string[] {
  if (typeof expression !== 'object') return [];
  if (Array.isArray(expression)) return expression.flatMap(fieldNamesIn);
  return expression.fields.flatMap(([name, type]) => [name, ...fieldNamesIn(type)]);
}

/** Says so when the file is imported, and not when a message first fails to be read. */
function checkNames({ name, fields, args }: Constructor, declared: Set<string>): void {
  const own = [...args.flatMap(namesIn), ...fieldNamesIn({ fields }), ...BUILT_IN_HEADS];
  const isBuiltIn = (used: string): boolean =>
    STANDARD_TYPES.has(used) || CUSTOMARY_TYPES.has(used) || !!sizedType(used);
  const missing = namesIn({ fields }).find((used) => !declared.has(used) && !own.includes(used) && !isBuiltIn(used));
  if (missing !== undefined)
    throw new LoupeError(
      'contract-file',
      msg('contractFile.unknownType', { type: asLabel(missing), user: asLabel(name) }),
    );
}

export async function describeTlb(source: string): Promise<Description> {
  const constructors = await loadTlb(source, MAX_LENGTH);
  const declared = new Set(constructors.map(({ type }) => type));
  const messages = constructors.filter(({ tag, args }) => tag.bits === 32 && args.length === 0);
  if (messages.length === 0) throw new LoupeError('contract-file', msg('contractFile.noMessages'));
  // Files often begin with block.tlb's own declarations, whose `~` arguments are never needed here.
  for (const each of constructors.filter(({ args }) => args.length === 0)) checkNames(each, declared);
  return { constructors, messages, commands: [], exitCodes: new Map() };
}
