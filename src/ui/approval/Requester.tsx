import { lazy, type ReactNode, Suspense, useState } from 'react';
import { msg } from '../../i18n';
import type { RequesterView } from '../../review';
import { Button, classes, Icon, RemoteImage } from '../kit';
import { useT } from '../session';

const BlockSiteDialog = lazy(async () => ({ default: (await import('./BlockSiteDialog')).BlockSiteDialog }));

const LONG_HOST = 22;

export function Requester({ requester, approvalId }: { requester: RequesterView; approvalId: string }): ReactNode {
  const t = useT();
  const { host, embeddedIn, name, iconUrl, progress = msg('ui.approval.madeInLoupe') } = requester;
  return (
    <div className="requester">
      <RemoteImage url={iconUrl} size={44} fallback={<Icon name={host ? 'globe' : 'wallet'} size={22} />} />
      <div className="grow">
        <h1 className={classes('requester-host', (host?.length ?? 0) > LONG_HOST && 'requester-host-long')}>
          {host ?? t(msg('ui.approval.ownTransfer'))}
        </h1>
        {embeddedIn && (
          <p>
            {t(msg('ui.approval.embeddedIn'))} <strong>{embeddedIn}</strong>
          </p>
        )}
        <div className="cluster">
          <p className="grow small muted truncate">{host ? <bdi>{name}</bdi> : t(progress)}</p>
          {host && <BlockSite approvalId={approvalId} host={host} />}
        </div>
      </div>
    </div>
  );
}

function BlockSite({ approvalId, host }: { approvalId: string; host: string }): ReactNode {
  const t = useT();
  const [asking, setAsking] = useState(false);
  return (
    <>
      <Button className="block-site" small variant="ghost" onClick={() => setAsking(true)}>
        {t(msg('ui.approval.blockSite'))}
      </Button>
      {asking && (
        <Suspense>
          <BlockSiteDialog approvalId={approvalId} host={host} onClose={() => setAsking(false)} />
        </Suspense>
      )}
    </>
  );
}
