import { memo, type ReactNode } from 'react';
import {
  type ActivityItem,
  assetKey,
  isUnmoved,
  type Move,
  mainOperation,
  type Operation,
  operationName,
  ROW_DECIMALS,
  totalsOf,
} from '../../history';
import { asLabel, msg } from '../../i18n';
import { Discreet } from '../chain-data';
import { classes, Icon, type IconName, ListRow, shortAddress, useLocale, useT } from '../kit';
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
  'swap-partial': 'refresh',
  'stake-refund': 'refresh',
  'liquidity-deposit': 'swap',
  'liquidity-withdraw': 'swap',
  listing: 'tag',
  subscription: 'clock',
  'unstake-refund': 'refresh',
  'unstake-request': 'clock',
  purchase: 'tag',
  sale: 'tag',
  bid: 'tag',
  order: 'users',
  'remove-spender': 'plug',
};

/** The dialog has the rest. */
const MAX_TOTALS = 4;

interface ActivityRowProps {
  item: ActivityItem;
  spam: boolean;
  onOpen: (id: string) => void;
}

/** Each asset's total. Several NFTs that go one way are a count. */
function Totals({ item }: { item: ActivityItem }): ReactNode {
  const t = useT();
  const totals = totalsOf(item.operations);
  const nftsLike = ({ direction }: Move): Move[] =>
    totals.filter((move) => move.asset.kind === 'nft' && move.direction === direction);
  const lines = totals.filter((move) => move.asset.kind !== 'nft' || nftsLike(move)[0] === move);
  return (
    <>
      {lines.slice(0, MAX_TOTALS).map((move) => {
        const key = `${move.direction} ${assetKey(move.asset)}`;
        const count = move.asset.kind === 'nft' ? nftsLike(move).length : 1;
        if (count === 1) return <MoveAmount key={key} move={move} item={item} maxDecimals={ROW_DECIMALS} />;
        return (
          <span key={key} dir="ltr" className={classes('move-figure', isUnmoved(move, item) && 'move-void')}>
            {move.direction === 'in' ? '+' : '−'}
            {t(msg('ui.activity.nftCount', { count }))}
          </span>
        );
      })}
      {lines.length > MAX_TOTALS && (
        <span className="small muted">{t(msg('ui.activity.andMore', { count: lines.length - MAX_TOTALS }))}</span>
      )}
    </>
  );
}

export const ActivityRow = memo(function ActivityRow({ item, spam, onOpen }: ActivityRowProps): ReactNode {
  const t = useT();
  const locale = useLocale();
  const operation = mainOperation(item);
  const { kind, encryptedComment, description } = operation;
  const party = useParty(operation.counterparty);
  const time = new Date(item.time * 1000).toLocaleTimeString(locale, { timeStyle: 'short' });
  const parts = item.operations.filter((other) => other.kind !== 'relayer-fee');
  const isBatch =
    parts.length > 1 && parts.every((part) => part.kind === kind) && (kind === 'sent' || kind === 'received');
  const isOneParty = parts.every(({ counterparty }) => counterparty?.address === operation.counterparty?.address);
  // One payment's memo is not a batch's.
  const comment = !isBatch || parts.every((part) => part.comment === operation.comment) ? operation.comment : undefined;
  const reason = item.status === 'refunded' ? item.failure : undefined;
  return (
    <div className="activity-row" data-status={item.status}>
      <ListRow
        onClick={() => onOpen(item.id)}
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
            {(isOneParty || !isBatch) && (
              <span className="truncate">
                {party ? (
                  <bdi>{party.name ?? shortAddress(party.address)}</bdi>
                ) : (
                  description && <Discreet>{description}</Discreet>
                )}
              </span>
            )}
            {parts.length > 1 && (
              <span>
                {t(
                  isBatch
                    ? msg('ui.activity.transferCount', { count: parts.length })
                    : msg('ui.activity.andMore', { count: parts.length - 1 }),
                )}
              </span>
            )}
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
            <Totals item={item} />
            {item.status === 'confirmed' ? (
              <span className="small muted">{time}</span>
            ) : (
              <StatusBadge status={item.status} />
            )}
          </span>
        }
      />
      {reason && <p className="small muted activity-reason">{t(reason)}</p>}
      {encryptedComment && !spam && <EncryptedComment comment={encryptedComment} />}
    </div>
  );
});
