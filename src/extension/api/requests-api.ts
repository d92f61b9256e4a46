import type { PaymentRequest } from '../../history';

export interface RequestsApi {
  /** Newest first. */
  paymentRequests(accountId: string): Promise<PaymentRequest[]>;
  /** Replaces the one with its id, unless that has been paid. */
  savePaymentRequest(request: PaymentRequest): Promise<void>;
  removePaymentRequest(id: string): Promise<void>;
}
