import { type ReactNode, useState } from 'react';
import { wallet } from '../../extension/platform';
import { msg } from '../../i18n';
import { parseHost } from '../../settings';
import { Loaded } from '../forms';
import { Button, Card, EmptyState, ErrorBanner, Form, Screen, TextField, useAction, useT } from '../kit';
import { navigate, refresh, useTopic } from '../session';

export function BlockedSites(): ReactNode {
  const t = useT();
  const hosts = useTopic('sites', wallet.blockedHosts, ['blocked']);
  return (
    <Screen title={t(msg('ui.sites.blocked'))} onBack={() => navigate('/sites')}>
      <BlockForm />
      <Loaded query={hosts}>
        {(list) =>
          list.length === 0 ? (
            <EmptyState icon="block" tone="neutral" title={t(msg('ui.sites.noneBlocked'))} />
          ) : (
            <Card flush>
              {list.toSorted().map((host) => (
                <BlockedRow key={host} host={host} />
              ))}
            </Card>
          )
        }
      </Loaded>
    </Screen>
  );
}

function BlockForm(): ReactNode {
  const t = useT();
  const [typed, setTyped] = useState('');
  const block = useAction(async () => {
    await wallet.blockHost(parseHost(typed), { unlessShared: true });
    await refresh('sites');
    setTyped('');
  });
  return (
    <Form onSubmit={block.run}>
      <TextField
        label={t(msg('ui.sites.siteToBlock'))}
        placeholder="example.com"
        hint={t(msg('ui.sites.blockLead'))}
        value={typed}
        error={block.error}
        onChange={(value) => {
          setTyped(value);
          block.clearError();
        }}
        trailing={
          <Button type="submit" small variant="ghost" disabled={typed.trim() === ''} busy={block.busy}>
            {t(msg('ui.sites.block'))}
          </Button>
        }
      />
    </Form>
  );
}

function BlockedRow({ host }: { host: string }): ReactNode {
  const t = useT();
  const unblock = useAction(async () => {
    await wallet.unblockHost(host);
    await refresh('sites');
  });
  return (
    <div className="blocked-row section">
      <div className="cluster">
        <span className="site-host grow">{host}</span>
        <Button
          small
          aria-label={`${t(msg('ui.sites.unblock'))} ${host}`}
          busy={unblock.busy}
          onClick={() => unblock.run()}
        >
          {t(msg('ui.sites.unblock'))}
        </Button>
      </div>
      <ErrorBanner error={unblock.error} />
    </div>
  );
}
