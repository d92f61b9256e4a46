import type { RawAddress } from '../ton';
import type { Field } from './field';

export type ContractRole =
  | 'wallet'
  | 'multisig'
  | 'multisig-order'
  | 'vesting'
  | 'nft-item'
  | 'nft-collection'
  | 'nft-sale'
  | 'nft-auction'
  | 'nft-offer'
  | 'sale-deployer'
  | 'dns-collection'
  | 'dns-item'
  | 'jetton-master'
  | 'jetton-wallet'
  | 'dex'
  | 'staking'
  | 'other';

export interface KnownContract {
  /** A proper name, the same in every language: "Getgems fixed-price sale v3". */
  name: string;
  role: ContractRole;
  /** Equal to the `family` of the payloads it takes. */
  family: string;
}

export interface SaleTerms {
  nft: RawAddress;
  /** Absent until the NFT arrives: its previous owner then becomes the seller. */
  seller?: RawAddress;
  /** May cancel the sale. */
  marketplace?: RawAddress;
  price: bigint;
  fee: bigint;
  feeTo?: RawAddress;
  royalty: bigint;
  royaltyTo?: RawAddress;
  complete: boolean;
  /** It can also be bought for jettons, at prices not shown here. */
  acceptsJettons: boolean;
}

/** A StateInit. */
export interface Deployment {
  /** The hash part of the address it deploys to, in hex. */
  hash: string;
  codeHash?: string;
  contract?: KnownContract;
  /** Only when the code is a known fixed-price sale. */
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
  /** What is sent along with the output. */
  forward?: Payload;
}

/** What a body asks for. An op-code is a claim: only the contract that receives it decides what happens. */
export type Meaning =
  | { kind: 'empty' }
  | { kind: 'unknown' }
  /** Read in full; `name`, `family` and `fields` say the rest. */
  | { kind: 'call' }
  /** Also a Tact text command, when the recipient is a contract and not a wallet. */
  | { kind: 'comment'; text: string }
  | { kind: 'binary-comment'; hex: string }
  | { kind: 'encrypted-comment' }
  | ({ kind: 'jetton-transfer'; amount: bigint } & Transfer)
  | { kind: 'jetton-burn'; amount: bigint; refundTo?: RawAddress }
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
  | { kind: 'change-content'; of: 'collection' | 'nft' | 'jetton'; url?: string }
  /** Has a deployer put up a sale; as an NFT's forward payload, the NFT then moves to that sale. */
  | { kind: 'sale-deploy'; deploys: Deployment }
  | { kind: 'sale-buy' }
  | { kind: 'sale-cancel' }
  | { kind: 'sale-change-price'; price: bigint }
  | { kind: 'auction-start'; minBid: bigint; maxBid: bigint; seconds: number; beneficiary?: RawAddress }
  | { kind: 'auction-bid'; name?: string }
  | { kind: 'auction-cancel' }
  | { kind: 'auction-finish' }
  | ({
      kind: 'swap';
      /** Of the last hop. Absent when the limit is a price, not an amount. */
      minOut?: bigint;
      /** The exchange's own jetton wallet for the token that comes out. */
      outWallet?: RawAddress;
      /** In order; the last one pays out. Empty where the layout names no pool. */
      pools: RawAddress[];
      hops: number;
      /** Hold the tokens between hops: `recipient` is true only if these are the exchange's routers. */
      via: RawAddress[];
      /** Unix seconds. */
      deadline?: number;
    } & Trade)
  | ({ kind: 'liquidity-deposit'; minLiquidity?: bigint } & Trade)
  | { kind: 'liquidity-withdraw' }
  /** No `amount`: what is attached or transferred. No `recipient`: the sender. */
  | { kind: 'stake'; amount?: bigint; recipient?: RawAddress }
  | { kind: 'unstake'; amount?: bigint }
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
