import * as v from 'valibot';
import { asLabel, LoupeError, msg } from '../../i18n';

const MAX_FIELDS = 256;

const format = v.nullish(v.union([v.string(), v.number(), v.boolean()]));

const fieldType = v.variant('kind', [
  v.object({ kind: v.literal('simple'), type: v.string(), optional: v.nullish(v.boolean()), format }),
  v.object({ kind: v.literal('dict'), key: v.string(), keyFormat: format, value: v.string(), valueFormat: format }),
]);

const struct = v.object({
  name: v.string(),
  header: v.nullish(v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(0xffffffff))),
  fields: v.pipe(v.array(v.object({ name: v.string(), type: fieldType })), v.maxLength(MAX_FIELDS)),
});

const receiver = v.object({
  receiver: v.string(),
  message: v.object({ kind: v.string(), type: v.nullish(v.string()), text: v.nullish(v.string()) }),
});

const abi = v.object({
  types: v.array(struct),
  receivers: v.nullish(v.array(receiver)),
  errors: v.nullish(v.record(v.string(), v.object({ message: v.string() }))),
});

export type Abi = v.InferOutput<typeof abi>;
export type AbiStruct = v.InferOutput<typeof struct>;
export type AbiType = v.InferOutput<typeof fieldType>;
export type AbiFormat = v.InferOutput<typeof format>;

function parseJson(source: string): unknown {
  try {
    return JSON.parse(source);
  } catch (cause) {
    throw new LoupeError(
      'contract-file',
      msg('contractFile.notJson', { detail: asLabel(cause instanceof Error ? cause.message : String(cause), 120) }),
      { cause },
    );
  }
}

/** The `.abi` file that Tact writes, or its `.pkg` file, which holds the same as a string. */
export function parseAbi(source: string): Abi {
  const json = parseJson(source);
  const isPackage = v.is(v.object({ abi: v.string() }), json);
  const result = v.safeParse(abi, isPackage ? parseJson(json.abi) : json, { abortEarly: true });
  if (result.success) return result.output;
  throw new LoupeError(
    'contract-file',
    msg('contractFile.notAbi', { path: asLabel(v.getDotPath(result.issues[0]) ?? 'types') }),
  );
}
