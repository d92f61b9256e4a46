import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { chainOf } from '../../extension/platform';
import { errorText, msg } from '../../i18n';
import { concernsOf, holderOf, type NameAction, nameMessages, readName, renewalOf, walletOf } from '../../names';
import type { Nft } from '../../portfolio';
import type { TonName } from '../../tokens';
import { type Account, canSend } from '../../wallet';
import { Detail, Details, formatMoment, indexedKey, Outdated } from '../chain-data';
import { UpkeepStatus, useUpkeep } from '../forms';
import { Banner, Button, Card, RetryBanner, Skeleton, useLocale, useT } from '../kit';
import { Party } from '../multisig/Party';
import { NameWarning } from './NameWarning';
import { useOwnWallets } from './queries';

/** What the chain says of a `.ton` name, on its NFT's page. Nothing for an imitation. */
export function NameCard({ account, nft }: { account: Account; nft: Nft }): ReactNode {
  const t = useT();
  const own = useOwnWallets(account);
  const query = useQuery({
    queryKey: indexedKey(account, 'name', nft.address),
    async queryFn() {
      const chain = chainOf(account.network, 'normal');
      return { name: await readName(chain, nft.address), now: await chain.now() };
    },
    refetchOnWindowFocus: true,
  });
  if (query.isLoadingError) {
    return (
      <RetryBanner role="alert" title={t(msg('ui.names.notRead'))} onRetry={query.refetch}>
        {t(errorText(query.error))}
      </RetryBanner>
    );
  }
  if (!query.data) return <Skeleton height={120} />;
  const { name, now } = query.data;
  if (!name) return null;

  const holder = holderOf(name, now);
  const isHeld = holder === account.address;
  const isOnSale = holder === nft.owner && nft.sale?.seller === account.address;
  return (
    <>
      <Outdated queries={[query]} />
      {(isHeld || isOnSale) &&
        concernsOf(name, now, own).map((concern) => <NameWarning key={concern} concern={concern} name={name} />)}
      <Card className="stack">
        <NameDetails account={account} name={name} now={now} />
        {canSend(account) && isOnSale && <p className="small muted">{t(msg('ui.names.onSale'))}</p>}
        {canSend(account) && isHeld && <NameActions account={account} name={name} />}
      </Card>
    </>
  );
}

function NameDetails({ account, name, now }: { account: Account; name: TonName; now: number }): ReactNode {
  const t = useT();
  const locale = useLocale();
  const { auction, lapsesAt, records } = name;
  const wallet = walletOf(name);
  return (
    <Details>
      <Detail label={t(msg('action.domain'))}>
        <bdi>{name.name}</bdi>
      </Detail>
      {auction && !holderOf(name, now) ? (
        <Detail label={t(msg('ui.names.auctionEnds'))}>{formatMoment(auction.endsAt, locale)}</Detail>
      ) : (
        <Detail label={t(now > lapsesAt ? msg('ui.names.badge.lapsed') : msg('ui.names.lapses'))}>
          {formatMoment(lapsesAt, locale)}
        </Detail>
      )}
      {wallet && wallet !== account.address ? (
        <Detail label={t(msg('ui.names.pointsTo'))} wide>
          <Party address={wallet} network={account.network} />
        </Detail>
      ) : (
        <Detail label={t(msg('ui.names.pointsTo'))}>
          {t(
            wallet
              ? msg('ui.nfts.you')
              : records?.wallet === 'none'
                ? msg('ui.names.noWallet')
                : msg('ui.names.unreadable'),
          )}
        </Detail>
      )}
    </Details>
  );
}

function NameActions({ account, name }: { account: Account; name: TonName }): ReactNode {
  const t = useT();
  const upkeep = useUpkeep(account);
  const isPending = upkeep.isPending(name.address);
  const shortfall = isPending ? undefined : upkeep.shortfall([renewalOf(name, account)]);
  const disabled = isPending || upkeep.busy || shortfall !== undefined;
  const [pressed, setPressed] = useState<NameAction>();
  function ask(action: NameAction): void {
    setPressed(action);
    void upkeep.ask(() => nameMessages(chainOf(account.network, 'normal'), account, action, [name.address]));
  }
  const working = upkeep.busy ? pressed : undefined;
  return (
    <>
      <Button
        variant="primary"
        icon="refresh"
        busy={working === 'renew'}
        disabled={disabled}
        onClick={() => ask('renew')}
      >
        {t(msg('ui.names.renew'))}
      </Button>
      {name.records && walletOf(name) !== account.address && (
        <Button icon="link" busy={working === 'link'} disabled={disabled} onClick={() => ask('link')}>
          {t(msg('ui.names.link'))}
        </Button>
      )}
      <p className="small muted">{t(msg('ui.names.aboutRenewal'))}</p>
      {shortfall && <Banner tone="warning">{t(shortfall)}</Banner>}
      <UpkeepStatus upkeep={upkeep} />
    </>
  );
}
