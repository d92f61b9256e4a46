const BIGINT_TAG = '$bigint';

/** JSON that keeps `bigint`s, which extension storage and messaging cannot carry. */
export function encode(value: unknown): string {
  return JSON.stringify({ value }, (_, item: unknown) =>
    typeof item === 'bigint' ? { [BIGINT_TAG]: item.toString() } : item,
  );
}

// A damaged number is left as it is, for a schema to refuse: to throw would lose everything around it.
function revive(_: string, item: unknown): unknown {
  const digits = typeof item === 'object' && item !== null && BIGINT_TAG in item ? String(item[BIGINT_TAG]) : '';
  return /^-?\d+$/.test(digits) ? BigInt(digits) : item;
}

export function decode(json: string): unknown {
  const { value } = JSON.parse(json, revive) as { value: unknown };
  return value;
}
