import type { ReactNode } from 'react';
import { type ActivityItem, mainOperation, type Operation, operationName, statusOf } from '../../history';
import { asLabel, msg } from '../../i18n';
import { Icon, type IconName, ListRow, shortAddress, useLocale, useT } from '../kit';
import { EncryptedComment } from './EncryptedComment';
import { MoveAmount } from './MoveAmount';
import { useParty } from './naming';
import { StatusBadge } from './StatusBadge';

const ICONS: Partial<Record<Operation['kind'], IconName>> = {
  sent: 'send',
  received: 'receive',
  mint: 'receive',
  unstake: 'receive',
  stake: 'send',
  burn: 'burn',
  swap: 'swap',
  refund: 'refresh',
  'swap-refund': 'refresh',
  'unstake-refund': 'refresh',
  'unstake-request': 'clock',
  purchase: 'tag',
  sale: 'tag',
  bid: 'tag',
  'remove-spender': 'plug',
};

const ROW_DECIMALS = 4;

export function ActivityRow({
  item,
  spam,
  onOpen,
}: {
  item: ActivityItem;
  spam: boolean;
  onOpen: () => void;
}): ReactNode {
  const t = useT();
  const locale = useLocale();
  const operation = mainOperation(item);
  const { kind, moves, comment, encryptedComment, description } = operation;
  const party = useParty(operation.counterparty);
  const time = new Date(item.time * 1000).toLocaleTimeString(locale, { timeStyle: 'short' });
  const others = item.operations.filter((other) => other !== operation && other.kind !== 'relayer-fee').length;
  return (
    <div className="activity-row" data-status={item.status}>
      <ListRow
        onClick={onOpen}
        leading={
          <span
            className={`medallion tone-${item.status === 'failed' ? 'danger' : kind === 'received' && !spam ? 'success' : 'neutral'}`}
          >
            {item.status === 'pending' ? <span className="spinner" /> : <Icon name={ICONS[kind] ?? 'code'} size={18} />}
          </span>
        }
        title={t(operationName(kind, item.status === 'confirmed'))}
        subtitle={
          <>
            <span className="truncate">
              {party ? <bdi>{party.name ?? shortAddress(party.address)}</bdi> : description}
            </span>
            {others > 0 && <span>{t(msg('ui.activity.andMore', { count: others }))}</span>}
          </>
        }
        note={
          comment &&
          !spam && (
            <span className="truncate">
              “<bdi>{asLabel(comment)}</bdi>”
            </span>
          )
        }
        trailing={
          <span className="move">
            {moves.map((move) => (
              <MoveAmount
                key={move.direction}
                move={move}
                status={statusOf(operation, item)}
                maxDecimals={ROW_DECIMALS}
              />
            ))}
            {item.status === 'confirmed' ? (
              <span className="small muted">{time}</span>
            ) : (
              <StatusBadge status={item.status} />
            )}
          </span>
        }
      />
      {encryptedComment && !spam && <EncryptedComment comment={encryptedComment} />}
    </div>
  );
}
