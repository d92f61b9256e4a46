import type { Batches, PaymentList } from '../../batch';
import type { Network, RawAddress } from '../../ton';

/** A batch is paid through `requestTransfer`. */
export interface BatchApi {
  batches(accountId: string): Promise<Batches>;
  /** How far the open one has come, if it has begun and is not all paid. */
  unfinishedBatch(accountId: string): Promise<{ paid: number; total: number } | null>;
  /** The screen no longer opens on it, and its review is taken back. Refused while a part of it is being signed. */
  closeBatch(id: string): Promise<void>;
  /** Replaces the one with that name, but not what it last paid. `batchId`: a paying of it that has already begun. */
  savePaymentList(accountId: string, name: string, list: PaymentList, batchId?: string): Promise<void>;
  removePaymentList(accountId: string, name: string): Promise<void>;
  pastRecipients(network: Network): Promise<RawAddress[]>;
}
