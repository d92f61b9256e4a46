import type { ReactNode } from 'react';
import { wallet } from '../../extension/platform';
import { asLabel, msg } from '../../i18n';
import type { Member, Order } from '../../multisig';
import type { Account } from '../../wallet';
import { formatMoment, useOutbox } from '../chain-data';
import { Badge, Button, Card, ErrorBanner, Section, useAction, useLocale, useT } from '../kit';
import { OrderContents } from './OrderContents';
import { Party } from './Party';

/** A date that no calendar holds stands for "never". */
const LAST_DATE = 2 ** 40;
/** Of the 78 digits that it may have. */
const LONGEST_NUMBER = 20;

export function OrderCard(props: { account: Account; order: Order; members: Member[] }): ReactNode {
  const { account, order, members } = props;
  const { address, approvals, threshold, signers, approvedBy, expiresAt } = order;
  const t = useT();
  const locale = useLocale();
  const onTheirWay = (useOutbox(account).data ?? [])
    .filter(({ status, intent }) => status === 'pending' && intent.messages.some(({ to }) => to === address))
    .map(({ intent }) => intent.account.id);
  const request = useAction((signerId: string) =>
    wallet.requestTransfer(account.id, { messages: [], approveOrder: address, signerId }),
  );
  const mayApprove = members.filter(
    (member) => member.role === 'signer' && !approvedBy.includes(member.account.address),
  );
  return (
    <Section title={t(msg('ui.multisig.order', { number: asLabel(String(order.seqno), LONGEST_NUMBER) }))}>
      <Card className="stack order">
        <OrderContents account={account} order={order} />
        <p className="small muted">
          {t(msg('ui.multisig.expires', { time: formatMoment(Math.min(expiresAt, LAST_DATE), locale) }))}
        </p>
        <h3 className="section-title">{t(msg('ui.multisig.signed', { count: approvals, needed: threshold }))}</h3>
        {signers.map((signer, index) => (
          <Party key={index} address={signer} network={account.network}>
            {approvedBy.includes(signer) ? (
              <Badge tone="success" icon="check">
                {t(msg('ui.multisig.hasSigned'))}
              </Badge>
            ) : (
              <Badge>{t(msg('ui.multisig.hasNotSigned'))}</Badge>
            )}
          </Party>
        ))}
        <ErrorBanner error={request.error} />
        {mayApprove.map(({ account: { id, name } }) => (
          <Button
            key={id}
            variant="primary"
            busy={request.busy || onTheirWay.includes(id)}
            onClick={() => request.run(id)}
          >
            {t(msg('ui.multisig.reviewAs', { name }))}
          </Button>
        ))}
      </Card>
    </Section>
  );
}
