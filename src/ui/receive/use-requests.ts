import { useEffect, useMemo } from 'react';
import { wallet } from '../../extension/platform';
import { type PaymentRequest, type Receipt, receiptsFor } from '../../history';
import type { Account } from '../../wallet';
import { useHistory, useReadingBack } from '../activity';
import { useTopic } from '../session';

export interface FollowedRequest extends PaymentRequest {
  /** Less than it asks for, so far. */
  part?: Receipt;
}

export interface Requests {
  /** Newest first. */
  requests: FollowedRequest[];
  /** Whether all that has landed since the oldest open request has been looked at. */
  isCurrent: boolean;
  history: ReturnType<typeof useHistory>;
}

/** The account's requests, held against its history. One that is paid is stored as paid. */
export function useRequests(account: Account): Requests {
  const stored = useTopic('requests', () => wallet.paymentRequests(account.id), [account.id]).data;
  const history = useHistory(account);
  const { events, isLive, query } = history;
  const oldestOpen = stored?.findLast(({ paid }) => !paid);
  const { isShort } = useReadingBack(history, oldestOpen?.createdAt, query.dataUpdatedAt);

  const requests = useMemo(() => {
    const receipts = receiptsFor(stored ?? [], isLive && !isShort ? (events ?? []) : []);
    return (stored ?? []).map((request): FollowedRequest => {
      const receipt = receipts.get(request.id);
      return receipt ? { ...request, [receipt.amount >= request.amount ? 'paid' : 'part']: receipt } : request;
    });
  }, [stored, events, isLive, isShort]);
  useEffect(() => {
    // If this fails, the next visit finds the same payment.
    for (const [at, request] of requests.entries())
      if (request.paid && !stored?.[at]?.paid) wallet.savePaymentRequest(request).catch(() => {});
  }, [requests, stored]);
  return { requests, isCurrent: isLive && !isShort && !query.isError, history };
}
