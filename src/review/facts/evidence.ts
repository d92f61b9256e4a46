import type { AccountLabel, AccountStatus, ExtraCurrencies, Trace } from '../../chain';
import type { Text } from '../../i18n';
import type { CommentReading, Imitation } from '../../imitation';
import type { CustomReader, Decoder, MultisigOrder, MultisigState, SaleTerms, SchemaReading } from '../../payloads';
import type { Effects } from '../../preview';
import type { ContractRole, KnownContract } from '../../registry';
import type { Claim, Holding, JettonInfo, JettonWalletData, NftData, NftInfo, Payout } from '../../tokens';
import type { RawAddress } from '../../ton';
import type { SiteFacts } from './site';

export interface AccountFacts {
  status: AccountStatus;
  balance: bigint;
  extraCurrencies: ExtraCurrencies;
  codeHash?: string;
  /** What that code was published as, which says nothing of who deployed it. */
  codeName?: string;
  /** Its data holds the account's address, so it may be the user's, or hold something for them. */
  namesAccount?: boolean;
  /** Where its state says more than its code: that a known factory made it, or that it deploys other code. */
  contract?: KnownContract;
  /** Only when the code is a known sale, auction or offer. */
  sale?: SaleTerms;
  /** Only when the code is a known multisig, or its order. */
  multisig?: MultisigState;
  order?: MultisigOrder;
}

/** Of a known exchange's pool, before the device's run and after it. */
export interface Reserves {
  before: bigint[];
  after: bigint[];
  /** Its price follows the product of its reserves. */
  constantProduct: boolean;
}

/** Whose a contract is, before the device's run and, if that ended, after it. */
export interface Ownership {
  before: Holding;
  after?: Holding & { coins: bigint; codeReplaced: boolean };
}

/** Of one coin or one displayed token. Only listed tokens have one. */
export interface Prices {
  currency: string;
  coin?: number;
  /** By master. */
  jettons: Record<RawAddress, number>;
  /** The symbols of the account's listed tokens, priced or not, by master. */
  listed?: Record<RawAddress, string>;
  /** Their full names. */
  listedNames?: Record<RawAddress, string>;
  /** Those that each price is for, by master. */
  decimals?: Record<RawAddress, number>;
  /** Of all the account's priced jettons. */
  holdingsWorth?: number;
}

export interface Run {
  state: 'ran';
  trace: Trace;
  effects: Effects;
  /** It was stopped before the trace ended. */
  partial: boolean;
}

/** `refused`: the wallet contract itself would not take the message. */
export type Preview = Run | { state: 'refused' | 'unavailable'; reason: Text };

/** What has been learnt about a request so far. A missing entry is a question not yet answered. */
export interface Evidence {
  /** Nothing more will come: what is missing now could not be checked. */
  complete: boolean;
  /** Nothing about the request may be sent to tonapi. */
  private: boolean;
  /** Every check on the device has ended, and tonapi is late. */
  awaitsTonapi?: boolean;
  /** There is no key for tonapi, so each further question costs four seconds. */
  sparesTonapi?: boolean;
  /** Unix seconds, by the services' clock. */
  now?: number;
  /** The wallet's own. */
  seqno?: number;
  /** Why the wallet would take no transfer at all. */
  obstacle?: Text;
  accounts: Record<RawAddress, AccountFacts>;
  /** Contracts that a known one has vouched for as its own: a router's pools and wallets, a pool's receipts. */
  vouched: Record<RawAddress, KnownContract>;
  reserves: Record<RawAddress, Reserves>;
  /** What Tonstakers' pool holds, and the tsTON that shares it. */
  stakingRate?: { coins: bigint; tokens: bigint };
  /** Those of the NFTs that leave which are proved to be its payouts. */
  payouts: Record<RawAddress, Payout>;
  /** As the device's run leaves them. */
  salesAfter: Record<RawAddress, SaleTerms>;
  /** By what their get-methods answer, so only a claim. */
  roles: Record<RawAddress, ContractRole>;
  ownership: Record<RawAddress, Ownership>;
  jettonWallets: Record<RawAddress, Claim<JettonWalletData>>;
  nfts: Record<RawAddress, Claim<NftData>>;
  /** By master. */
  jettonInfo: Record<RawAddress, JettonInfo>;
  nftInfo: Record<RawAddress, NftInfo>;
  /** Of collections that the request deploys or mints in. */
  collectionNames: Record<RawAddress, string>;
  /** By master, collection or item, before tonapi's listings are considered. */
  imitations: Record<RawAddress, Imitation>;
  /** By their text. */
  comments: Map<string, CommentReading>;
  labels: Record<RawAddress, AccountLabel>;
  /** Reads the whole catalogue. Loaded only for a request that the common layouts do not read in full. */
  longTail?: Decoder;
  /** For contracts that the user has described with a file. */
  readers: Record<RawAddress, { fileName: string; reader: CustomReader }>;
  device?: Preview;
  tonapi?: Preview;
  /** Those of the device's runs, with other random seeds and later times, that move assets differently. */
  reruns?: Run[];
  prices?: Prices;
  /** Says that the network's rules are newer than the device's emulator. */
  newerConfig?: Text;
  /** What the device's run left out of the network's rules, where that could change its result. */
  leftOut?: Text;
  site?: SiteFacts;
  schemaReading?: SchemaReading;
  /** Checks that broke down, in words. */
  problems: Text[];
}

export function noEvidence(): Evidence {
  return {
    complete: false,
    private: false,
    accounts: {},
    vouched: {},
    reserves: {},
    payouts: {},
    salesAfter: {},
    roles: {},
    ownership: {},
    jettonWallets: {},
    nfts: {},
    jettonInfo: {},
    nftInfo: {},
    collectionNames: {},
    imitations: {},
    comments: new Map(),
    labels: {},
    readers: {},
    problems: [],
  };
}

export function runOf(preview: Preview | undefined): Run | undefined {
  return preview?.state === 'ran' ? preview : undefined;
}

export function previewRuns({ device, tonapi }: Evidence): Run[] {
  return [device, tonapi].flatMap((preview) => runOf(preview) ?? []);
}

/** The preview that is shown: the device's own, unless only tonapi's reached the end. */
export function leadingPreview({ device, tonapi }: Evidence): Preview | undefined {
  const answered = [device, tonapi].filter((preview) => preview && preview.state !== 'unavailable');
  return answered.find((preview) => !runOf(preview)?.partial) ?? answered[0];
}

/** Both previews, and the device's reruns. */
export function allRuns(evidence: Evidence): Run[] {
  return [...previewRuns(evidence), ...(evidence.reruns ?? [])];
}
