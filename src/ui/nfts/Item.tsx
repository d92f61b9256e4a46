import type { ReactNode } from 'react';
import { accountInExplorer, isHiddenNft, type Nft } from '../../portfolio';
import { friendlyAddress, type RawAddress } from '../../ton';
import type { Account } from '../../wallet';
import {
  CopyableAddress,
  Detail,
  Details,
  ExplorerLink,
  HideButton,
  NftPicture,
  Outdated,
  portfolioText,
  UnitAmount,
  useHidden,
  useNft,
} from '../chain-data';
import { Banner, Card, EmptyState, ErrorState, LoadingState, Screen, Section, useT } from '../kit';
import { Link, navigate } from '../session';
import { ItemActions } from './ItemActions';
import { Origin } from './Origin';
import { text } from './text';

interface ItemProps {
  account: Account;
  address: RawAddress;
  /** The list to go back to. */
  from: string;
}

export function Item({ account, address, from }: ItemProps): ReactNode {
  const t = useT();
  const query = useNft(account, address);
  const nft = query.data;
  const hidden = useHidden();
  const hide = nft && hidden && nft.trust !== 'scam' && (
    <HideButton
      small
      hidden={isHiddenNft(nft, hidden)}
      addresses={nft.collection && hidden.has(nft.collection.address) ? [address, nft.collection.address] : [address]}
    />
  );
  return (
    <Screen
      title={nft ? (nft.name ?? t(portfolioText.unnamedNft)) : t(text.item)}
      onBack={() => navigate(from)}
      actions={hide}
    >
      {query.isPending && <LoadingState />}
      {query.isLoadingError && <ErrorState error={query.error} onRetry={query.refetch} />}
      <Outdated queries={[query]} />
      {nft === null && <EmptyState icon="image" title={t(text.notFound)} />}
      {nft && <About account={account} nft={nft} />}
    </Screen>
  );
}

function About({ account, nft }: { account: Account; nft: Nft }): ReactNode {
  const t = useT();
  const { collection, sale, owner } = nft;
  const holder = sale?.seller ?? owner;
  return (
    <div className="nft-item">
      <div className="nft-item-picture">
        <NftPicture nft={nft} large />
      </div>
      <div className="stack">
        {nft.trust === 'scam' && (
          <Banner tone="danger">{t(collection?.vouches === false ? text.counterfeit : text.scam)}</Banner>
        )}
        {sale && (
          <Banner icon="tag" title={t(sale.market ? text.forSaleOn(sale.market) : text.forSale)}>
            <UnitAmount amount={sale.price} unit={sale.unit} />
            {sale.seller === account.address && <p className="small">{t(text.cancelSaleFirst)}</p>}
          </Banner>
        )}
        {account.key && owner === account.address && <ItemActions account={account} nft={nft} />}
        <Card>
          <Details>
            <Detail label={t(collection?.vouches === false ? text.claimedCollection : text.collection)}>
              {collection ? (
                <Link to={`/nfts/collection/${collection.address}/all`}>
                  {collection.name || t(text.unnamedCollection)}
                </Link>
              ) : (
                t(text.none)
              )}
            </Detail>
            <Origin account={account} nft={nft} />
            {!sale && <Detail label={t(text.sale)}>{t(text.notForSale)}</Detail>}
            {holder === account.address ? (
              <Detail label={t(text.owner)}>{t(text.you)}</Detail>
            ) : (
              holder && (
                <Detail label={t(text.owner)} wide>
                  <CopyableAddress value={friendlyAddress(holder, account.network)} />
                </Detail>
              )
            )}
            <Detail label={t(text.address)} wide>
              <CopyableAddress value={friendlyAddress(nft.address, account.network, true)} />
            </Detail>
          </Details>
        </Card>
        {nft.attributes.length > 0 && (
          <Section title={t(text.attributes)}>
            <dl className="nft-attributes">
              {[...new Map(nft.attributes.map((attribute) => [`${attribute.name} ${attribute.value}`, attribute]))].map(
                ([key, { name, value }]) => (
                  <div key={key}>
                    <dt className="small muted">{name}</dt>
                    <dd>{value}</dd>
                  </div>
                ),
              )}
            </dl>
          </Section>
        )}
        {nft.description && (
          <Section title={t(text.description)}>
            <p className="quoted">{nft.description}</p>
          </Section>
        )}
        <ExplorerLink href={accountInExplorer(nft.address, account.network)} />
      </div>
    </div>
  );
}
