import * as v from 'valibot';
import { english, errorText, hasCode, msg } from '../i18n';
import type { Manifest } from '../wallet';
import { decodeText, download, type Fetch } from '../web';
import { LIMITS } from './limits';
import { CODES, ProtocolError } from './protocol-error';

const FAULTY = msg('connect.manifestFaulty');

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
    const cause = errorText(error);
    const forUser = hasCode(error, 'download-status', 'download-failed')
      ? msg('connect.manifestUnavailable', { cause })
      : FAULTY;
    throw new ProtocolError(code, `manifest: ${english(cause)}`, forUser);
  });
  const parsed = v.safeParse(ManifestSchema, parseJson(bytes));
  if (!parsed.success) {
    const [issue] = parsed.issues;
    const field = v.getDotPath(issue);
    throw new ProtocolError(
      CODES.manifestContent,
      `manifest: ${field ? `${field} ${issue.message}` : 'must be a JSON object'}`,
      FAULTY,
    );
  }
  const { url, name, iconUrl } = parsed.output;
  if (source.length > LIMITS.urlCharacters)
    throw new ProtocolError(CODES.manifestNotFound, 'manifest: redirects to a URL that is too long', FAULTY);
  const usableIcon = iconUrl.length <= LIMITS.urlCharacters && iconUrl.trim() !== '' && URL.canParse(iconUrl, source);
  return { source, url, name, iconUrl: usableIcon ? new URL(iconUrl, source).href : '' };
}

function parseJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(decodeText(bytes));
  } catch {
    throw new ProtocolError(CODES.manifestContent, 'manifest: is not JSON', FAULTY);
  }
}
