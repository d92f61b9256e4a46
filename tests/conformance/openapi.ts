import { Address, Cell } from '@ton/core';
import { Ajv } from 'ajv';
import { parse } from 'yaml';
import type { DevnetRequest } from '../devnet';
import { dataText } from './data';

const parses = (read: (text: string) => unknown) => (text: string) => {
  try {
    return read(text) !== undefined;
  } catch {
    return false;
  }
};

const FORMATS = {
  address: parses((text) => Address.parse(text)),
  cell: parses((text) => Cell.fromBoc(Buffer.from(text, /^[0-9a-f]+$/i.test(text) ? 'hex' : 'base64'))),
};

/** Checks requests and replies against one OpenAPI file. Each check returns what is wrong, in words. */
export function openApi(file: string) {
  const spec = parse(dataText(file));
  const options = { strict: false, validateSchema: false, allErrors: true, logger: false, formats: FORMATS } as const;
  const exact = new Ajv(options).addSchema({ components: spec.components }, file);
  // Everything in a URL is text.
  const coercing = new Ajv({ ...options, coerceTypes: true }).addSchema({ components: spec.components }, file);

  const resolved = (node: any): any =>
    node?.$ref
      ? resolved(
          node.$ref
            .split('/')
            .slice(1)
            .reduce((at: any, key: string) => at[key], spec),
        )
      : node;

  function faults(schema: object, value: unknown, place: string, ajv = exact): string[] {
    const check = ajv.compile(JSON.parse(JSON.stringify(schema).replaceAll('"$ref":"#', `"$ref":"${file}#`)));
    return check(value) ? [] : check.errors!.map((error) => `${place}${error.instancePath} ${error.message}`);
  }

  /** A schema lets unknown fields through, so a misspelt optional one needs its own check. */
  function undeclared(node: any, value: any, place: string): string[] {
    const schema = resolved(node);
    if (!schema || typeof value !== 'object' || value === null) return [];
    if (Array.isArray(value)) return value.flatMap((item, at) => undeclared(schema.items, item, `${place}/${at}`));
    if (!schema.properties && typeof schema.additionalProperties !== 'object') return [];
    return Object.entries(value).flatMap(([key, field]) => {
      const declared = schema.properties?.[key] ?? schema.additionalProperties;
      return declared ? undeclared(declared, field, `${place}/${key}`) : `${place}/${key} is not declared`;
    });
  }

  const jsonFaults = (node: any, value: unknown, place: string): string[] => {
    const schema = resolved(node).content?.['application/json']?.schema;
    return schema ? [...faults(schema, value, place), ...undeclared(schema, value, place)] : [];
  };

  function operationOf({ method, url }: DevnetRequest) {
    const literalFirst = Object.keys(spec.paths).sort((a, b) => a.split('{').length - b.split('{').length);
    for (const template of literalFirst) {
      const match = url.pathname.match(`^${template.replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')}$`);
      const operation = spec.paths[template][method.toLowerCase()];
      if (match && operation) return { ...operation, template, segments: match.groups ?? {} };
    }
    throw new Error(`${file} has no ${method} ${url.pathname}`);
  }

  function parameterFaults(parameter: any, given: string[]): string[] {
    const { name, required, explode } = parameter;
    if (given.length === 0) return required ? [`${name} is missing`] : [];
    const schema = resolved(parameter.schema);
    const isList = schema.type === 'array';
    if (given.length > 1 && (!isList || explode === false)) return [`${name} is repeated`];
    const value = isList ? given.flatMap((each) => (explode === false ? each.split(',') : each)) : given[0];
    // toncenter's version 2 file has a reference where the type of one list's items belongs.
    const mended = schema.items?.type?.startsWith('#') ? { ...schema, items: { $ref: schema.items.type } } : schema;
    return faults({ properties: { [name]: mended } }, { [name]: value }, 'parameter', coercing);
  }

  return {
    templateOf: (request: DevnetRequest): string => operationOf(request).template,

    requestFaults(request: DevnetRequest): string[] {
      const { parameters = [], requestBody, segments } = operationOf(request);
      const declared = parameters.map(resolved).filter((parameter: any) => parameter.in !== 'header');
      const query = request.url.searchParams;
      const given = ({ name, in: place }: any) =>
        place === 'path' ? [decodeURIComponent(segments[name])] : query.getAll(name);
      return [
        ...[...query.keys()]
          .filter((name) => !declared.some((parameter: any) => parameter.name === name))
          .map((name) => `${name} is not a parameter`),
        ...declared.flatMap((parameter: any) => parameterFaults(parameter, given(parameter))),
        ...(requestBody && request.body ? jsonFaults(requestBody, JSON.parse(request.body), 'body') : []),
        ...(resolved(requestBody)?.required && !request.body ? ['the body is missing'] : []),
      ];
    },

    replyFaults(request: DevnetRequest, status: number, reply: unknown): string[] {
      const { responses } = operationOf(request);
      // toncenter's version 3 file describes errors only under 400.
      const response = responses[status] ?? responses.default ?? responses[400];
      return response ? jsonFaults(response, reply, 'reply') : [`status ${status} is not declared`];
    },
  };
}
