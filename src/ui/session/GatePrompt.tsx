import { type ReactNode, useRef, useState } from 'react';
import type { WalletState } from '../../extension/api';
import { openOnboarding, wallet } from '../../extension/platform';
import { msg, type Text } from '../../i18n';
import { Button, ErrorBanner, Form, Logo, PasswordField, useAction, useT } from '../kit';
import { PasskeyUnlock } from './PasskeyUnlock';
import { PhraseRescue } from './PhraseRescue';
import { refresh } from './queries';
import { ResetDialog } from './ResetDialog';
import { usePasskey } from './use-passkey';

/** What a wallet that is not open asks of the user. */
export function GatePrompt({ state, reason }: { state: WalletState; reason?: Text }): ReactNode {
  if (state.status === 'unreadable') return <Unreadable reason={state.reason} />;
  if (state.status !== 'empty') return <Unlock reason={reason ?? msg('ui.session.enterPassword')} />;
  if (state.accounts.length === 0) return <SetUp title={msg('ui.session.welcome')} lead={msg('ui.session.noWallet')} />;
  return (
    <SetUp title={msg('ui.session.vaultMissing')} lead={msg('ui.session.vaultMissingLead')}>
      <ResetButton label={msg('ui.session.reset')} />
    </SetUp>
  );
}

function Prompt({ title, lead, children }: { title: Text; lead: Text; children: ReactNode }): ReactNode {
  const t = useT();
  return (
    <div className="gate">
      <div className="gate-heading stack">
        <Logo size={56} />
        <h1>{t(title)}</h1>
        <p className="muted">{t(lead)}</p>
      </div>
      {children}
    </div>
  );
}

function ResetButton({ label }: { label: Text }): ReactNode {
  const t = useT();
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button variant="ghost" onClick={() => setOpen(true)}>
        {t(label)}
      </Button>
      {open && <ResetDialog onClose={() => setOpen(false)} />}
    </>
  );
}

function Unreadable({ reason }: { reason: Text }): ReactNode {
  const t = useT();
  const retry = useAction(() => refresh('state'));
  return (
    <Prompt title={msg('ui.session.unreadable')} lead={msg('ui.session.untouched')}>
      <ErrorBanner error={reason} />
      <Button busy={retry.busy} onClick={() => retry.run()}>
        {t(msg('ui.kit.retry'))}
      </Button>
      <PhraseRescue />
      <ResetButton label={msg('ui.session.reset')} />
    </Prompt>
  );
}

function SetUp({ title, lead, children }: { title: Text; lead: Text; children?: ReactNode }): ReactNode {
  const t = useT();
  const open = useAction(openOnboarding);
  return (
    <Prompt title={title} lead={lead}>
      <Button variant="primary" onClick={() => open.run()}>
        {t(msg('ui.session.setUp'))}
      </Button>
      <ErrorBanner error={open.error} />
      {children}
    </Prompt>
  );
}

function Unlock({ reason }: { reason: Text }): ReactNode {
  const t = useT();
  const field = useRef<HTMLInputElement>(null);
  const [password, setPassword] = useState('');
  const { data: passkey } = usePasskey();
  const unlock = useAction(async () => {
    await wallet.unlock(password);
    await refresh('state');
  });

  async function submit(): Promise<void> {
    if (await unlock.run()) return;
    field.current?.focus();
    field.current?.select();
  }

  return (
    <Prompt title={msg('ui.session.locked')} lead={reason}>
      <Form onSubmit={submit}>
        <PasswordField
          ref={field}
          label={t(msg('ui.session.password'))}
          value={password}
          onChange={setPassword}
          error={unlock.error}
          autoComplete="current-password"
          autoFocus
        />
        <Button type="submit" variant="primary" disabled={password === ''} busy={unlock.busy}>
          {t(msg('ui.session.unlock'))}
        </Button>
      </Form>
      {passkey && <PasskeyUnlock credential={passkey} />}
      <ResetButton label={msg('ui.session.forgot')} />
    </Prompt>
  );
}
