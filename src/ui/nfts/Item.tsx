import type { ReactNode } from 'react';
import { msg } from '../../i18n';
import { mayBeName } from '../../names';
import { accountInExplorer, isHiddenNft, type Nft } from '../../portfolio';
import { withCustody } from '../../sales';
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
  useHidden,
  useNft,
} from '../chain-data';
import { Banner, Card, EmptyState, ErrorState, LoadingState, Screen, Section, useT, Verbatim } from '../kit';
import { NameCard } from '../names/NameCard';
import { PayoutWarning } from '../position/PayoutWarning';
import { usePayouts } from '../position/use-payouts';
import { Link, navigate } from '../session';
import { ItemActions } from './ItemActions';
import { Origin } from './Origin';
import { Sale } from './Sale';
import { useCustody } from './use-custody';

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
      {nft && <About account={account} indexed={nft} />}
    </Screen>
  );
}

function About({ account, indexed }: { account: Account; indexed: Nft }): ReactNode {
  const t = useT();
  const custody = useCustody(account, indexed);
  const nft = custody.data ? withCustody(indexed, custody.data) : indexed;
  const { collection, sale, owner } = nft;
  const payouts = usePayouts(account, [indexed]);
  const holder = sale?.seller ?? owner;
  const isName = mayBeName(nft, account.network);
  // An empty frame would only push a name's date, or a payout's amount, out of sight.
  const isPictured = !payouts.data?.length && (!isName || nft.imageUrl !== undefined);
  return (
    <div className={isPictured ? 'nft-item' : undefined}>
      {isPictured && (
        <div className="nft-item-picture">
          <NftPicture nft={nft} large />
        </div>
      )}
      <div className="stack">
        <ImitationBanner imitation={nft.imitation} isNft />
        {nft.trust === 'scam' && (
          <Banner tone="danger">
            {t(collection?.vouches === false ? msg('ui.nfts.counterfeit') : msg('ui.nfts.scam'))}
          </Banner>
        )}
        <PayoutWarning query={payouts} fate="sent" />
        <Sale account={account} nft={nft} custody={custody} />
        {isName && <NameCard account={account} nft={nft} />}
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
