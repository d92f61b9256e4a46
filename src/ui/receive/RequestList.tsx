import type { ReactNode } from 'react';
import { wallet } from '../../extension/platform';
import { asLabel, msg } from '../../i18n';
import { decimalOf, toDisplayUnits } from '../../ton';
import { Discreet, formatMoment, UnitAmount } from '../chain-data';
import { Badge, Card, ErrorBanner, IconButton, ListRow, Section, useAction, useLocale, useT } from '../kit';
import type { FollowedRequest } from './use-requests';

/** `isCurrent`: the history has been read up to now. Until then, that nothing has come is not known. */
export function RequestState({ request, isCurrent }: { request: FollowedRequest; isCurrent: boolean }): ReactNode {
  const t = useT();
  const { paid, part, unit } = request;
  const receipt = paid ?? part;
  const came = receipt &&
    receipt.amount !== request.amount && {
      amount: decimalOf(toDisplayUnits(receipt.amount, unit.scale), unit.decimals),
      symbol: unit.symbol,
    };
  return (
    <span className="request-state">
      {paid ? (
        <Badge tone="success" icon="check">
          {t(msg('ui.receive.paid'))}
        </Badge>
      ) : (
        <Badge tone={part ? 'warning' : 'neutral'} icon="clock">
          {t(isCurrent ? msg('ui.receive.waiting') : msg('ui.receive.unchecked'))}
        </Badge>
      )}
      {came && <span className="small muted">{t(msg('ui.receive.cameIn', came))}</span>}
    </span>
  );
}

interface RequestListProps {
  requests: FollowedRequest[];
  isCurrent: boolean;
  onShow: (id: string) => void;
}

export function RequestList({ requests, isCurrent, onShow }: RequestListProps): ReactNode {
  const t = useT();
  const locale = useLocale();
  const remove = useAction((id: string) => wallet.removePaymentRequest(id));
  if (requests.length === 0) return null;
  return (
    <Section title={t(msg('ui.receive.requests'))}>
      <ErrorBanner error={remove.error} />
      <Card flush>
        {requests.map((request) => (
          <ListRow
            key={request.id}
            onClick={() => onShow(request.id)}
            title={
              <Discreet>
                <UnitAmount amount={request.amount} unit={request.unit} />
              </Discreet>
            }
            subtitle={formatMoment(request.paid?.time ?? request.createdAt, locale)}
            note={
              request.memo && (
                <span className="truncate">
                  “<bdi>{asLabel(request.memo)}</bdi>”
                </span>
              )
            }
            trailing={<RequestState request={request} isCurrent={isCurrent} />}
            action={
              <IconButton icon="trash" label={t(msg('ui.forms.remove'))} onClick={() => remove.run(request.id)} />
            }
          />
        ))}
      </Card>
    </Section>
  );
}
