import { type UseQueryResult, useQuery, useQueryClient } from '@tanstack/react-query';
import { useEffect, useMemo, useRef } from 'react';
import { wallet } from '../../extension/platform';
import type { Account } from '../../wallet';
import { type Balance, useBalance, useOutbox } from './queries';

// With the two requests that then read the payment, and one that may be in their way, under 5 s without a key.
const PULSE_EVERY_MS = 1_500;
const PULSE_AFTER_FAILURE_MS = 10_000;
// The account changes with a trace's first transaction, and the indexer only some time after its last.
const INDEXER_LAG_MS = 12_000;

/** The id of the account's newest event. It is asked for only while the page is in sight, and a caller `polls`. */
export function usePulse({ id, network, address }: Account, polls = false): UseQueryResult<string> {
  return useQuery({
    queryKey: [id, 'pulse'],
    queryFn: () => wallet.indexer(network, 'pulse', [address]) as Promise<string>,
    refetchInterval: ({ state }) => (state.error ? PULSE_AFTER_FAILURE_MS : PULSE_EVERY_MS),
    refetchOnWindowFocus: true,
    enabled: polls,
  });
}

function useOnChange(value: string | bigint | undefined, react: () => (() => void) | undefined): void {
  const last = useRef(value);
  useEffect(() => {
    const changed = last.current !== undefined && last.current !== value;
    last.current = value;
    return changed ? react() : undefined;
  }, [value, react]);
}

/**
 * Polls the balance and, if `isLive`, the pulse, which also shows a token that came with no notice. Both are cheap. The
 * indexer's lists are asked for only when the account has changed.
 */
export function useFollowAccount(account: Account, isLive: boolean): void {
  const client = useQueryClient();
  const { id } = account;
  const refreshers = useMemo(() => {
    const stale = (name: string): Promise<void> => client.invalidateQueries({ queryKey: [id, name] });
    const lastLt = (): unknown => client.getQueryData<Balance>([id, 'balance'])?.lastTransactionLt;
    return {
      balance: (): undefined => void stale('balance'),
      indexed(): () => void {
        void stale('indexed');
        // An open history follows the balance by itself.
        void client.invalidateQueries({ queryKey: [id, 'history'], type: 'inactive' });
        const timer = setTimeout(stale, INDEXER_LAG_MS, 'indexed');
        return () => clearTimeout(timer);
      },
      everything(): undefined {
        const before = lastLt();
        // One after another, so that without a key the payment's row does not wait for the rest.
        void stale('history')
          .then(() => stale('balance'))
          .then(() => (lastLt() === before ? stale('indexed') : undefined));
      },
    };
  }, [client, id]);
  const settled = useOutbox(account).data?.filter(({ status }) => status !== 'pending');
  useOnChange(settled && (settled[0]?.id ?? ''), refreshers.balance);
  useOnChange(useBalance(account).data?.lastTransactionLt, refreshers.indexed);
  useOnChange(usePulse(account, isLive).data, refreshers.everything);
}
