import { type ReactNode, useState } from 'react';
import type { ConnectedSite } from '../../extension/api';
import { wallet } from '../../extension/platform';
import { asLabel, msg } from '../../i18n';
import { formatMoment } from '../chain-data';
import { FormDialog, Loaded, NetworkBadge } from '../forms';
import {
  Button,
  ButtonRow,
  Card,
  EmptyState,
  ErrorBanner,
  Icon,
  ListRow,
  RemoteImage,
  Screen,
  useAction,
  useLocale,
  useT,
} from '../kit';
import { refresh, useTopic, useWalletState } from '../session';
import { SiteAccessBanner } from './SiteAccessBanner';

export function ConnectedSites(): ReactNode {
  const t = useT();
  const sites = useTopic('sites', wallet.sites);
  const blocked = useTopic('sites', wallet.blockedHosts, ['blocked']).data;
  return (
    <Screen title={t(msg('ui.sites.connected'))}>
      <SiteAccessBanner />
      <Card flush>
        <ListRow leading={<Icon name="qr" />} title={t(msg('ui.sites.byLink'))} href="#/sites/connect" chevron />
        <ListRow
          leading={<Icon name="block" />}
          title={t(msg('ui.sites.blocked'))}
          trailing={blocked?.length || undefined}
          href="#/sites/blocked"
          chevron
        />
      </Card>
      <Loaded query={sites}>{(list) => <SiteList sites={list} />}</Loaded>
    </Screen>
  );
}

function SiteList({ sites }: { sites: ConnectedSite[] }): ReactNode {
  const t = useT();
  if (sites.length === 0) {
    return (
      <EmptyState icon="globe" title={t(msg('ui.sites.noSites'))}>
        {t(msg('ui.sites.noSitesHint'))}
      </EmptyState>
    );
  }
  return (
    <ul className="stack">
      {sites
        .toSorted((a, b) => b.connectedAt - a.connectedAt)
        .map((site) => (
          <SiteCard key={site.id} site={site} />
        ))}
    </ul>
  );
}

function SiteCard({ site }: { site: ConnectedSite }): ReactNode {
  const t = useT();
  const locale = useLocale();
  const account = useWalletState().accounts.find(({ id }) => id === site.accountId);
  const [blocking, setBlocking] = useState(false);
  const disconnect = useAction(async () => {
    await wallet.disconnectSite(site.id);
    await refresh('sites');
  });

  async function block(): Promise<void> {
    await wallet.blockHost(site.host);
    await refresh('sites');
  }

  return (
    <li className="card stack">
      <div className="site-heading">
        <RemoteImage url={site.iconUrl} size={40} fallback={<Icon name="globe" />} />
        <div className="grow">
          <h2 className="site-host">{site.host}</h2>
          <p className="small muted truncate">
            <bdi>{asLabel(site.name)}</bdi>
          </p>
        </div>
        {account && <NetworkBadge network={account.network} />}
      </div>
      <div className="small muted">
        <p>{t(account ? msg('ui.sites.sees', { account: account.name }) : msg('ui.sites.seesHidden'))}</p>
        <p>
          {t(
            msg(site.via === 'link' ? 'ui.sites.linkedAt' : 'ui.sites.connectedAt', {
              moment: formatMoment(site.connectedAt, locale),
            }),
          )}
        </p>
      </div>
      <ErrorBanner error={disconnect.error} />
      <ButtonRow>
        <Button small busy={disconnect.busy} onClick={() => disconnect.run()}>
          {t(msg('ui.sites.disconnect'))}
        </Button>
        <Button small variant="ghost" onClick={() => setBlocking(true)}>
          {t(msg('ui.sites.block'))}
        </Button>
      </ButtonRow>
      {blocking && (
        <FormDialog
          title={msg('ui.sites.blockNamed', { host: site.host })}
          submit={msg('ui.sites.block')}
          danger
          onSubmit={block}
          onClose={() => setBlocking(false)}
        >
          <p>{t(msg('ui.sites.blockLead'))}</p>
        </FormDialog>
      )}
    </li>
  );
}
