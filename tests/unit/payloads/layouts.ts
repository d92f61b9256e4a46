import { type Builder, beginCell, Dictionary } from '@ton/core';
import { decodePayload } from '../../../src/payloads';
import { catalogueOf } from '../../../src/payloads/catalogue';
import { FAMILIES } from '../../../src/payloads/catalogue/layouts.generated';
import { FAMILIES as LONG_TAIL } from '../../../src/payloads/catalogue/long-tail/layouts.generated';
import type { Constructor, Expression } from '../../../src/payloads/tlb/schema';
import { at, BOB, cellOf } from './cells';

export { FAMILIES, LONG_TAIL };
export const catalogue = catalogueOf([...FAMILIES, ...LONG_TAIL]);
export const layouts = [...catalogue.values()].flat();

const MAY_BE_EMPTY = /^(Cell|Unit|Bytes|Text|Content|ActionList|\w+Payload)$/;

function writeApplied(builder: Builder, [head, first, second]: Expression[], optional: number): void {
  if (head === '^') builder.storeRef(beginCell().store((inner) => write(inner, first, optional)));
  else if (head === 'Maybe' || head === 'Forward') {
    builder.storeBit(head === 'Maybe' && optional > 0);
    if (head === 'Maybe' && optional > 0) write(builder, first, optional - 1);
  } else if (head === 'OrNothing') optional > 0 && write(builder, first, optional - 1);
  else if (head === 'Either') write(builder.storeBit(0), first, optional);
  else if (head === 'VarUInteger') builder.storeUint(0, 5);
  else if (head === '?') write(builder, second, optional);
  else if (head === 'HashmapE' || head === 'Hashmap') {
    const serialize = (_: unknown, leaf: Builder) => write(leaf, second, 0);
    const map = Dictionary.empty(Dictionary.Keys.BigUint(Number(first)), { serialize, parse: () => 0 });
    if (head === 'Hashmap') builder.storeDictDirect(map.set(1n, 0));
    else builder.storeDict(optional > 0 ? map.set(1n, 0) : map);
  } else throw new Error(`No sample of ${head}`);
}

/** Of `uintN`, or of `#<= n`. */
const widthOf = (type: Expression) =>
  Array.isArray(type) ? Number(type[1]).toString(2).length : Number(`${type}`.replace('uint', ''));

function writeFields(builder: Builder, fields: Constructor['fields'], optional: number): void {
  for (const [at, [name, type]] of fields.entries()) {
    const [next, constraint] = fields[at + 1] ?? [];
    if (next === '{}') builder.storeUint(constraint[2], widthOf(type));
    else if (name !== '{}') write(builder, type, optional);
  }
}

function write(builder: Builder, type: Expression, optional: number): void {
  if (Array.isArray(type)) writeApplied(builder, type, optional);
  else if (typeof type === 'object') writeFields(builder, type.fields, optional);
  else if (catalogue.has(`${type}`)) builder.store(sample(catalogue.get(`${type}`)[0], optional));
  else if (/^(u?int|bits)\d+$/.test(`${type}`)) builder.storeUint(1, Number(`${type}`.replace(/\D/g, '')));
  else if (type === 'Bool' || type === 'Bit') builder.storeBit(1);
  else if (type === 'Coins') builder.storeCoins(1000);
  else if (type === 'StateInit') builder.storeUint(0, 5);
  else if (type === 'ShortText') builder.storeUint(1, 8).storeStringTail('a');
  else if (`${type}`.startsWith('MsgAddress')) builder.storeAddress(builder.availableBits > 300 ? at(BOB) : null);
  else if (!MAY_BE_EMPTY.test(`${type}`)) throw new Error(`No sample of ${type}`);
}

/** Writes a value of a layout with Bob for every address that fits, and its optional parts `optional` levels deep. */
export function sample({ tag, fields }: Constructor, optional: number): (builder: Builder) => void {
  return (builder) => writeFields(builder.storeUint(tag.value, tag.bits), fields, optional);
}

/** Where each type of whole body is read. */
export const CONTEXTS = {
  Body: {},
  AnyBody: {},
  JettonBody: { carrier: 'jetton' },
  NftBody: { carrier: 'nft' },
  InlineNftBody: undefined,
  CollectionBody: { role: 'nft-collection' },
  MinterBody: { role: 'jetton-master' },
  SaleBody: { role: 'nft-sale' },
};
export const roots = layouts.filter(({ type }) => type in CONTEXTS);

/** Each sample of a root layout that is read as a call. */
export function sampleCalls() {
  return roots.flatMap((layout) =>
    [0, 1].flatMap((optional) => {
      const payload = decodePayload(cellOf(sample(layout, optional)), CONTEXTS[layout.type]);
      return payload.kind === 'call' ? { layout, payload } : [];
    }),
  );
}
