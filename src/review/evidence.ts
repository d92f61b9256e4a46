import type { AccountLabel, AccountStatus, ExtraCurrencies, Trace } from '../chain';
import type { Text } from '../i18n';
import type { ContractRole, CustomReader, SaleTerms, SchemaReading } from '../payloads';
import type { Effects } from '../preview';
import type { Claim, JettonInfo, JettonWalletData, NftData, NftInfo } from '../tokens';
import type { RawAddress } from '../ton';

export interface AccountFacts {
  status: AccountStatus;
  balance: bigint;
  extraCurrencies: ExtraCurrencies;
  codeHash?: string;
  /** Only when the code is a known fixed-price sale. */
  sale?: SaleTerms;
}

/** A called contract's owner or admin, before and after the device's run. */
export interface Control {
  before?: RawAddress;
  after?: RawAddress;
  codeReplaced: boolean;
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
  /** Unix seconds, by the services' clock. */
  now?: number;
  accounts: Record<RawAddress, AccountFacts>;
  /** By what their get-methods answer, so only a claim. */
  roles: Record<RawAddress, ContractRole>;
  control: Record<RawAddress, Control>;
  jettonWallets: Record<RawAddress, Claim<JettonWalletData>>;
  nfts: Record<RawAddress, Claim<NftData>>;
  /** By master. */
  jettonInfo: Record<RawAddress, JettonInfo>;
  nftInfo: Record<RawAddress, NftInfo>;
  labels: Record<RawAddress, AccountLabel>;
  /** For contracts that the user has described with a file. */
  readers: Record<RawAddress, { fileName: string; reader: CustomReader }>;
  device?: Preview;
  tonapi?: Preview;
  /** On-device runs with other random seeds and later times move assets differently. */
  varies?: boolean;
  /** Says that the network's rules are newer than the device's emulator. */
  newerConfig?: Text;
  schemaReading?: SchemaReading;
  /** Checks that broke down, in words. */
  problems: Text[];
}

export function noEvidence(): Evidence {
  return {
    complete: false,
    private: false,
    accounts: {},
    roles: {},
    control: {},
    jettonWallets: {},
    nfts: {},
    jettonInfo: {},
    nftInfo: {},
    labels: {},
    readers: {},
    problems: [],
  };
}

export function runOf(preview: Preview | undefined): Run | undefined {
  return preview?.state === 'ran' ? preview : undefined;
}

/** The preview that is shown: the device's own, unless only tonapi's reached the end. */
export function leadingPreview({ device, tonapi }: Evidence): Preview | undefined {
  const answered = [device, tonapi].filter((preview) => preview && preview.state !== 'unavailable');
  return answered.find((preview) => !runOf(preview)?.partial) ?? answered[0];
}
