import { type ReactNode, useContext } from 'react';
import { type ActivityItem, assetKey, mainOperation, type Operation, operationName, statusOf } from '../../history';
import { msg, revealHidden, type Text, textKey } from '../../i18n';
import { transactionInExplorer } from '../../portfolio';
import { CopyableAddress, Detail, Details, Discreet, ExplorerLink, formatMoment } from '../chain-data';
import { Address, Badge, Banner, Coins, CopyButton, Dialog, useLocale, useT, Verbatim } from '../kit';
import { EncryptedComment } from './EncryptedComment';
import { MoveAmount } from './MoveAmount';
import { NamingContext, useParty } from './naming';
import { StatusBadge } from './StatusBadge';

function explanation({ status, origin, failure, validUntil }: ActivityItem, locale: string): Text | undefined {
  if (status === 'unverified' && !failure) return msg('ui.activity.outcomeUnknown');
  if (status === 'confirmed' || status === 'refunded' || status === 'cancelled') return failure;
  if (status !== 'pending' || validUntil === undefined) return failure ?? msg(`ui.activity.meaning.${status}`);
  return msg(origin === 'relayed' ? 'ui.activity.relayedUntil' : 'ui.activity.pendingUntil', {
    moment: formatMoment(validUntil, locale),
  });
}

export function TransactionDialog({
  item,
  spam,
  onClose,
}: {
  item: ActivityItem;
  spam: boolean;
  onClose: () => void;
}): ReactNode {
  const t = useT();
  const locale = useLocale();
  const { network } = useContext(NamingContext);
  const { status, operations, fee, transactionHash } = item;
  const paid = operations.some(({ moves }) => moves.some(({ direction }) => direction === 'out'));
  const hash = transactionHash ?? item.messageHash;
  const meaning = explanation(item, locale);
  const isSaidBelow =
    operations.length > 1 && operations.some(({ reason }) => reason && meaning && textKey(reason) === textKey(meaning));
  const title = operationName(operations.length > 1 ? 'other' : mainOperation(item).kind, status === 'confirmed');
  return (
    <Dialog title={t(title)} onClose={onClose}>
      <div className="cluster">
        <StatusBadge status={status} />
        <span className="small muted">{formatMoment(item.time, locale)}</span>
      </div>
      {meaning && !isSaidBelow && <p className="small">{t(meaning)}</p>}
      {spam && <Banner tone="warning">{t(msg('ui.activity.spamWarning'))}</Banner>}
      {[...operations.entries()].map(([position, operation]) => (
        <OperationDetails key={position} operation={operation} item={item} spam={spam} />
      ))}
      {hash && (
        <div className="transaction-part">
          <Details>
            {fee !== undefined && (fee > 0n || (fee < 0n && paid)) && (
              <Detail label={t(fee < 0n ? msg('ui.activity.refund') : msg('ui.activity.fee'))}>
                <Discreet>
                  <Coins value={fee < 0n ? -fee : fee} />
                </Discreet>
              </Detail>
            )}
            <Detail
              label={t(transactionHash ? msg('ui.activity.transactionHash') : msg('ui.activity.messageHash'))}
              wide
            >
              <span className="cluster">
                <span className="mono grow">{hash}</span>
                <CopyButton value={hash} label={t(msg('ui.activity.copyHash'))} />
              </span>
            </Detail>
          </Details>
        </div>
      )}
      {transactionHash && <ExplorerLink href={transactionInExplorer(transactionHash, network)} />}
    </Dialog>
  );
}

function OperationDetails({
  operation,
  item,
  spam,
}: {
  operation: Operation;
  item: ActivityItem;
  spam: boolean;
}): ReactNode {
  const t = useT();
  const { kind, moves, comment, encryptedComment, description, counterparty, reason } = operation;
  const party = useParty(counterparty);
  const status = statusOf(operation, item);
  const several = item.operations.length > 1;
  return (
    <div className="stack transaction-part">
      {several && (
        <div className="cluster">
          <h3 className="section-title grow">{t(operationName(kind, status === 'confirmed'))}</h3>
          {(item.status === 'failed' || item.status === 'refunded') && <StatusBadge status={status} />}
        </div>
      )}
      {moves.map((move) => (
        <MoveAmount
          key={`${move.direction} ${assetKey(move.asset)} ${move.amount} ${move.void}`}
          move={move}
          item={item}
        />
      ))}
      {several && reason && <p className="small">{t(reason)}</p>}
      {description && (
        <p>
          <Discreet>{description}</Discreet>
        </p>
      )}
      {(party || comment) && (
        <Details>
          {party && (
            <Detail
              label={t(
                kind === 'received'
                  ? msg('ui.activity.from')
                  : kind === 'sent' || kind === 'relayer-fee'
                    ? msg('ui.activity.to')
                    : msg('ui.activity.with'),
              )}
              wide
            >
              {party.name && (
                <p>
                  <bdi>{party.name}</bdi>
                </p>
              )}
              {counterparty?.scam && <Badge tone="danger">{t(msg('ui.chainData.scam'))}</Badge>}
              {/* Dust is sent so that its look-alike address gets copied. */}
              {spam ? <Address value={party.address} /> : <CopyableAddress value={party.address} />}
            </Detail>
          )}
          {comment && (
            <Detail label={t(msg('ui.activity.comment'))} wide>
              <p className="quoted">
                <Verbatim>{revealHidden(comment)}</Verbatim>
              </p>
            </Detail>
          )}
        </Details>
      )}
      {encryptedComment && <EncryptedComment comment={encryptedComment} />}
    </div>
  );
}
