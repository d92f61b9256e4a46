import { LoupeError, msg } from '../../i18n';
import { isPublicUrl } from '../../web';
import { LIMITS } from '../limits';
import { PROTOCOL_VERSION } from '../wallet-info';
import { withOtherWayIn } from './refusal';

export interface ConnectLink {
  /** Says which wallet it was made for, and so which bridge the app listens on. */
  url: URL;
  appKey: string;
  request: unknown;
  traceId?: string;
  returnUrl?: string;
  embedded?: string;
}

const TELEGRAM_PREFIX = 'tonconnect-';

/** A `tc://` or universal link, as pasted: wrapped, quoted, or with its ampersands escaped for HTML. */
export function parseConnectLink(pasted: string): ConnectLink {
  if (pasted.length > LIMITS.linkCharacters)
    throw new LoupeError('link-size', withOtherWayIn(msg('connect.linkTooLong')));
  const bare = pasted
    .replace(/[\r\n\t\p{Cf}]/gu, '')
    .replace(/^[\s"'<«“(]+|[\s"'>»”).,]+$/g, '')
    .replaceAll('&amp;', '&');
  if (!URL.canParse(bare)) throw new LoupeError('link-form', msg('connect.notConnectLink'));
  const url = new URL(bare);
  const query = queryOf(url);
  const [version, appKey, request] = [query.get('v'), query.get('id'), query.get('r')];
  if (version === null || (appKey === null && request === null))
    throw new LoupeError('link-form', msg('connect.notConnectLink'));
  if (version !== String(PROTOCOL_VERSION))
    throw new LoupeError('link-version', withOtherWayIn(msg('connect.linkVersion')));
  if (!appKey || !/^[0-9a-f]{64}$/i.test(appKey))
    throw new LoupeError('link-damaged', msg('connect.linkDamaged', { part: 'id' }));
  return {
    url,
    appKey: appKey.toLowerCase(),
    request: parseRequest(request ?? ''),
    traceId: validTraceId(query.get('trace_id')),
    returnUrl: returnUrlOf(query.get('ret') ?? ''),
    embedded: query.get('e') || undefined,
  };
}

// Telegram allows few characters in `startapp`, so the SDK folds the whole query into it.
function queryOf(url: URL): URLSearchParams {
  const folded = url.searchParams.get('startapp') ?? url.searchParams.get('startattach');
  if (!folded?.startsWith(TELEGRAM_PREFIX)) return url.searchParams;
  return new URLSearchParams(
    folded.slice(TELEGRAM_PREFIX.length).replaceAll('--', '%').replaceAll('__', '=').replaceAll('-', '&'),
  );
}

function parseRequest(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch (cause) {
    throw new LoupeError('link-damaged', msg('connect.linkDamaged', { part: 'r' }), { cause });
  }
}

export function validTraceId(given: unknown): string | undefined {
  return typeof given === 'string' && /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i.test(given) ? given : undefined;
}

/** `back` and `none` need nothing: closing the approval window goes back. */
function returnUrlOf(ret: string): string | undefined {
  return URL.canParse(ret) && isPublicUrl(new URL(ret)) ? new URL(ret).href : undefined;
}
