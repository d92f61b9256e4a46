import type { ContractRole, KnownContract } from '../registry';
import type { RawAddress } from '../ton';
import type { Operation } from './operation';
import type { Activation, JettonPrice, SaleTerms } from './sale';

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

/** A StateInit. */
export interface Deployment {
  /** The hash part of the address it deploys to, in hex. */
  hash: string;
  /** So many of the address's first bits are free to choose, to put the contract in a given shard. */
  prefixBits?: number;
  codeHash?: string;
  contract?: KnownContract;
  /** Only when the code is a known sale, auction or offer. */
  sale?: SaleTerms;
}

/** A message that another contract is told to send. */
export interface WrappedMessage {
  /** Absent for an outgoing external message, which moves nothing. */
  to?: RawAddress;
  amount: bigint;
  /** The send mode: with 128 set the whole balance goes, whatever `amount` says. */
  mode: number;
  bounce: boolean;
  hasExtraCurrencies: boolean;
  deploys?: Deployment;
  payload: Payload;
}

export interface ControlChange {
  what: 'owner' | 'admin' | 'role' | 'code' | 'signers' | 'extension' | 'key';
  /** `give` hands control over or replaces it; `take` accepts it; `remove` revokes or renounces it. */
  action: 'give' | 'take' | 'remove';
  to?: RawAddress;
  /** A multisig's new signers, and how many of them must approve. */
  signers?: RawAddress[];
  threshold?: number;
}

export interface MintedItem {
  index: bigint;
  /** Sent to the new item. */
  amount: bigint;
  owner?: RawAddress;
  content?: string;
}

export type DnsRecord =
  { type: 'wallet' | 'resolver'; address: RawAddress } | { type: 'site' | 'storage' | 'text'; value: string };

interface Transfer {
  queryId: bigint;
  /** Absent when it is not an account's address. */
  recipient?: RawAddress;
  refundTo?: RawAddress;
  forwardAmount: bigint;
  forward: Payload;
}

interface Trade {
  /** Absent inside a transfer, whose own amount is what goes in. */
  amountIn?: bigint;
  /** Who gets the output. Absent: the sender. */
  recipient?: RawAddress;
  /** Everyone named for refunds or excess. Empty: the sender. */
  refundTo: RawAddress[];
  /** Those of `refundTo` that get only the change, never the input. */
  excessTo?: RawAddress[];
  /** What is sent along with the output. */
  forward?: Payload;
}

/** A body that is read in full, and has no kind of its own. */
export interface Call {
  kind: 'call';
  /** Absent only where the reading is not the catalogue's. */
  operation?: Operation;
  /** What the operation is about, where the layout says so. It need not be what the message hands over. */
  amount?: bigint;
  /** Of `amount`: the coin, or a jetton by its master. */
  asset?: RawAddress | 'coin';
  /** In place of `amount`: as much as the contract allows. */
  all?: true;
  /** Who is paid or credited. Absent: the sender, or whoever the contract has on record. */
  recipient?: RawAddress;
  refundTo?: RawAddress[];
}

/** What a body asks for. An op-code is a claim: only the contract that receives it decides what happens. */
export type Meaning =
  | { kind: 'empty' }
  | { kind: 'unknown' }
  | Call
  /** Also a Tact text command, when the recipient is a contract and not a wallet. */
  | { kind: 'comment'; text: string }
  | { kind: 'binary-comment'; hex: string }
  | { kind: 'encrypted-comment'; hex: string }
  | ({ kind: 'jetton-transfer'; amount: bigint } & Transfer)
  /** `proceedsTo`: who is paid, where burning is how a launchpad buys its token back. */
  | { kind: 'jetton-burn'; amount: bigint; proceedsTo?: RawAddress; refundTo?: RawAddress }
  | { kind: 'jetton-mint'; amount: bigint; recipient?: RawAddress; refundTo?: RawAddress }
  /** STON.fi's proxy: the coin enters a swap or a pool as if it were a jetton. */
  | { kind: 'proxy-transfer'; amount: bigint; refundTo?: RawAddress; forward: Payload }
  | ({ kind: 'nft-transfer' } & Transfer)
  | { kind: 'nft-static-data' }
  /** One item, or a batch. */
  | { kind: 'nft-mint'; items: MintedItem[] }
  | { kind: 'sbt-prove'; to?: RawAddress }
  | { kind: 'sbt-destroy' }
  | { kind: 'sbt-revoke' }
  | {
      kind: 'change-content';
      of: 'collection' | 'nft' | 'jetton';
      url?: string;
      royalty?: { numerator: bigint; denominator: bigint; recipient?: RawAddress };
    }
  /** Has a deployer put up a sale; as an NFT's forward payload, the NFT then moves to that sale. */
  | { kind: 'sale-deploy'; deploys: Deployment; firstMessage: Payload }
  | { kind: 'sale-activate'; activation: Activation }
  | { kind: 'sale-buy' }
  | { kind: 'sale-cancel' }
  /** No `fee` or `royalty`: they are shares that the sale already holds. */
  | { kind: 'sale-change-price'; price: bigint; fee?: bigint; royalty?: bigint; jettonPrices: JettonPrice[] }
  | { kind: 'auction-start'; minBid: bigint; maxBid: bigint; seconds: number; beneficiary?: RawAddress }
  | { kind: 'auction-bid'; name?: string }
  | { kind: 'auction-cancel' }
  | { kind: 'auction-finish' }
  | ({
      kind: 'swap';
      /** Of the last hop. Absent when the limit is a price, not an amount. */
      minOut?: bigint;
      /** Of the hops before the last. */
      stepMinimums?: bigint[];
      /** The exchange's own jetton wallet for the token that comes out. */
      outWallet?: RawAddress;
      /** The same for every hop, where each names one and refunds to an address of its own. */
      hopWallets?: RawAddress[];
      /** In order; the last one pays out. Empty where the layout names no pool. */
      pools: RawAddress[];
      hops: number;
      /** Hold the tokens between hops: `recipient` is true only if these are the exchange's routers. */
      via: RawAddress[];
      /** Unix seconds. */
      deadline?: number;
    } & Trade)
  | ({
      kind: 'liquidity-deposit';
      minLiquidity?: bigint;
      /** The pool's two assets, a jetton by its master, where the layout names them. */
      pair?: (RawAddress | 'coin')[];
    } & Trade)
  | { kind: 'liquidity-withdraw' }
  /** No `amount`: what is attached or transferred. No `recipient`: the sender. */
  | { kind: 'stake'; amount?: bigint; recipient?: RawAddress }
  | { kind: 'unstake'; amount?: bigint; all?: true }
  /** `category` is `wallet`, `site`, `storage`, `dns_next_resolver` or a hash. No `record`: it is deleted. */
  | { kind: 'dns-change'; category: string; record?: DnsRecord }
  | { kind: 'dns-renew' }
  /** Restarts the auction of an expired domain, with the attached value as the first bid. */
  | { kind: 'dns-release' }
  /** Tact's `Deploy` and `FactoryDeploy`. */
  | { kind: 'deploy'; refundTo?: RawAddress }
  | { kind: 'top-up' }
  | { kind: 'change-control'; change: ControlChange }
  | {
      kind: 'wrapped';
      /** `jetton-admin`: a master makes a holder's jetton wallet act. */
      by: 'multisig' | 'vesting' | 'wallet' | 'jetton-admin' | 'sale';
      messages: WrappedMessage[];
      changes: ControlChange[];
      /** Of a new order. `approves`: it comes as a signer's, and so counts as a signature. */
      proposal?: { approves: boolean; expiresAt: number };
    }
  | { kind: 'multisig-approve' };

export interface Reading {
  /** The first 32 bits, if there are that many. */
  opcode?: number;
  /** The layout's name, such as `jetton_transfer`. Absent for `empty` and `unknown`. */
  name?: string;
  /** The standard or protocol that the layout belongs to, by its proper name: "STON.fi". */
  family?: string;
  fields: Field[];
  /** The name of the imported file that the reading comes from. */
  readWith?: string;
}

export type Payload = Meaning & Reading;

export type PayloadOf<Kind extends Payload['kind']> = Extract<Payload, { kind: Kind }>;

export interface DecodeContext {
  /** What the receiving contract has been shown to be. Small op-codes mean nothing without it. */
  role?: ContractRole;
  /** Set to read a transfer's forward payload on its own. */
  carrier?: 'jetton' | 'nft';
}
