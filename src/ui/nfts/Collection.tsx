import { type ReactNode, useMemo } from 'react';
import { msg } from '../../i18n';
import { distinctNfts } from '../../portfolio';
import type { RawAddress } from '../../ton';
import type { Account } from '../../wallet';
import { HideButton, useCollectionNfts, useHidden, useOwnedNfts } from '../chain-data';
import { EmptyState, Screen, useT } from '../kit';
import { Link, navigate } from '../session';
import { type Browsing, NftList } from './NftList';

interface CollectionProps {
  account: Account;
  address: RawAddress;
  /** Everyone's items, not only the account's own. */
  whole: boolean;
  browsing: Browsing;
}

export function Collection({ account, address, whole, browsing }: CollectionProps): ReactNode {
  const t = useT();
  const owned = useOwnedNfts(account);
  const all = useCollectionNfts(account, address, whole);
  const hidden = useHidden();
  const list = whole ? all : owned;
  const items = useMemo(() => {
    const members = list.data?.filter(
      ({ address: item, collection }) => collection?.address === address && collection.vouches && !hidden?.has(item),
    );
    return members && distinctNfts(members);
  }, [list.data, address, hidden]);
  const name = [owned.data, all.data]
    .map((nfts) => nfts?.find(({ collection }) => collection?.address === address)?.collection?.name)
    .find(Boolean);
  const path = `/nfts/collection/${address}`;

  return (
    <Screen
      title={name ? <bdi>{name}</bdi> : t(msg('ui.nfts.collection'))}
      onBack={() => navigate('/nfts')}
      actions={<HideButton small addresses={[address]} hidden={hidden?.has(address) ?? false} />}
    >
      <nav className="nft-views" aria-label={t(msg('ui.nfts.collection'))}>
        <Link to={path} aria-current={whole ? undefined : 'page'}>
          {t(msg('ui.nfts.mine'))}
        </Link>
        <Link to={`${path}/all`} aria-current={whole ? 'page' : undefined}>
          {t(msg('ui.nfts.whole'))}
        </Link>
      </nav>
      <NftList
        key={String(whole)}
        account={account}
        list={list}
        items={items}
        // Other people's items can be neither sent nor hidden from the gallery.
        browsing={whole ? { ...browsing, selecting: undefined } : browsing}
        empty={
          <EmptyState icon="grid" title={t(whole ? msg('ui.nfts.emptyCollection') : msg('ui.nfts.noneOfCollection'))} />
        }
      />
    </Screen>
  );
}
