import { LoupeError, msg } from '../i18n';

const DATA_URL = /^\s*data:([^,]*),(.*)$/is;
const ESCAPES = /(%[0-9a-f]{2})/i;

export function isDataUrl(url: string): boolean {
  return /^\s*data:/i.test(url);
}

// Issuers paste JSON and SVG in unescaped, so a `#` or a lone `%` is taken as itself.
function unescaped(body: string): Uint8Array {
  const encoder = new TextEncoder();
  return Uint8Array.from(
    body
      .split(ESCAPES)
      .flatMap((part, at) => (at % 2 ? Number.parseInt(part.slice(1), 16) : [...encoder.encode(part)])),
  );
}

function fromBase64(body: string): Uint8Array {
  try {
    const standard = decodeURIComponent(body).replaceAll('-', '+').replaceAll('_', '/');
    return Uint8Array.from(atob(standard), (character) => character.charCodeAt(0));
  } catch (cause) {
    throw new LoupeError('url-form', msg('web.badDataUrl'), { cause });
  }
}

/** The bytes of a `data:` URL, within the limit that a download would have. */
export function readDataUrl(url: string, maxBytes: number): Uint8Array {
  const tooLarge = (): LoupeError =>
    new LoupeError('download-size', msg('web.tooLarge', { kilobytes: Math.round(maxBytes / 1024) }));
  // No encoding takes more than four characters for a byte.
  if (url.length > maxBytes * 4) throw tooLarge();
  const [, type, body] = DATA_URL.exec(url) ?? [];
  if (type === undefined || body === undefined) throw new LoupeError('url-form', msg('web.badDataUrl'));
  const bytes = /;\s*base64\s*$/i.test(type) ? fromBase64(body) : unescaped(body);
  if (bytes.length > maxBytes) throw tooLarge();
  return bytes;
}
