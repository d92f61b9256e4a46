import type { RawAddress } from '../ton';
import type { Payload } from './payload';

/** What a field holds. Names and texts may come from a site or a file: show them as untrusted text. */
export type FieldValue =
  | { type: 'number'; value: bigint }
  /** In elementary units. Whether of the coin or of a jetton, the layout does not say. */
  | { type: 'coins'; value: bigint }
  | { type: 'bool'; value: boolean }
  | { type: 'address'; address: RawAddress }
  /** Hex; a final `_` marks padding, as in TL-B. Also addresses that no account can have. */
  | { type: 'bits'; hex: string }
  | { type: 'text'; text: string }
  /** A cell that the layout leaves undescribed: its own bits, and how many references it has. */
  | { type: 'cell'; hash: string; hex: string; refs: number }
  /** An absent optional, or `addr_none`. */
  | { type: 'none' }
  /** A structure, named where its type has several constructors; or a map, with its keys as field names. */
  | { type: 'record'; name?: string; fields: Field[] }
  | { type: 'payload'; payload: Payload };

export interface Field {
  name: string;
  value: FieldValue;
}
