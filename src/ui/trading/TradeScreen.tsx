import { type ReactNode, useId, useState } from 'react';
import { msg, type Text } from '../../i18n';
import type { Account, TransferIntent } from '../../wallet';
import { RequestStatus, useFormRequest } from '../forms';
import { Banner, Button, EmptyState, ErrorBanner, Form, Screen, useAction, useT } from '../kit';
import { navigate } from '../session';
import { LocalChainContext, useOpenChain } from './use-local-chain';
import './trading.css';

export type TradeTransfer = Pick<TransferIntent, 'messages' | 'validUntil'>;

const goHome = (): void => navigate('/');

export function WithLocalChain({ account, children }: { account: Account; children: ReactNode }): ReactNode {
  return <LocalChainContext value={useOpenChain(account.network)}>{children}</LocalChainContext>;
}

export function NotOnTestnet({ title, reason }: { title: Text; reason: Text }): ReactNode {
  const t = useT();
  return (
    <Screen title={t(title)} onBack={goHome}>
      <EmptyState icon="info" title={t(msg('ui.trading.notOnTestnet'))}>
        {t(reason)}
      </EmptyState>
    </Screen>
  );
}

interface TradeScreenProps {
  account: Account;
  title: Text;
  /** Absent while there is nothing that could be signed. What it throws is shown above the button. */
  prepare?: () => Promise<TradeTransfer>;
  /** Changes whenever the user asks for something else. */
  subject: string;
  children: ReactNode;
}

/** A form whose transfer goes to the same review as a site's. Once that is approved, Activity opens. */
export function TradeScreen({ account, title, prepare, subject, children }: TradeScreenProps): ReactNode {
  const t = useT();
  const formId = useId();
  const request = useFormRequest(account, { screen: title.id, subject });
  const [attempted, setAttempted] = useState<string>();
  const ready = account.key && prepare && !request.waiting;

  const submit = useAction(async () => {
    if (!ready) return;
    setAttempted(subject);
    await request.submit(prepare);
  });

  const footer = (
    <>
      {attempted === subject && <ErrorBanner error={submit.error} />}
      <RequestStatus request={request} />
      {account.key ? (
        <Button type="submit" form={formId} variant="primary" busy={submit.busy} disabled={!ready}>
          {t(msg('ui.send.review'))}
        </Button>
      ) : (
        <Banner icon="eye">{t(account.multisig ? msg('ui.multisig.noTrading') : msg('ui.trading.watchOnly'))}</Banner>
      )}
    </>
  );
  return (
    <Screen title={t(title)} onBack={goHome} footer={footer}>
      <Form id={formId} className="trade" onSubmit={submit.run}>
        {children}
      </Form>
    </Screen>
  );
}
