import type { Text } from '../i18n';
import type { Boc } from '../ton';

export type Level = 'block' | 'danger' | 'warning';

export interface Finding {
  id: string;
  level: Level;
  /** One plain sentence. */
  text: Text;
  /** For a look-alike: both addresses in the same form, to mark where they differ. */
  comparison?: { given: string; known: string; knownAs: Text };
}

export type Provenance = 'verified' | 'failed' | 'unchecked' | 'checking';

export interface Party {
  /** Whole, in the form given. */
  address: string;
  /** A contact, an own account, a resolved name or an identified contract. */
  label?: Text;
}

export interface Amount {
  /** In display units: TEP-526 scaling is already applied. */
  value: bigint;
  decimals: number;
  /** Absent for a jetton without metadata, which is shown in raw units. */
  symbol?: string;
}

export type AssetView =
  /** `master` is what identifies a jetton; its symbol is only a claim. */
  | { kind: 'fungible'; amount: Amount; master?: string; imageUrl?: string; provenance?: Provenance }
  | { kind: 'nft'; address: string; name?: string; collection?: string; imageUrl?: string; provenance: Provenance };

export type RowValue =
  | { type: 'text'; text: Text }
  | { type: 'party'; party: Party }
  | { type: 'amount'; amount: Amount }
  | { type: 'time'; seconds: number }
  /** Numbers, hashes and bytes, in monospace. */
  | { type: 'code'; code: string }
  | { type: 'group'; rows: Row[] };

export interface Row {
  label: Text;
  value: RowValue;
}

/** One message, in words. */
export interface Action {
  headline: Text;
  asset?: AssetView;
  /** The new owner or destination inside the payload, not the contract that is called. */
  recipient?: Party;
  /** The requester's own words, hidden characters already revealed. Never a headline or a link. */
  comment?: { type: 'text' | 'bytes'; value: string };
  /** What matters at first sight: price, minimum out, value attached for fees. */
  rows: Row[];
  /** The name of the imported file that the reading comes from. */
  readWith?: string;
  /** Messages wrapped inside this one, as in a multisig order. */
  nested: Action[];
  details: { rows: Row[]; body?: Boc; stateInit?: Boc };
}

export interface Hop {
  account: Party;
  operation: Text;
  value: bigint;
  fee: bigint;
  /** The exit code in words. */
  result: Text;
  ok: boolean;
  marks: ('deployed' | 'bounced' | 'destroyed' | 'frozen')[];
  children: Hop[];
}

export type Outcome =
  | { state: 'running' }
  | { state: 'unavailable'; reason: Text }
  | {
      state: 'succeeds' | 'fails';
      /** Why it fails. */
      reason?: Text;
      /** "Confirmed on this device and by tonapi", or which one ran. */
      source: Text;
      /** Why one preview did not run, or that the run is partial. */
      notes: Text[];
      receives: AssetView[];
      /** What the preview shows leaving although no message says so. */
      alsoLeaves?: AssetView[];
      fee?: bigint;
      /** Once the review is complete: naming every hop is costly, and the tree starts folded. */
      trace?: Hop;
    };

export interface RequesterView {
  /** Absent when the user asks from Loupe's own screens. Punycode if it mixes scripts. */
  host?: string;
  embeddedIn?: string;
  /** Withheld on `origin-mismatch`. */
  name?: string;
  iconUrl?: string;
}

export type DataView =
  | { type: 'text'; text: string }
  | { type: 'fields'; typeName: string; rows: Row[]; schema: string; cell: Boc }
  | { type: 'unreadable'; raw: string; schema?: string }
  | { type: 'reading' };

/** Everything the approval window shows, as plain data. */
export interface Review {
  complete: boolean;
  requester: RequesterView;
  /** Worst first, one for each id. */
  findings: Finding[];
  /** Checks that could not run. They never count as passed. */
  unchecked: Text[];
  /** For a transfer. */
  actions: Action[];
  /** For several messages: everything they send, summed by asset. */
  totals?: AssetView[];
  outcome?: Outcome;
  /** For `signData`. */
  data?: DataView;
}
