import { type ReactNode, useState } from 'react';
import { chainOf } from '../../extension/platform';
import { msg } from '../../i18n';
import { type Concern, concernsOf, type HeldName, nameMessages, renewalOf } from '../../names';
import { type Account, canSend } from '../../wallet';
import { formatMoment, Outdated, Updating, useBalance } from '../chain-data';
import { UpkeepStatus, useUpkeep } from '../forms';
import {
  Badge,
  Banner,
  Button,
  Card,
  EmptyState,
  ErrorState,
  ListRow,
  LoadingState,
  RetryBanner,
  Screen,
  useLocale,
  useT,
} from '../kit';
import { navigate } from '../session';
import { TONES } from './NameWarning';
import { useNames, useNow, useOwnWallets } from './queries';
import './names.css';

const FIRST_ROWS = 100;

export function NamesScreen({ account }: { account: Account }): ReactNode {
  const t = useT();
  return (
    <Screen title={t(msg('ui.names.title'))} onBack={() => navigate('/')}>
      {account.network === 'mainnet' ? (
        <Names account={account} />
      ) : (
        <EmptyState icon="globe" title={t(msg('ui.names.mainnetOnly'))} />
      )}
    </Screen>
  );
}

function Names({ account }: { account: Account }): ReactNode {
  const t = useT();
  const query = useNames(account, useBalance(account).data, 0);
  const clock = useNow(account);
  const { data } = query;
  // A list that was empty an hour ago is not said to be empty now.
  const isKnown = data && (data.names.length > 0 || (query.isFetchedAfterMount && !query.isError));
  if (!isKnown || clock.data === undefined) {
    const failed = [query, clock].filter(({ isError }) => isError);
    if (failed.length === 0) return <LoadingState />;
    return <ErrorState error={failed[0]?.error} onRetry={() => failed.map((each) => each.refetch())} />;
  }
  return (
    <>
      <Outdated queries={[query]} />
      {!data.complete && (
        <RetryBanner role="alert" busy={query.isFetching} onRetry={query.refetch}>
          {t(msg('ui.names.incomplete'))}
        </RetryBanner>
      )}
      {data.names.length > 0 ? (
        <NameList account={account} names={data.names} now={clock.data} />
      ) : (
        data.complete && <EmptyState icon="globe" title={t(msg('ui.names.empty'))} />
      )}
      <Updating queries={[query]} />
    </>
  );
}

function NameList({ account, names, now }: { account: Account; names: HeldName[]; now: number }): ReactNode {
  const t = useT();
  const own = useOwnWallets(account);
  const upkeep = useUpkeep(account);
  const [showsAll, setShowsAll] = useState(false);
  const renewable = names.filter(({ onSale, address }) => !onSale && !upkeep.isPending(address));
  const addresses = renewable.map(({ address }) => address);
  const shortfall = renewable.length > 0 && upkeep.shortfall(renewable.map((name) => renewalOf(name, account)));
  const renew = (): Promise<boolean> =>
    upkeep.ask(() => nameMessages(chainOf(account.network, 'normal'), account, 'renew', addresses));
  return (
    <>
      {canSend(account) && (
        <>
          <p className="small muted">{t(msg('ui.names.aboutRenewal'))}</p>
          {names.some(({ onSale }) => onSale) && <Banner icon="tag">{t(msg('ui.names.onSale'))}</Banner>}
          {shortfall && <Banner tone="warning">{t(shortfall)}</Banner>}
          <Button
            variant="primary"
            icon="refresh"
            busy={upkeep.busy}
            disabled={renewable.length === 0 || !!shortfall}
            onClick={renew}
          >
            {t(msg('ui.names.renewAll'))}
          </Button>
          <UpkeepStatus upkeep={upkeep} />
        </>
      )}
      <Card flush>
        {(showsAll ? names : names.slice(0, FIRST_ROWS)).map((name) => (
          <NameRow
            key={name.address}
            name={name}
            concerns={concernsOf(name, now, own)}
            pending={upkeep.isPending(name.address)}
          />
        ))}
      </Card>
      {!showsAll && names.length > FIRST_ROWS && (
        <Button variant="ghost" small onClick={() => setShowsAll(true)}>
          {t(msg('ui.chainData.more'))}
        </Button>
      )}
    </>
  );
}

function NameRow({ name, concerns, pending }: { name: HeldName; concerns: Concern[]; pending: boolean }): ReactNode {
  const t = useT();
  const time = formatMoment(name.lapsesAt, useLocale());
  const badges = (pending || name.onSale || concerns.length > 0) && (
    <span className="cluster name-badges">
      {concerns.map((concern) => (
        <Badge key={concern} tone={TONES[concern]}>
          {t(msg(`ui.names.badge.${concern}`))}
        </Badge>
      ))}
      {name.onSale && <Badge icon="tag">{t(msg('ui.nfts.forSale'))}</Badge>}
      {pending && <Badge icon="clock">{t(msg('status.pending'))}</Badge>}
    </span>
  );
  return (
    <ListRow
      href={`#/nfts/item/${name.address}?from=/names`}
      title={<bdi>{name.name}</bdi>}
      subtitle={t(msg('ui.names.until', { time }))}
      note={badges}
      chevron
    />
  );
}
