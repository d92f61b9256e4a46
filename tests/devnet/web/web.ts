import type { Metadata } from '../chain/content';
import { content, type DevnetRequest, type Handler, json, type Reply } from '../http';
import { emblemPicture, GEM_VARIETIES, gemOf, gemPicture } from './pictures';

const ASSETS = 'https://assets.example';
const IPFS_GATEWAY = 'https://ipfs.io/ipfs/';
const IMAGE_CACHE = 'https://cache.tonapi.io/imgproxy/';
const BLANK_PAGE = '<!doctype html><meta charset="utf-8"><title>Test site</title>';

export const gemPictureUrl = (index: number) => `${ASSETS}/gems/${index}.png`;
export const coinPictureUrl = (name: string) => `${ASSETS}/emblems/${Buffer.from(name).toString('hex')}.png`;

/** Where tonapi serves its own copy of a picture. */
export const cachedPictureUrl = (url: string, size: number) =>
  `${IMAGE_CACHE}${size}/${Buffer.from(url).toString('base64url')}.png`;

export function gemTraits(index: number) {
  const { stone, cut } = gemOf(index);
  return [
    { trait_type: 'Stone', value: stone.name },
    { trait_type: 'Cut', value: cut.name },
  ];
}

const drawn = new Map<string, Buffer>();

function picture(key: string, draw: () => Buffer): Reply {
  if (!drawn.has(key)) drawn.set(key, draw());
  return content('image/png', drawn.get(key)!);
}

const emblem = (name: string) => picture(`emblem/${name}`, () => emblemPicture(name));

function generatedPicture(href: string): Reply | undefined {
  const [, kind, id] = href.match(`^${ASSETS}/(gems|emblems)/([0-9a-f]*)\\.png$`) ?? [];
  if (kind === 'emblems') return emblem(Buffer.from(id!, 'hex').toString());
  const variety = Number(id) % GEM_VARIETIES;
  return Number.isInteger(variety) ? picture(`gem/${variety}`, () => gemPicture(variety)) : undefined;
}

/** Any origin has a manifest that matches it, an icon and an empty page. */
function anySite({ origin, hostname, pathname }: URL): Reply {
  if (pathname === '/tonconnect-manifest.json') {
    return json({ url: origin, name: 'Test dApp', iconUrl: `${origin}/icon.png` });
  }
  if (pathname === '/icon.png' || pathname === '/favicon.ico') return emblem(hostname);
  return pathname === '/' ? content('text/html', BLANK_PAGE) : { status: 404, body: 'Not found' };
}

/** Sites, metadata files, pictures and IPFS. */
export function createWeb() {
  const files = new Map<string, Reply | Handler>();
  let published = 0;

  /** Any host is an IPFS gateway. */
  function canonical(url: string): string {
    const { href, pathname } = new URL(url.replace(/^ipfs:\/\//, IPFS_GATEWAY));
    return pathname.startsWith('/ipfs/') ? IPFS_GATEWAY + pathname.slice('/ipfs/'.length) : href.replace(/[?#].*/, '');
  }

  /** Answers one URL, or with a trailing `*` everything under it. `ipfs://` works too. The latest that fits wins. */
  function serve(url: string, reply: Reply | Handler): void {
    files.delete(canonical(url));
    files.set(canonical(url), reply);
  }

  async function answer(request: DevnetRequest): Promise<Reply> {
    const href = canonical(request.url.href);
    for (const [pattern, file] of [...files].reverse()) {
      if (pattern.endsWith('*') ? !href.startsWith(pattern.slice(0, -1)) : href !== pattern) continue;
      const reply = typeof file === 'function' ? await file(request) : file;
      if (reply) return reply;
    }
    if (href.startsWith(IMAGE_CACHE))
      return read(Buffer.from(href.split('/').at(-1)!.slice(0, -4), 'base64url').toString());
    return generatedPicture(href) ?? anySite(request.url);
  }

  /** A service's own download, which tests neither see nor intercept. */
  async function read(address: string): Promise<Reply> {
    if (!URL.canParse(address)) return { status: 404, body: 'Not found' };
    const url = new URL(canonical(address));
    return answer({ host: url.host, path: url.pathname, body: '', method: 'GET', url, headers: {} });
  }

  async function readJson(url: string): Promise<Metadata | undefined> {
    const { status, body } = await read(url);
    if (status !== 200) return undefined;
    try {
      return JSON.parse(Buffer.from(body as string).toString());
    } catch {
      // To an indexer, broken metadata is no metadata.
      return undefined;
    }
  }

  /** Returns the URL of a new folder of JSON files. */
  function publishFolder(storage: 'https' | 'ipfs', fileNamed: (name: string) => Metadata): string {
    const id = `${++published}`;
    const cid = `bafybei${id.replace(/\d/g, (digit) => 'bcdefghijk'[Number(digit)]!).padStart(52, 'a')}`;
    const folder = storage === 'ipfs' ? `ipfs://${cid}/` : `${ASSETS}/metadata/${id}/`;
    serve(`${folder}*`, ({ url }) => json(fileNamed(url.pathname.split('/').at(-1)!)));
    return folder;
  }

  const publishJson = (fields: Metadata, storage: 'https' | 'ipfs' = 'https') =>
    `${publishFolder(storage, () => fields)}metadata.json`;

  return { serve, answer, readJson, publishFolder, publishJson };
}

export type Web = ReturnType<typeof createWeb>;
