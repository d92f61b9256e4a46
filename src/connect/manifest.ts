import * as v from 'valibot';
import { errorText, hasCode } from '../i18n';
import type { Manifest } from '../wallet';
import { download, type Fetch } from '../web';
import { LIMITS } from './limits';
import { CODES, ProtocolError } from './protocol-error';

const Text = v.pipe(v.string('must be a string'), v.trim(), v.nonEmpty('must not be empty'));

const ManifestSchema = v.object(
  {
    url: v.pipe(
      Text,
      v.maxLength(LIMITS.urlCharacters, 'is too long'),
      v.check((url) => /^https?:\/\//i.test(url) && URL.canParse(url), 'must be an http(s) URL'),
    ),
    name: v.pipe(
      Text,
      v.transform((name) => name.slice(0, 256)),
    ),
    iconUrl: v.string('must be a string'),
  },
  'is missing',
);

export async function fetchManifest(fetch: Fetch, manifestUrl: string, allowLoopback: boolean): Promise<Manifest> {
  const options = { maxBytes: LIMITS.manifestBytes, timeoutMs: LIMITS.manifestMs, allowLoopback };
  const { bytes, url: source } = await download(fetch, manifestUrl, options).catch((error: unknown) => {
    const code = hasCode(error, 'download-size') ? CODES.manifestContent : CODES.manifestNotFound;
    throw new ProtocolError(code, `manifest: ${errorText(error).en}`);
  });
  const parsed = v.safeParse(ManifestSchema, parseJson(bytes));
  if (!parsed.success) {
    const [issue] = parsed.issues;
    const field = v.getDotPath(issue);
    throw new ProtocolError(
      CODES.manifestContent,
      `manifest: ${field ? `${field} ${issue.message}` : 'must be a JSON object'}`,
    );
  }
  const { url, name, iconUrl } = parsed.output;
  const usableIcon = iconUrl.length <= LIMITS.urlCharacters && iconUrl.trim() !== '' && URL.canParse(iconUrl, source);
  return { source, url, name, iconUrl: usableIcon ? new URL(iconUrl, source).href : '' };
}

function parseJson(bytes: Uint8Array): unknown {
  // The decoder drops a byte-order mark; Windows editors also save UTF-16.
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  try {
    return JSON.parse(new TextDecoder(encoding).decode(bytes));
  } catch {
    throw new ProtocolError(CODES.manifestContent, 'manifest: is not JSON');
  }
}
