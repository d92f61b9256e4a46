const BIGINT_TAG = '$bigint';

/** JSON that keeps `bigint`s, which extension storage and messaging cannot carry. */
export function encode(value: unknown): string {
  return JSON.stringify({ value }, (_, item: unknown) =>
    typeof item === 'bigint' ? { [BIGINT_TAG]: item.toString() } : item,
  );
}

export function decode(json: string): unknown {
  const { value } = JSON.parse(json, (_, item: unknown) =>
    typeof item === 'object' && item !== null && BIGINT_TAG in item ? BigInt(String(item[BIGINT_TAG])) : item,
  ) as { value: unknown };
  return value;
}
