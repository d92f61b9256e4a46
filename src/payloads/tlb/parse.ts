import * as tlb from '@ton-community/tlb-parser';
import { asLabel, LoupeError, msg } from '../../i18n';
import { CONSTRAINT, type Declaration, type Expression, type FieldDefinition } from './schema';

// The parser is large: only the build, and a dynamic import, may load this file.

const MAX_DECLARATION_LENGTH = 2_000;
const MAX_BRACKET_DEPTH = 8;
const TAG = /^(#[0-9a-f]{0,16}_?|\$[01]{0,64}|\$_|)$/i;
const COMMENT = /\/\/[^\n]*|\/\*[\s\S]*?(?:\*\/|$)/g;

interface Statement {
  line: number;
  source: string;
}

export interface Parsed {
  declaration: Declaration;
  /** On one line, without comments. */
  source: string;
}

export function parseTlb(source: string, maxLength: number): Parsed[] {
  const statements = statementsOf(source, maxLength);
  if (statements.length === 0) throw new LoupeError('tlb-syntax', msg('tlbSyntax.empty'));
  for (const statement of statements) checkSize(statement);
  return syntaxTree(statements).declarations.map((node, at) => ({
    declaration: declarationOf(node, statements[at]?.line),
    source: statements[at]?.source ?? '',
  }));
}

function statementsOf(source: string, maxLength: number): Statement[] {
  const code = source.replace(/\r\n?/g, '\n').replace(COMMENT, (comment) => ` ${comment.replace(/[^\n]/g, '')}`);
  if (code.replace(/\s+/g, ' ').length > maxLength)
    throw new LoupeError('tlb-size', msg('tlbSyntax.tooLong', { limit: maxLength }));
  const statements: Statement[] = [];
  let line = 1;
  for (const part of code.split(';')) {
    const blankLines = part.slice(0, Math.max(0, part.search(/\S/))).split('\n').length - 1;
    if (part.trim()) statements.push({ line: line + blankLines, source: `${part.trim().replace(/\s+/g, ' ')};` });
    line += part.split('\n').length - 1;
  }
  return statements;
}

// The parser's time grows much faster than the nesting does.
function checkSize({ line, source }: Statement): void {
  if (source.length > MAX_DECLARATION_LENGTH) {
    throw new LoupeError('tlb-size', msg('tlbSyntax.tooLongDeclaration', { line, limit: MAX_DECLARATION_LENGTH }));
  }
  let depth = 0;
  for (const character of source) {
    if ('([{'.includes(character)) depth += 1;
    if (')]}'.includes(character)) depth -= 1;
    if (depth > MAX_BRACKET_DEPTH) throw new LoupeError('tlb-size', msg('tlbSyntax.tooNested', { line }));
  }
}

function syntaxTree(statements: Statement[]): tlb.Program {
  const source = statements.map((statement) => statement.source).join('\n');
  try {
    return tlb.ast(source);
  } catch (cause) {
    const { line, source: culprit } = statements[failingLine(source) - 1] ?? { line: 1, source };
    throw new LoupeError('tlb-syntax', msg('tlbSyntax.notTlb', { line, source: asLabel(culprit) }), { cause });
  }
}

function failingLine(source: string): number {
  try {
    return Number(/^Line (\d+)/.exec(tlb.parse(source).shortMessage ?? '')?.[1] ?? 1);
  } catch {
    return 1;
  }
}

function declarationOf({ constructorDef, fields, combinator }: tlb.Declaration, line = 1): Declaration {
  const tag = (constructorDef.tag ?? '').replace(/\s/g, '');
  if (!TAG.test(tag)) throw new LoupeError('tlb-syntax', msg('tlbSyntax.badTag', { line, tag: asLabel(tag) }));
  return [constructorDef.name, tag, fields.flatMap(fieldsOf), combinator.name, ...combinator.args.map(expressionOf)];
}

function fieldsOf(field: tlb.FieldDefinition): FieldDefinition[] {
  if (field instanceof tlb.FieldBuiltinDef) return [];
  if (field instanceof tlb.FieldAnonymousDef) {
    const record = { fields: field.fields.flatMap(fieldsOf) };
    return [[field.name ?? '_', field.isRef ? ['^', record] : record]];
  }
  if (field instanceof tlb.FieldCurlyExprDef) return [[CONSTRAINT, expressionOf(field.expr)]];
  return [[field instanceof tlb.FieldNamedDef ? field.name : '_', expressionOf(field.expr)]];
}

function expressionOf(node: tlb.Expression): Expression {
  if (node instanceof tlb.NumberExpr) return Math.min(node.num, Number.MAX_SAFE_INTEGER);
  if (node instanceof tlb.NameExpr || node instanceof tlb.BuiltinZeroArgs) return node.name;
  if (node instanceof tlb.CellRefExpr) return ['^', expressionOf(node.expr)];
  if (node instanceof tlb.CombinatorExpr) return [node.name, ...node.args.map(expressionOf)];
  if (node instanceof tlb.BuiltinOneArgExpr) return [node.name.replace(/[()\s]/g, ''), expressionOf(node.arg)];
  if (node instanceof tlb.MathExpr || node instanceof tlb.CompareExpr) {
    return [node.op, expressionOf(node.left), expressionOf(node.right)];
  }
  if (node instanceof tlb.CondExpr) {
    const flags = expressionOf(node.left);
    return ['?', node.dotExpr === null ? flags : ['.', flags, Number(node.dotExpr)], expressionOf(node.condExpr)];
  }
  return ['~', expressionOf((node as tlb.NegateExpr).expr)];
}
