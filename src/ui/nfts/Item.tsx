import type { ReactNode } from 'react';
import { msg } from '../../i18n';
import { accountInExplorer, isHiddenNft, type Nft } from '../../portfolio';
import { friendlyAddress, type RawAddress } from '../../ton';
import { type Account, canSend } from '../../wallet';
import {
  CopyableAddress,
  Detail,
  Details,
  ExplorerLink,
  HideButton,
  ImitationBanner,
  NftPicture,
  Outdated,
  UnitAmount,
  useHidden,
  useNft,
} from '../chain-data';
import { Banner, Card, EmptyState, ErrorState, LoadingState, Screen, Section, useT, Verbatim } from '../kit';
import { Link, navigate } from '../session';
import { ItemActions } from './ItemActions';
import { Origin } from './Origin';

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
    <HideButton small hidden={isHiddenNft(nft, hidden)} addresses={[address]} collection={nft.collection?.address} />
  );
  return (
    <Screen
      title={nft ? <bdi>{nft.name ?? t(msg('ui.chainData.unnamedNft'))}</bdi> : t(msg('ui.nfts.item'))}
      onBack={() => navigate(from)}
      actions={hide}
    >
      {query.isPending && <LoadingState />}
      {query.isLoadingError && <ErrorState error={query.error} onRetry={query.refetch} />}
      <Outdated queries={[query]} />
      {nft === null && <EmptyState icon="image" title={t(msg('ui.nfts.notFound'))} />}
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
        <ImitationBanner imitation={nft.imitation} isNft />
        {nft.trust === 'scam' && (
          <Banner tone="danger">
            {t(collection?.vouches === false ? msg('ui.nfts.counterfeit') : msg('ui.nfts.scam'))}
          </Banner>
        )}
        {sale && (
          <Banner
            icon="tag"
            title={t(sale.market ? msg('ui.nfts.forSaleOn', { market: sale.market }) : msg('ui.nfts.forSale'))}
          >
            {sale.price !== undefined && sale.unit && <UnitAmount amount={sale.price} unit={sale.unit} />}
            {sale.seller === account.address && <p className="small">{t(msg('ui.nfts.cancelSaleFirst'))}</p>}
          </Banner>
        )}
        {canSend(account) && owner === account.address && <ItemActions account={account} nft={nft} />}
        <Card>
          <Details>
            <Detail
              label={t(collection?.vouches === false ? msg('ui.nfts.claimedCollection') : msg('ui.nfts.collection'))}
            >
              {collection ? (
                <Link to={`/nfts/collection/${collection.address}/all`}>
                  <bdi>{collection.name || t(msg('ui.nfts.unnamedCollection'))}</bdi>
                </Link>
              ) : (
                t(msg('ui.nfts.none'))
              )}
            </Detail>
            <Origin account={account} nft={nft} />
            {!sale && <Detail label={t(msg('ui.nfts.sale'))}>{t(msg('ui.nfts.notForSale'))}</Detail>}
            {holder === account.address ? (
              <Detail label={t(msg('ui.nfts.owner'))}>{t(msg('ui.nfts.you'))}</Detail>
            ) : (
              holder && (
                <Detail label={t(msg('ui.nfts.owner'))} wide>
                  <CopyableAddress value={friendlyAddress(holder, account.network)} />
                </Detail>
              )
            )}
            <Detail label={t(msg('ui.nfts.address'))} wide>
              <CopyableAddress value={friendlyAddress(nft.address, account.network, true)} />
            </Detail>
          </Details>
        </Card>
        {nft.attributes.length > 0 && (
          <Section title={t(msg('ui.nfts.attributes'))}>
            <dl className="nft-attributes">
              {[...new Map(nft.attributes.map((attribute) => [`${attribute.name} ${attribute.value}`, attribute]))].map(
                ([key, { name, value }]) => (
                  <div key={key}>
                    <dt className="small muted">
                      <bdi>{name}</bdi>
                    </dt>
                    <dd>
                      <bdi>{value}</bdi>
                    </dd>
                  </div>
                ),
              )}
            </dl>
          </Section>
        )}
        {nft.description && (
          <Section title={t(msg('ui.nfts.description'))}>
            <p className="quoted">
              <Verbatim>{nft.description}</Verbatim>
            </p>
          </Section>
        )}
        <ExplorerLink href={accountInExplorer(nft.address, account.network)} />
      </div>
    </div>
  );
}
