import type { ReactNode } from 'react';
import { msg } from '../../i18n';
import type { Account } from '../../wallet';
import { Badge, Card, Icon, ListRow, useT } from '../kit';
import { useOrders } from './queries';

const ORDERS_EVERY_MS = 60_000;

export function OrdersRow({ account }: { account: Account }): ReactNode {
  const t = useT();
  const count = useOrders(account, ORDERS_EVERY_MS).data?.orders.length;
  return (
    <Card flush>
      <ListRow
        href="#/orders"
        leading={<Icon name="users" />}
        title={t(msg('ui.multisig.orders'))}
        trailing={count ? <Badge tone="info">{t(msg('ui.multisig.pending', { count }))}</Badge> : undefined}
        chevron
      />
    </Card>
  );
}
