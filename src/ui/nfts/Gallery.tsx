import { type ReactNode, useMemo } from 'react';
import { msg } from '../../i18n';
import { groupNfts, type Nft, type NftGroup } from '../../portfolio';
import type { Account } from '../../wallet';
import { Updating } from '../chain-data';
import { EmptyState, Icon, Screen, useLocale, useT } from '../kit';
import { Link, navigate } from '../session';
import type { GridSection } from './NftGrid';
import { type Browsing, NftList } from './NftList';
import { useGallery } from './use-gallery';

const ROWS_PER_GROUP = 2;

interface ListScreenProps {
  account: Account;
  browsing: Browsing;
}

function byCollection(items: Nft[], isOverview: boolean): GridSection[] {
  const groups = groupNfts(items);
  return groups.map((group) => ({
    key: group.collection?.address ?? 'other',
    heading: <GroupHeading group={group} />,
    items: group.items,
    maxRows: isOverview && groups.length > 1 ? ROWS_PER_GROUP : undefined,
  }));
}

export function Gallery({ account, browsing }: ListScreenProps): ReactNode {
  const t = useT();
  const { list, gallery } = useGallery(account);
  const items = useMemo(() => gallery?.groups.flatMap((group) => group.items), [gallery]);
  const setAside = gallery?.setAside.length ?? 0;
  const actions = (
    <>
      <Updating queries={[list]} />
      {setAside > 0 && (
        <Link to="/nfts/hidden" className="button button-ghost button-small">
          {t(msg('ui.nfts.hiddenCount', { count: setAside }))}
        </Link>
      )}
    </>
  );
  const empty = (
    <EmptyState icon="grid" title={t(msg('ui.nfts.empty'))}>
      {t(msg('ui.nfts.emptyHint'))}
    </EmptyState>
  );
  return (
    <Screen title={t(msg('ui.nfts.title'))} actions={actions}>
      <NftList account={account} list={list} items={items} browsing={browsing} grouped={byCollection} empty={empty} />
    </Screen>
  );
}

function GroupHeading({ group: { collection, items } }: { group: NftGroup }): ReactNode {
  const t = useT();
  const locale = useLocale();
  return (
    <h2>
      <Link to={collection ? `/nfts/collection/${collection.address}` : '/nfts/other'} className="cluster">
        <bdi className="truncate">
          {collection ? collection.name || t(msg('ui.nfts.unnamedCollection')) : t(msg('ui.nfts.loose'))}
        </bdi>
        {collection?.verified && (
          <span className="cluster nft-verified" title={t(msg('ui.nfts.listed'))}>
            <Icon name="verified" size={16} />
            <span className="visually-hidden">{t(msg('ui.nfts.listed'))}</span>
          </span>
        )}
        <span className="grow" />
        <span className="small muted">{items.length.toLocaleString(locale)}</span>
        <Icon name="chevronRight" size={16} />
      </Link>
    </h2>
  );
}

/** The items that belong to no collection. */
export function Loose({ account, browsing }: ListScreenProps): ReactNode {
  const t = useT();
  const { list, gallery } = useGallery(account);
  const items = useMemo(() => gallery?.groups.flatMap((group) => (group.collection ? [] : group.items)), [gallery]);
  const empty = <EmptyState icon="grid" title={t(msg('ui.nfts.empty'))} />;
  return (
    <Screen title={t(msg('ui.nfts.loose'))} onBack={() => navigate('/nfts')}>
      <NftList account={account} list={list} items={items} browsing={browsing} empty={empty} />
    </Screen>
  );
}

export function SetAside({ account, browsing }: ListScreenProps): ReactNode {
  const t = useT();
  const { list, gallery } = useGallery(account);
  const empty = <EmptyState icon="eye" title={t(msg('ui.nfts.nothingHidden'))} />;
  return (
    <Screen title={t(msg('ui.nfts.hiddenTitle'))} onBack={() => navigate('/nfts')}>
      <p className="small muted">{t(msg('ui.nfts.hiddenHint'))}</p>
      <NftList account={account} list={list} items={gallery?.setAside} browsing={browsing} areHidden empty={empty} />
    </Screen>
  );
}
