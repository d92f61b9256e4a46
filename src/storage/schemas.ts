import * as v from 'valibot';

export const NetworkSchema = v.picklist(['mainnet', 'testnet']);
export const RawAddressSchema = v.pipe(v.string(), v.regex(/^(0|-1):[0-9a-f]{64}$/));
export const TextSchema = v.object({ en: v.string(), ru: v.string() });
