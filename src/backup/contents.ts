import * as v from 'valibot';
import { blockKey } from '../connect';
import { choiceKey, TokenChoiceSchema } from '../portfolio/token-choices';
import { BUDGETS, NetworkSchema, RawAddressSchema } from '../storage';

export const ENDPOINT_NAMES = [
  'mainnet/toncenter',
  'mainnet/tonapi',
  'testnet/toncenter',
  'testnet/tonapi',
  'bridgeUrl',
  'ipfsGateway',
] as const;

const named = { network: NetworkSchema, address: RawAddressSchema, name: v.string() };

// A field that is not named here is dropped, so a file cannot bring an id, a key or a friendly address.
const ITEMS = {
  contacts: v.object({ ...named, memo: v.optional(v.string()) }),
  endpoints: v.object({ name: v.picklist(ENDPOINT_NAMES), url: v.string() }),
  accounts: v.object({ ...named, multisig: v.optional(v.literal(true)) }),
  settings: v.object({ name: v.string(), value: v.union([v.string(), v.number(), v.boolean()]) }),
  contracts: v.object({
    target: v.union([
      v.object({ address: RawAddressSchema }),
      v.object({ codeHash: v.pipe(v.string(), v.regex(/^[0-9a-f]{64}$/)) }),
    ]),
    fileName: v.string(),
    source: v.string(),
  }),
  blocked: v.string(),
  hidden: v.object({ address: RawAddressSchema, except: v.optional(v.array(RawAddressSchema)) }),
  tokens: TokenChoiceSchema,
};

export type Part = keyof typeof ITEMS;
export type Items = { [Each in Part]: v.InferOutput<(typeof ITEMS)[Each]> };
/** All that a backup holds. */
export type Contents = { [Each in Part]: Items[Each][] };

/** In the order of a preview: first what can lead money astray. */
export const PARTS = Object.keys(ITEMS) as Part[];

export function contentsFrom(itemsOf: <Each extends Part>(part: Each) => Items[Each][]): Contents {
  return Object.fromEntries(PARTS.map((part) => [part, itemsOf(part)])) as Contents;
}

const { local } = BUDGETS;

/** More than each record's budget can hold of its smallest entries. A file cannot flood the preview with more. */
const MOST: Record<Part, number> = {
  contacts: local.contacts.bytes / 100,
  endpoints: ENDPOINT_NAMES.length,
  accounts: local.accounts.bytes / 100,
  settings: 100,
  contracts: local.contracts.bytes / 120,
  blocked: local.sites.bytes / 8,
  hidden: local.hidden.bytes / 50,
  tokens: local.tokens.bytes / 100,
};

const Lists = v.record(v.string(), v.unknown());

/** Undefined unless it has the shape of a backup. Its values are still to be checked. */
export function shaped(given: unknown): Contents | undefined {
  if (!v.is(Lists, given)) return undefined;
  // The first backups had no such list.
  const found: Record<string, unknown> = { tokens: [], ...given };
  const fits = (part: Part): boolean => Array.isArray(found[part]) && found[part].length <= MOST[part];
  if (!PARTS.every(fits)) return undefined;
  const schema = v.object(Object.fromEntries(PARTS.map((part) => [part, v.array(ITEMS[part])])));
  const parsed = v.safeParse(schema, found, { abortEarly: true });
  return parsed.success ? (parsed.output as Contents) : undefined;
}

export const placeOf = ({ network, address }: Items['contacts']): string => `${network}/${address}`;

/** Items with one key take the same place in the wallet. `value` is what one can change there. */
const IDENTITIES: { [Each in Part]: (item: Items[Each]) => { key: string; value?: unknown } } = {
  contacts: (contact) => ({ key: placeOf(contact), value: `${contact.name}\n${contact.memo ?? ''}` }),
  endpoints: ({ name, url }) => ({ key: name, value: url }),
  accounts: (account) => ({ key: placeOf(account), value: account.name }),
  settings: ({ name, value }) => ({ key: name, value }),
  contracts: ({ target, fileName, source }) => ({
    key: 'address' in target ? target.address : target.codeHash,
    value: `${fileName}\n${source}`,
  }),
  blocked: (host) => ({ key: blockKey(host) }),
  hidden: ({ address }) => ({ key: address }),
  tokens: (choice) => ({ key: choiceKey(choice) }),
};

export const keyOf = <Each extends Part>(part: Each, item: Items[Each]): string => IDENTITIES[part](item).key;

/** Of several with one key, the first, which is the one that the wallet goes by. */
export function byKey<Each extends Part>(part: Each, items: Items[Each][]): Map<string, Items[Each]> {
  return new Map(items.toReversed().map((item) => [keyOf(part, item), item]));
}

/** The items of `given` that `current` lacks, or holds with another value. */
export function differences<Each extends Part>(
  part: Each,
  given: Contents,
  current: Contents,
): { item: Items[Each]; replaces?: Items[Each] }[] {
  const held = byKey(part, current[part]);
  const identify = IDENTITIES[part];
  return given[part].flatMap((item) => {
    const { key, value } = identify(item);
    const replaces = held.get(key);
    return replaces !== undefined && identify(replaces).value === value ? [] : { item, replaces };
  });
}
