import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { Cell } from '@ton/core';
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import type { Approval } from '../../approvals';
import { chainOf, openWalletTab, wallet } from '../../extension/platform';
import { errorText, msg } from '../../i18n';
import { type DeviceScreen, deviceTransfer, proofScreen, signOnLedger } from '../../ledger';
import { fitsProof, type LedgerRequest } from '../../ledger/request';
import type { RawAddress } from '../../ton';
import { type Account, blankSigner, buildTransfer, type TransferIntent } from '../../wallet';
import { accountPath } from '../accounts/account-path';
import { Banner, Button, Card, Section } from '../kit';
import { useT } from '../session';
import './ledger.css';

/** The seqno and the deadline are not on the device's screen, so any will do. */
async function transferScreen(intent: TransferIntent, active: RawAddress[]): Promise<DeviceScreen | undefined> {
  let order: Cell | undefined;
  await buildTransfer(
    intent,
    { seqno: 0, deployed: true, active: new Set(active), validUntil: 1 },
    (hash, unsigned) => {
      order = unsigned;
      return blankSigner(hash, unsigned);
    },
  );
  return order && deviceTransfer(order, intent.account.address).screen;
}

function useExpectedScreen({ intent, intentHash }: Approval, account: Account): DeviceScreen | undefined {
  const message = intent.kind === 'transfer' ? intent.messages[0] : undefined;
  const undecided = message?.bounce === 'if-active' ? [message.to] : [];
  const states = useQuery({
    queryKey: ['ledger-states', intentHash],
    queryFn: () => chainOf(account.network, 'urgent').accountStates(undecided),
    enabled: undecided.length > 0,
  });
  const active = (states.data ?? []).filter(({ status }) => status === 'active').map(({ address }) => address);
  const transfer = useQuery({
    queryKey: ['ledger-screen', intentHash, active],
    queryFn: () => transferScreen(intent as TransferIntent, active),
    enabled: intent.kind === 'transfer',
    placeholderData: keepPreviousData,
  });
  return intent.kind === 'connect' ? proofScreen(account, intent.domain) : transfer.data;
}

/** Has the device sign the background's request, and gives the screen of that very request. */
function useDevice(id: string, request: LedgerRequest | undefined): DeviceScreen | undefined {
  const [screen, setScreen] = useState<DeviceScreen>();
  const begin = useEffectEvent((signal: AbortSignal) => {
    if (!request) return;
    signOnLedger(request, signal, setScreen)
      .then((signature) => wallet.ledgerSigned(id, request.hash, signature))
      .catch((error: unknown) =>
        signal.aborted ? undefined : wallet.ledgerFailed(id, request.hash, errorText(error)),
      );
  });
  const hash = request?.hash;
  useEffect(() => {
    if (!hash) return;
    const controller = new AbortController();
    begin(controller.signal);
    return () => controller.abort();
  }, [hash]);
  return request && screen;
}

interface LedgerProps {
  approval: Approval;
  account: Account;
}

/** What the user has to know before approving. */
export function LedgerWarning({ approval, account }: LedgerProps): ReactNode {
  const t = useT();
  const { intent } = approval;
  const screen = useExpectedScreen(approval, account);
  if (!navigator.hid) return <Banner tone="warning">{t(msg('ledger.noHid'))}</Banner>;
  if (intent.kind === 'connect' && !fitsProof(intent.domain, intent.proofPayload ?? ''))
    return <Banner tone="warning">{t(msg('ledger.proofTooLong'))}</Banner>;
  return (
    screen?.blind && (
      <Banner tone="warning" title={t(msg('ui.ledger.blindTitle'))}>
        {t(msg('ui.ledger.blind'))}
      </Banner>
    )
  );
}

/** Shows what the device should show and, once the request is approved, has it signed there. */
export function LedgerScreen({ approval, account }: LedgerProps): ReactNode {
  const t = useT();
  const { id, stage, ledger, problem } = approval;
  const expected = useExpectedScreen(approval, account);
  const screen = useDevice(id, stage === 'device' ? ledger : undefined) ?? expected;
  const notFound = problem?.id === 'ledger.notFound';
  const panel = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (stage === 'device' || notFound) panel.current?.scrollIntoView({ block: 'center' });
  }, [stage, notFound]);

  const allow = (
    <Button small icon="external" onClick={() => openWalletTab(`${accountPath(account)}?ledger`)}>
      {t(msg('ui.ledger.allowInTab'))}
    </Button>
  );
  return (
    <div className="section" ref={panel}>
      {screen && (
        <Section title={t(msg('ui.ledger.screenTitle'))}>
          <Card className="ledger-screen">
            <div lang="en" dir="ltr" data-ledger-screen>
              <strong>{screen.title}</strong>
              <dl>
                {screen.fields.map(([label, value]) => (
                  <div key={label}>
                    <dt className="muted">{label}</dt>
                    <dd>{value}</dd>
                  </div>
                ))}
              </dl>
            </div>
          </Card>
          <p className="small muted">
            {t(screen.partial ? msg('ui.ledger.comparePartial') : msg('ui.ledger.compare'))}
          </p>
        </Section>
      )}
      {notFound && <Banner action={allow}>{t(msg('ui.ledger.maybeForgotten'))}</Banner>}
    </div>
  );
}
