import * as v from 'valibot';
import type { Text } from '../i18n';

export const NetworkSchema = v.picklist(['mainnet', 'testnet']);
export const RawAddressSchema = v.pipe(v.string(), v.regex(/^(0|-1):[0-9a-f]{64}$/));

// Any id is taken: a message that a later release drops must not cost the record that holds it.
const StoredText = v.object({ id: v.string(), values: v.optional(v.record(v.string(), v.unknown())) });
export const TextSchema = v.custom<Text>((text) => v.is(StoredText, text));
