import { Address, type Builder, beginCell, type Cell } from '@ton/core';
import type { Field, FieldValue } from '../../../src/payloads';

export const raw = (byte: number) => `0:${byte.toString(16).padStart(2, '0').repeat(32)}`;
export const [ALICE, BOB, CAROL, POOL, ROUTER] = [0xa1, 0xb0, 0xca, 0x90, 0x70].map(raw);
export const at = (address: string | null) => (address ? Address.parseRaw(address) : null);

export const op = (code: number) => beginCell().storeUint(code, 32);
export const query = (code: number) => op(code).storeUint(7, 64);
export const comment = (text: string) => op(0).storeStringTail(text).endCell();
export const cellOf = (store: (builder: Builder) => void) => beginCell().store(store).endCell();

/** Up to its forward payload, which the caller writes. */
export const jettonTransferHead = (to = BOB) =>
  query(0x0f8a7ea5).storeCoins(25).storeAddress(at(to)).storeAddress(at(ALICE)).storeBit(0).storeCoins(1);
export const nftTransferHead = (to = BOB) =>
  query(0x5fcc3d14).storeAddress(at(to)).storeAddress(at(ALICE)).storeBit(0).storeCoins(1);
export const jettonTransfer = (forward: Cell, to = BOB) => jettonTransferHead(to).storeMaybeRef(forward).endCell();

/** A few cells with `width ** levels` paths through them. */
export function sharedTree(levels: number, width: number, node: () => Builder, leaf: Cell): Cell {
  let cell = leaf;
  for (let level = 0; level < levels; level += 1) {
    const parent = node();
    for (let ref = 0; ref < width; ref += 1) parent.storeRef(cell);
    cell = parent.endCell();
  }
  return cell;
}

function plainValue(value: FieldValue): unknown {
  switch (value.type) {
    case 'none':
      return null;
    case 'address':
      return value.address;
    case 'text':
      return value.text;
    case 'bits':
      return value.hex;
    case 'cell':
      return { cell: value.hex };
    case 'payload':
      return value.payload.kind;
    case 'record':
      return { ...(value.name && { $: value.name }), ...plain(value.fields) };
    default:
      return value.value;
  }
}

/** Fields as an object, with a constructor's name under `$`. */
export function plain(fields: Field[]): Record<string, unknown> {
  return Object.fromEntries(fields.map(({ name, value }) => [name, plainValue(value)]));
}
