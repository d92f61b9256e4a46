import { isDataUrl, isPublicUrl, readDataUrl } from '../web';

const MAX_URL_LENGTH = 2_048;
const MAX_EMBEDDED_BYTES = 262_144;
const SIGNATURES: [type: string, start: RegExp][] = [
  ['png', /^\x89PNG/],
  ['jpeg', /^\xff\xd8\xff/],
  ['gif', /^GIF8/],
  ['webp', /^RIFF.{4}WEBP/s],
  ['avif', /^.{4}ftypavi[fs]/s],
  ['svg+xml', /^(\xef\xbb\xbf)?\s*<(\?xml|svg|!DOCTYPE svg|!--)/],
];

export function throughGateway(url: string, gateway: string): string {
  const path = /^ipfs:\/\/(?:ipfs\/)?(.*)$/is.exec(url)?.[1];
  return path === undefined ? url : `${gateway.replace(/\/$/, '')}/${path}`;
}

/** A `data:` URL whose type is what the bytes are, whatever the issuer called them. */
export function embeddedPicture(bytes: Uint8Array): string | undefined {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  const type = SIGNATURES.find(([, start]) => start.test(binary.slice(0, 64)))?.[0];
  return type && `data:image/${type};base64,${btoa(binary)}`;
}

/** A picture from metadata that may be shown: on a public host, on IPFS through the gateway, or embedded. */
export function pictureUrl(given: string, ipfsGateway: string): string | undefined {
  if (isDataUrl(given)) {
    try {
      return embeddedPicture(readDataUrl(given, MAX_EMBEDDED_BYTES));
    } catch {
      // Like any picture that does not load, it is replaced by an icon.
      return undefined;
    }
  }
  if (given.length > MAX_URL_LENGTH) return undefined;
  const url = throughGateway(given.trim(), ipfsGateway);
  return URL.canParse(url) && isPublicUrl(new URL(url)) ? new URL(url).href : undefined;
}
