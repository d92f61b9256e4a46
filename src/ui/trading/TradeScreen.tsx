import { type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { wallet } from '../../extension/platform';
import { msg, type Text } from '../../i18n';
import type { Account, TransferIntent } from '../../wallet';
import { useOutbox } from '../chain-data';
import { useHasQueued } from '../forms';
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
  const outbox = useOutbox(account).data;
  const newestEntry = outbox && (outbox[0]?.id ?? '');
  const queued = useHasQueued();
  const [attempted, setAttempted] = useState<string>();
  const [requestedAfter, setRequestedAfter] = useState<string>();
  const waiting = requestedAfter !== undefined && queued;
  const ready = account.key && prepare && !waiting;

  const latestSubject = useRef(subject);
  useEffect(() => {
    latestSubject.current = subject;
  }, [subject]);

  const submit = useAction(async () => {
    if (!ready) return;
    setAttempted(subject);
    const transfer = await prepare();
    // The form was edited while the chain was read, and this is no longer what is on screen.
    if (latestSubject.current !== subject) return;
    await wallet.requestTransfer(account.id, transfer);
    setRequestedAfter(newestEntry);
  });
  const signed = requestedAfter !== undefined && newestEntry !== requestedAfter;
  useEffect(() => {
    if (signed) navigate('/activity', { replace: true });
  }, [signed]);

  const footer = (
    <>
      {attempted === subject && <ErrorBanner error={submit.error} />}
      {waiting && <Banner role="status">{t(msg('ui.send.awaitingApproval'))}</Banner>}
      {account.key ? (
        <Button type="submit" form={formId} variant="primary" busy={submit.busy} disabled={!ready}>
          {t(msg('ui.send.review'))}
        </Button>
      ) : (
        <Banner icon="eye">{t(msg('ui.trading.watchOnly'))}</Banner>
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
