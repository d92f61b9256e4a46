import { asLabel, errorText, msg, revealHidden, type Text } from '../i18n';
import type { Boc } from '../ton';
import { decodeText, download, type Fetch, isDataUrl, readDataUrl } from '../web';
import { type Content, readContent } from './content';
import { embeddedPicture, pictureUrl, throughGateway } from './picture';

/** TEP-64, made fit to show. Every field is the issuer's own claim. */
export interface Metadata {
  name?: string;
  description?: string;
  /** HTTPS on a public host, or a `data:` URL for a picture kept on the chain. */
  imageUrl?: string;
  symbol?: string;
  decimals?: number;
  attributes?: { name: string; value: string }[];
  /** Why a part could not be read. What is here is then incomplete, and a missing `decimals` does not mean 9. */
  problem?: Text;
}

export interface MetadataSource {
  fetch: Fetch;
  ipfsGateway: string;
  /** By content, so that the items of one collection share one download of its file. */
  loaded?: Map<Boc, Promise<Metadata>>;
}

const DOWNLOAD = { maxBytes: 262_144, timeoutMs: 5_000 };
const MAX_DESCRIPTION_LENGTH = 2_000;
const MAX_ATTRIBUTES = 64;
const MAX_DECIMALS = 255;

type Fields = Record<string, unknown>;

/** Off-chain, on-chain or mixed; where both give a field, the chain's wins. Never throws. */
export async function loadMetadata(boc: Boc | undefined, source: MetadataSource): Promise<Metadata> {
  if (!boc) return { problem: msg('tokens.notMetadata') };
  const loading = source.loaded?.get(boc) ?? loadContent(readContent(boc), source);
  source.loaded?.set(boc, loading);
  return loading;
}

async function loadContent(content: Content | undefined, source: MetadataSource): Promise<Metadata> {
  if (!content) return { problem: msg('tokens.notMetadata') };
  const onChain = metadataOf(fieldsOf(content), source.ipfsGateway);
  if (!content.uri) return onChain;
  try {
    const url = throughGateway(content.uri.toString().trim(), source.ipfsGateway);
    const bytes = isDataUrl(url)
      ? readDataUrl(url, DOWNLOAD.maxBytes)
      : (await download(source.fetch, url, DOWNLOAD)).bytes;
    const fields = parseJson(decodeText(bytes));
    return isFields(fields)
      ? { ...metadataOf(fields, source.ipfsGateway), ...onChain }
      : { ...onChain, problem: msg('tokens.notJson') };
  } catch (error) {
    return { ...onChain, problem: errorText(error) };
  }
}

function fieldsOf({ image_data, attributes, ...texts }: Content): Fields {
  const fields: Fields = Object.fromEntries(Object.entries(texts).map(([name, bytes]) => [name, bytes.toString()]));
  return {
    ...fields,
    image_data: image_data?.toString('base64'),
    attributes: attributes && parseJson(attributes.toString()),
  };
}

function parseJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    // The callers treat anything that is not the expected shape alike.
    return undefined;
  }
}

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function metadataOf(fields: Fields, gateway: string): Metadata {
  const { name, description, image, image_data, symbol, decimals, attributes } = fields;
  const metadata: Metadata = {
    name: labelOf(name),
    description:
      typeof description === 'string' ? revealHidden(description.slice(0, MAX_DESCRIPTION_LENGTH)) : undefined,
    imageUrl:
      (typeof image === 'string' ? pictureUrl(image, gateway) : undefined) ?? embeddedImage(image_data, gateway),
    symbol: labelOf(symbol, 24),
    decimals: decimalsOf(decimals),
    attributes: Array.isArray(attributes) ? attributes.slice(0, MAX_ATTRIBUTES).flatMap(attributeOf) : undefined,
    problem: decimals != null && decimalsOf(decimals) === undefined ? msg('tokens.badDecimals') : undefined,
  };
  return Object.fromEntries(Object.entries(metadata).filter(([, value]) => value !== undefined));
}

function labelOf(value: unknown, maxLength?: number): string | undefined {
  if (!['string', 'number', 'boolean'].includes(typeof value)) return undefined;
  return asLabel(String(value), maxLength) || undefined;
}

function decimalsOf(value: unknown): number | undefined {
  const digits = labelOf(value) ?? '';
  return /^\d{1,3}$/.test(digits) && Number(digits) <= MAX_DECIMALS ? Number(digits) : undefined;
}

function attributeOf(entry: unknown): { name: string; value: string }[] {
  if (!isFields(entry)) return [];
  const [name, value] = [labelOf(entry.trait_type), labelOf(entry.value)];
  return name && value ? [{ name, value }] : [];
}

/** The standard wants base64, but files also hold a whole `data:` URL or bare SVG. */
function embeddedImage(given: unknown, gateway: string): string | undefined {
  if (typeof given !== 'string') return undefined;
  if (isDataUrl(given)) return pictureUrl(given, gateway);
  return embeddedPicture(Buffer.from(given, given.trimStart().startsWith('<') ? 'utf8' : 'base64'));
}
