import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { chainOf, wallet } from '../../extension/platform';
import { errorText, msg } from '../../i18n';
import { NFT_ACTION_COINS, type Nft, type NftAbilities, nftAbilities } from '../../portfolio';
import { COIN_DECIMALS, formatAmount } from '../../ton';
import { type Account, type OutgoingMessage, pendingDestinations } from '../../wallet';
import { useBalance, useOutbox } from '../chain-data';
import { Banner, Button, ButtonRow, Dialog, ErrorBanner, Icon, RetryBanner, useAction, useLocale, useT } from '../kit';
import { PayoutWarning } from '../position/PayoutWarning';
import { usePayouts } from '../position/use-payouts';
import { Link } from '../session';

async function tryOut(account: Account, nft: Nft): Promise<NftAbilities> {
  const { dryRun } = await import('../../evidence');
  const chain = chainOf(account.network, 'normal');
  return nftAbilities(account, nft.address, (message) => dryRun(account, message, { chain }));
}

/** Send and Burn, each offered only once a dry run has not ruled it out. */
export function ItemActions({ account, nft }: { account: Account; nft: Nft }): ReactNode {
  const t = useT();
  const locale = useLocale();
  const [burning, setBurning] = useState(false);
  const balance = useBalance(account);
  // A dry run would fail for want of coins, and say nothing about the item.
  const poor = balance.data !== undefined && balance.data.balance < NFT_ACTION_COINS;
  const leaving = pendingDestinations(useOutbox(account).data ?? []).has(nft.address);
  const {
    data: abilities,
    error,
    refetch,
  } = useQuery({
    queryKey: [account.id, 'nft-abilities', nft.address],
    queryFn: () => tryOut(account, nft),
    staleTime: ({ state }) => (state.data?.known ? 60_000 : 0),
    enabled: !balance.isPending && !poor && !leaving,
  });

  if (leaving) return <Banner icon="clock">{t(msg('ui.nfts.leaving'))}</Banner>;
  if (poor)
    return (
      <Banner tone="warning">
        {t(msg('ui.nfts.needsCoins', { amount: formatAmount(NFT_ACTION_COINS, COIN_DECIMALS, locale) }))}
      </Banner>
    );
  if (!abilities && error) {
    return <RetryBanner onRetry={() => refetch()}>{t(errorText(error))}</RetryBanner>;
  }
  if (!abilities) {
    return (
      <p className="cluster small muted nft-checking" role="status">
        <span className="spinner" />
        {t(msg('ui.nfts.checking'))}
      </p>
    );
  }
  const refusal = abilities.known ? abilities.refusal : undefined;
  return (
    <>
      {!abilities.known && (
        <Banner tone="warning" title={t(msg('ui.nfts.notTried'))}>
          {t(abilities.reason)}
        </Banner>
      )}
      {abilities.known && refusal && (
        <Banner icon="lock" title={t(abilities.burn ? msg('ui.nfts.cannotSend') : msg('ui.nfts.cannotSendOrBurn'))}>
          {t(abilities.soulbound ? msg('ui.nfts.soulbound') : refusal)}
        </Banner>
      )}
      <ButtonRow>
        {!refusal && (
          <Link to={`/send?nft=${nft.address}`} className="button button-primary">
            <Icon name="send" size={18} />
            {t(msg('ui.chainData.send'))}
          </Link>
        )}
        {abilities.burn && (
          <Button icon="burn" onClick={() => setBurning(true)}>
            {t(msg('ui.nfts.burn'))}
          </Button>
        )}
      </ButtonRow>
      {!refusal && !abilities.burn && <p className="small muted">{t(msg('ui.nfts.cannotBurn'))}</p>}
      {burning && abilities.burn && (
        <BurnDialog account={account} nft={nft} message={abilities.burn} onClose={() => setBurning(false)} />
      )}
    </>
  );
}

function BurnDialog({
  account,
  nft,
  message,
  onClose,
}: {
  account: Account;
  nft: Nft;
  message: OutgoingMessage;
  onClose: () => void;
}): ReactNode {
  const t = useT();
  const payouts = usePayouts(account, [nft]);
  const request = useAction(async () => {
    await wallet.requestTransfer(account.id, { messages: [message] });
    onClose();
  });
  return (
    <Dialog title={t(msg('ui.nfts.burnTitle'))} onClose={onClose}>
      <PayoutWarning query={payouts} fate="burnt" />
      <p>{t(msg('ui.nfts.burnWarning'))}</p>
      <ErrorBanner error={request.error} />
      <ButtonRow>
        <Button onClick={onClose}>{t(msg('ui.kit.cancel'))}</Button>
        <Button variant="danger" busy={request.busy} onClick={() => request.run()}>
          {t(msg('ui.nfts.reviewBurn'))}
        </Button>
      </ButtonRow>
    </Dialog>
  );
}
