import { type ReactNode, useMemo } from 'react';
import type { NftGroup } from '../../portfolio';
import type { Account } from '../../wallet';
import { Updating } from '../chain-data';
import { EmptyState, Icon, Screen, useLocale, useT } from '../kit';
import { Link, navigate } from '../session';
import { NftList } from './NftList';
import { text } from './text';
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
          {t(text.hiddenCount(setAside))}
        </Link>
      )}
    </>
  );
  const empty = (
    <EmptyState icon="grid" title={t(text.empty)}>
      {t(text.emptyHint)}
    </EmptyState>
  );
  return (
    <Screen title={t(text.title)} actions={actions}>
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
        <bdi className="truncate">{collection ? collection.name || t(text.unnamedCollection) : t(text.loose)}</bdi>
        {collection?.verified && (
          <span className="cluster nft-verified" title={t(text.listed)}>
            <Icon name="verified" size={16} />
            <span className="visually-hidden">{t(text.listed)}</span>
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
    <Screen title={t(text.loose)} onBack={() => navigate('/nfts')}>
      <NftList list={list} sections={sections} empty={<EmptyState icon="grid" title={t(text.empty)} />} />
    </Screen>
  );
}

export function SetAside({ account }: { account: Account }): ReactNode {
  const t = useT();
  const { list, gallery } = useGallery(account);
  const sections = useMemo(() => gallery && [{ key: 'hidden', items: gallery.setAside }], [gallery]);
  return (
    <Screen title={t(text.hiddenTitle)} onBack={() => navigate('/nfts')}>
      <p className="small muted">{t(text.hiddenHint)}</p>
      <NftList list={list} sections={sections} empty={<EmptyState icon="eye" title={t(text.nothingHidden)} />} />
    </Screen>
  );
}
