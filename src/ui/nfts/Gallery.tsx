import { type ReactNode, useMemo } from 'react';
import { msg } from '../../i18n';
import type { NftGroup } from '../../portfolio';
import type { Account } from '../../wallet';
import { Updating } from '../chain-data';
import { EmptyState, Icon, Screen, useLocale, useT } from '../kit';
import { Link, navigate } from '../session';
import { NftList } from './NftList';
import { useGallery } from './use-gallery';

const ROWS_PER_GROUP = 2;

export function Gallery({ account }: { account: Account }): ReactNode {
  const t = useT();
  const { list, gallery } = useGallery(account);
  const sections = useMemo(
    () =>
      gallery?.groups.map((group) => ({
        key: group.collection?.address ?? 'other',
        heading: <GroupHeading group={group} />,
        items: group.items,
        maxRows: gallery.groups.length > 1 ? ROWS_PER_GROUP : undefined,
      })),
    [gallery],
  );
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
      <NftList list={list} sections={sections} empty={empty} />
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
export function Loose({ account }: { account: Account }): ReactNode {
  const t = useT();
  const { list, gallery } = useGallery(account);
  const sections = useMemo(
    () => gallery?.groups.filter(({ collection }) => !collection).map(({ items }) => ({ key: 'other', items })),
    [gallery],
  );
  return (
    <Screen title={t(msg('ui.nfts.loose'))} onBack={() => navigate('/nfts')}>
      <NftList list={list} sections={sections} empty={<EmptyState icon="grid" title={t(msg('ui.nfts.empty'))} />} />
    </Screen>
  );
}

export function SetAside({ account }: { account: Account }): ReactNode {
  const t = useT();
  const { list, gallery } = useGallery(account);
  const sections = useMemo(() => gallery && [{ key: 'hidden', items: gallery.setAside }], [gallery]);
  return (
    <Screen title={t(msg('ui.nfts.hiddenTitle'))} onBack={() => navigate('/nfts')}>
      <p className="small muted">{t(msg('ui.nfts.hiddenHint'))}</p>
      <NftList
        list={list}
        sections={sections}
        empty={<EmptyState icon="eye" title={t(msg('ui.nfts.nothingHidden'))} />}
      />
    </Screen>
  );
}
