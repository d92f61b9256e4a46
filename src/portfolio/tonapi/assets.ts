import * as v from 'valibot';
import { wireAddress, wireAmount, wireOptional } from '../../chain';
import { asLabel, revealHidden } from '../../i18n';
import { isDataUrl } from '../../web';
import {
  COIN_UNIT,
  type JettonHolding,
  MAX_SYMBOL_LENGTH,
  type Nft,
  type Rate,
  type Token,
  type Trust,
  type Unit,
} from '../assets';

const MAX_DESCRIPTION_LENGTH = 2_000;
const MAX_ATTRIBUTES = 64;
const MAX_URL_LENGTH = 2_048;
// 256 kB in base64.
const MAX_DATA_URL_LENGTH = 350_000;

/** For what an issuer writes: a field of the wrong shape is left out, and the rest is still shown. */
export function lenient<Output>(
  schema: v.GenericSchema<unknown, Output>,
): v.GenericSchema<unknown, Output | undefined> {
  return v.fallback(wireOptional(schema), undefined);
}

/** Anyone can send anyone a malformed token, and it must not take the whole list with it. */
export function listOf<Output>(
  schema: v.GenericSchema<unknown, Output>,
): v.GenericSchema<unknown, (Output | undefined)[]> {
  return v.array(lenient(schema));
}

export function label(maxLength?: number): v.GenericSchema<unknown, string> {
  return v.pipe(
    v.string(),
    v.transform((given) => asLabel(given, maxLength)),
  );
}

export const url = v.pipe(
  v.string(),
  v.check((given) => given.length <= (isDataUrl(given) ? MAX_DATA_URL_LENGTH : MAX_URL_LENGTH)),
);
export const symbol = label(MAX_SYMBOL_LENGTH);
export const decimals = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(255));
const positive = v.pipe(wireAmount, v.minValue(1n));

const trust = v.pipe(
  v.optional(v.string(), 'none'),
  v.transform((list): Trust => (list === 'whitelist' ? 'verified' : list === 'blacklist' ? 'scam' : 'unverified')),
);

export const token = v.pipe(
  v.object({
    address: wireAddress,
    name: label(),
    symbol,
    decimals,
    image: lenient(url),
    verification: trust,
    scaled_ui: wireOptional(v.object({ numerator: positive, denominator: positive })),
  }),
  v.transform(
    (jetton): Token => ({
      master: jetton.address,
      name: jetton.name || jetton.symbol || '?',
      symbol: jetton.symbol || '?',
      decimals: jetton.decimals,
      scale: jetton.scaled_ui,
      trust: jetton.verification,
      imageUrl: jetton.verification === 'verified' ? jetton.image : undefined,
    }),
  ),
);

/** A master's own entry has what a token has, in another arrangement. */
export const jettonMaster = v.pipe(
  v.looseObject({ metadata: v.looseObject({ decimals: v.string() }), preview: v.optional(v.unknown()) }),
  v.transform(({ metadata, preview, ...rest }): unknown => ({
    ...metadata,
    decimals: Number(metadata.decimals),
    image: preview,
    verification: rest.verification,
    scaled_ui: rest.scaled_ui,
  })),
  token,
);

/**
 * tonapi writes `+1.28%`, or `−1.28%` with U+2212, as a share of today's price: a price that has halved is at −100%.
 * `0.00%` is also what it says when it has no price for yesterday.
 */
function dayChangeOf(written = ''): number | undefined {
  const [, sign, digits] = /^([+−-]?)(\d{1,12}(?:\.\d{1,12})?)%$/.exec(written) ?? [];
  const share = (sign && sign !== '+' ? -Number(digits) : Number(digits)) / 100;
  return share && share < 1 ? share / (1 - share) : undefined;
}

/** Only one currency is ever asked for. A price of zero means that there is none. */
export const rate = v.pipe(
  v.object({
    prices: v.optional(v.record(v.string(), v.number()), {}),
    diff_24h: lenient(v.record(v.string(), v.string())),
  }),
  v.transform(({ prices, diff_24h }): Rate | undefined => {
    const found = Object.entries(prices).find(([, price]) => price > 0);
    return found && { price: found[1], dayChange: dayChangeOf(diff_24h?.[found[0]]) };
  }),
);

export const jettonHolding = v.pipe(
  v.object({
    balance: wireAmount,
    price: lenient(rate),
    wallet_address: v.object({ address: wireAddress }),
    jetton: token,
    extensions: wireOptional(v.array(v.string())),
  }),
  v.transform(
    (entry): JettonHolding => ({
      token: entry.jetton,
      wallet: entry.wallet_address.address,
      balance: entry.balance,
      ...(entry.jetton.trust === 'verified' ? entry.price : undefined),
      mintless: entry.extensions?.includes('custom_payload') ?? false,
    }),
  ),
);

export const price = v.object({
  value: wireAmount,
  token_name: symbol,
  decimals: v.optional(decimals, 9),
  currency_type: v.optional(v.string(), 'native'),
  jetton: wireOptional(wireAddress),
  verification: trust,
});

export const plainValue = v.pipe(
  v.union([v.string(), v.number(), v.bigint(), v.boolean()]),
  v.transform((value) => asLabel(String(value))),
);

const metadata = v.object({
  name: lenient(plainValue),
  description: lenient(v.string()),
  image: lenient(url),
  attributes: lenient(listOf(v.object({ trait_type: plainValue, value: plainValue }))),
});

export const descriptionOf = (given?: string): string | undefined =>
  given && revealHidden(given.slice(0, MAX_DESCRIPTION_LENGTH));

export function attributesOf(given: v.InferOutput<typeof metadata>['attributes'] = []): Nft['attributes'] {
  return given
    .flatMap((attribute) => (attribute ? [{ name: attribute.trait_type, value: attribute.value }] : []))
    .slice(0, MAX_ATTRIBUTES);
}

const holder = v.object({ address: wireAddress, name: lenient(label()) });

export const nft = v.pipe(
  v.object({
    address: wireAddress,
    owner: wireOptional(holder),
    collection: wireOptional(v.object({ address: wireAddress, name: v.optional(label(), '') })),
    verified: v.boolean(),
    metadata: lenient(metadata),
    sale: wireOptional(v.object({ market: lenient(holder), owner: wireOptional(holder), price })),
    previews: lenient(v.array(v.object({ resolution: v.string(), url }))),
    dns: lenient(label()),
    trust,
  }),
  v.transform(({ address, owner, collection, verified, metadata, sale, previews, dns, trust }): Nft => {
    const counterfeit = collection !== undefined && !verified;
    // tonapi's copies are smaller, and fetching them tells the issuer nothing.
    const picture = (resolution: string): string | undefined =>
      previews?.find((preview) => preview.resolution === resolution)?.url ?? previews?.at(-1)?.url ?? metadata?.image;
    const shown = trust !== 'scam' && !counterfeit;
    return {
      address,
      name: metadata?.name || dns,
      description: descriptionOf(metadata?.description),
      thumbnailUrl: shown ? picture('500x500') : undefined,
      imageUrl: shown ? picture('1500x1500') : undefined,
      // An embedded picture tells nobody anything.
      originalImageUrl:
        shown && (trust === 'verified' || isDataUrl(metadata?.image ?? '')) ? metadata?.image : undefined,
      attributes: attributesOf(metadata?.attributes),
      collection: collection && { ...collection, vouches: verified },
      owner: owner?.address,
      sale: sale && {
        market: sale.market?.name,
        seller: sale.owner?.address,
        price: sale.price.value,
        unit: unitOfPrice(sale.price),
      },
      trust: counterfeit ? 'scam' : trust,
    };
  }),
);

export function unitOfPrice({ currency_type, token_name, decimals }: v.InferOutput<typeof price>): Unit {
  return currency_type === 'native' ? COIN_UNIT : { symbol: token_name, decimals };
}
