import type { Field, Payload } from './payload';

function payloadsIn(fields: Field[]): Payload[] {
  return fields.flatMap(({ value }) => {
    if (value.type === 'payload') return payloadsWithin(value.payload);
    return value.type === 'record' ? payloadsIn(value.fields) : [];
  });
}

/** The payload itself, then every one that it forwards or wraps, at any depth. */
export function payloadsWithin(payload: Payload): Payload[] {
  return [payload, ...payloadsIn(payload.fields)];
}

export function hasUnreadPart(payload: Payload): boolean {
  return payloadsWithin(payload).some(({ kind }) => kind === 'unknown');
}
