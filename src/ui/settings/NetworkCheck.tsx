import { type ReactNode, useState } from 'react';
import type { ServiceReader } from '../../chain';
import { type CheckStep, checkNetwork, conclusionOf, reportHeading, reportLine } from '../../diagnostics';
import { chainOf, extensionVersion, forwardTo, wallet } from '../../extension/platform';
import { msg, type Text } from '../../i18n';
import { startEmulator } from '../../preview';
import type { Service } from '../../settings';
import type { Network } from '../../ton';
import { NetworkSelect } from '../forms';
import { Badge, Banner, Button, CopyButton, ErrorBanner, Screen, type Tone, useAction, useT } from '../kit';
import { navigate, useActiveAccount } from '../session';

const TONES: Record<CheckStep['status'], Tone> = {
  passed: 'success',
  warning: 'warning',
  failed: 'danger',
  skipped: 'neutral',
};

export function NetworkCheck(): ReactNode {
  const t = useT();
  const active = useActiveAccount();
  const [network, setNetwork] = useState(active?.network ?? 'mainnet');
  return (
    <Screen title={t(msg('ui.check.title'))} onBack={() => navigate('/settings')}>
      <p className="muted">{t(msg('ui.check.lead'))}</p>
      <NetworkSelect value={network} onChange={setNetwork} />
      <Check key={network} network={network} />
    </Screen>
  );
}

function Check({ network }: { network: Network }): ReactNode {
  const t = useT();
  const [steps, setSteps] = useState<CheckStep[]>([]);
  const [report, setReport] = useState<Text[]>();
  const check = useAction(async () => {
    setSteps([]);
    setReport(undefined);
    const heading = reportHeading(extensionVersion(), network, new Date());
    const readerOf = (service: Service): ServiceReader =>
      forwardTo((method, args) => wallet.readService(network, service, method, args));
    const readers = { toncenter: readerOf('toncenter'), tonapi: readerOf('tonapi') };
    const all = await checkNetwork({ network, chain: chainOf(network, 'normal'), readers, startEmulator }, (step) =>
      setSteps((earlier) => [...earlier, step]),
    );
    setReport([heading, ...all.map(reportLine), conclusionOf(all).text]);
  });
  const conclusion = report && conclusionOf(steps);

  return (
    <>
      <div className="cluster">
        <Button small variant={report ? 'secondary' : 'primary'} busy={check.busy} onClick={() => check.run()}>
          {t(msg(report ? 'ui.check.again' : 'ui.check.start'))}
        </Button>
        {report && (
          <CopyButton withLabel label={t(msg('ui.check.copy'))} value={report.map((line) => t(line)).join('\n')} />
        )}
      </div>
      <ErrorBanner error={check.error} />
      <div role="status">
        {check.busy && <Banner>{t(msg('ui.check.running'))}</Banner>}
        {conclusion && !check.busy && <Banner tone={TONES[conclusion.status]}>{t(conclusion.text)}</Banner>}
      </div>
      {steps.length > 0 && (
        <ul className="card card-flush check-steps" aria-label={t(msg('ui.check.steps'))}>
          {steps.map(({ status, title, detail }) => (
            <li key={t(title)}>
              <div className="cluster">
                <strong className="grow">{t(title)}</strong>
                <Badge tone={TONES[status]}>{t(msg(`check.status.${status}`))}</Badge>
              </div>
              <p className="small muted">{t(detail)}</p>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
