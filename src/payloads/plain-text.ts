import type { FieldValue } from './payload';

const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** The text that bytes spell, if they spell nothing else. */
export function plainText(bytes: Uint8Array): string | undefined {
  try {
    const text = utf8.decode(bytes);
    return /[\p{L}\p{N}]/u.test(text) && !/[^\P{Cc}\t\n\r]|[\p{Cn}\p{Co}]/u.test(text) ? text : undefined;
  } catch {
    return undefined;
  }
}

/** A few random bytes spell something by chance. */
const MIN_TEXT_BYTES = 8;

export function textIn(value: FieldValue): string | undefined {
  if (value.type === 'text') return value.text;
  const isBytes = value.type === 'bits' && value.hex.length >= MIN_TEXT_BYTES * 2 && /^([\da-f]{2})+$/.test(value.hex);
  return isBytes ? plainText(Buffer.from(value.hex, 'hex')) : undefined;
}
