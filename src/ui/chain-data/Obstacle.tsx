import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { wallet } from '../../extension/platform';
import type { Account } from '../../wallet';
import { Banner, useT } from '../kit';
import { useBalance } from './queries';

/** Says why the account's wallet would take no transfer now. */
export function Obstacle({ account }: { account: Account }): ReactNode {
  const t = useT();
  const lt = useBalance(account).data?.lastTransactionLt;
  const { data } = useQuery({
    queryKey: ['obstacle', account.id, account.key?.publicKey, String(lt)],
    queryFn: () => wallet.obstacle(account.id),
    enabled: account.key !== undefined && lt !== undefined,
    placeholderData: keepPreviousData,
  });
  return data && <Banner tone="warning">{t(data)}</Banner>;
}
