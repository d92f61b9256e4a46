import { type ReactNode, useState } from 'react';
import { hasSiteAccess, requestSiteAccess, wallet } from '../../extension/platform';
import { LoupeError, msg } from '../../i18n';
import type { Account } from '../../wallet';
import { Address, Button, Card, CopyButton, ErrorBanner, useAction } from '../kit';
import { useT } from '../session';
import { Emblem, Points, Step } from './Step';

/** What follows a saved phrase. The questions about sites are asked only with the first one. */
export function Finish({
  accounts,
  first,
  last,
}: {
  accounts: Account[];
  first: boolean;
  last?: ReactNode;
}): ReactNode {
  const [stage, setStage] = useState<'pickers' | 'access' | 'done'>(first ? 'pickers' : 'done');
  if (stage === 'pickers')
    return <Pickers onDone={async () => setStage((await hasSiteAccess()) ? 'done' : 'access')} />;
  if (stage === 'access') return <SiteAccess onDone={() => setStage('done')} />;
  return last ?? <Done accounts={accounts} />;
}

function Pickers({ onDone }: { onDone: () => Promise<void> }): ReactNode {
  const t = useT();
  const answer = useAction(async (appearInPickers: boolean) => {
    await wallet.updateSettings({ appearInPickers });
    await onDone();
  });
  return (
    <Step
      title={msg('ui.onboarding.pickersTitle')}
      lead={msg('ui.onboarding.pickersLead')}
      emblem={<Emblem icon="globe" />}
    >
      <Points
        points={[
          ['plus', msg('ui.onboarding.pickersHow')],
          ['eyeOff', msg('ui.onboarding.pickersPrivacy')],
          ['settings', msg('ui.onboarding.pickersOtherwise')],
        ]}
      />
      <div className="section">
        <ErrorBanner error={answer.error} />
        <Button variant="primary" disabled={answer.busy} onClick={() => answer.run(true)}>
          {t(msg('ui.onboarding.pickersYes'))}
        </Button>
        <Button disabled={answer.busy} onClick={() => answer.run(false)}>
          {t(msg('ui.onboarding.notNow'))}
        </Button>
      </div>
    </Step>
  );
}

function SiteAccess({ onDone }: { onDone: () => void }): ReactNode {
  const t = useT();
  const ask = useAction(async () => {
    if (!(await requestSiteAccess())) throw new LoupeError('site-access', msg('ui.onboarding.accessRefused'));
    onDone();
  });
  return (
    <Step
      title={msg('ui.onboarding.accessTitle')}
      lead={msg('ui.onboarding.accessLead')}
      emblem={<Emblem icon="plug" />}
    >
      <div className="section">
        <ErrorBanner error={ask.error} />
        <Button variant="primary" busy={ask.busy} onClick={() => ask.run()}>
          {t(msg('ui.onboarding.allow'))}
        </Button>
        <Button onClick={onDone}>{t(msg('ui.onboarding.notNow'))}</Button>
      </div>
    </Step>
  );
}

function Done({ accounts }: { accounts: Account[] }): ReactNode {
  const t = useT();
  return (
    <Step
      title={msg(accounts.some(({ key }) => key) ? 'ui.onboarding.doneTitle' : 'ui.onboarding.doneTitleKeyless')}
      lead={msg('ui.onboarding.doneLead')}
      emblem={<Emblem icon="check" />}
    >
      {accounts.map((account) => (
        <Card className="cluster" key={account.id}>
          <div className="stack tight grow">
            <strong>{account.name}</strong>
            <Address value={account.friendlyAddress} />
          </div>
          <CopyButton value={account.friendlyAddress} label={t(msg('ui.onboarding.copyAddress'))} />
        </Card>
      ))}
      <a className="button button-primary" href="/wallet.html">
        {t(msg('ui.onboarding.openWallet'))}
      </a>
    </Step>
  );
}
