import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { chainOf } from '../../extension/platform';
import { errorText, LoupeError, msg, type Text } from '../../i18n';
import type { Nft } from '../../portfolio';
import { type Custody, readCustody, withdrawalOf } from '../../sales';
import { type Account, canSend, type OutgoingMessage } from '../../wallet';
import { formatMoment, UnitAmount } from '../chain-data';
import { type Upkeep, UpkeepStatus, useUpkeep } from '../forms';
import { Banner, Button, RetryBanner, Spinner, useLocale, useT } from '../kit';

interface SaleProps {
  account: Account;
  nft: Nft;
  custody: UseQueryResult<Custody>;
}

/** The sale that holds an item, and the way out of it. */
export function Sale({ account, nft: { address, sale }, custody }: SaleProps): ReactNode {
  const t = useT();
  const locale = useLocale();
  const upkeep = useUpkeep(account);
  const { data, error, isLoading, isFetching, refetch } = custody;
  const terms = data?.terms;
  const isOwn = (terms ?? sale)?.seller === account.address;
  const withdrawal = data && canSend(account) && (isOwn || terms) ? withdrawalOf(data, account) : undefined;
  const refusal = withdrawal && 'refusal' in withdrawal ? withdrawal.refusal : undefined;
  const auction = terms?.kind === 'auction' ? terms : undefined;

  // Someone may have bid or bought since the page read the sale.
  async function prepare(): Promise<OutgoingMessage[]> {
    const current = withdrawalOf(await readCustody(chainOf(account.network, 'normal'), address), account);
    if ('message' in current) return [current.message];
    void refetch();
    throw new LoupeError('sale-changed', msg('sales.changed'));
  }

  return (
    <>
      {sale ? (
        <Banner
          icon="tag"
          title={t(sale.market ? msg('ui.nfts.forSaleOn', { market: sale.market }) : msg('ui.nfts.forSale'))}
        >
          <div className="stack tight">
            {sale.price !== undefined && sale.unit && (
              <p className="stack tight">
                {auction && (
                  <span className="small">
                    {t(auction.lastBid > 0n ? msg('action.sale.highestBid') : msg('action.lowestBid'))}
                  </span>
                )}
                <UnitAmount amount={sale.price} unit={sale.unit} />
              </p>
            )}
            {data && auction && data.now < auction.endsAt && (
              <p className="small">{t(msg('ui.nfts.auctionUntil', { time: formatMoment(auction.endsAt, locale) }))}</p>
            )}
            {(refusal || isOwn) && <p className="small">{t(refusal ?? msg('ui.nfts.cancelSaleFirst'))}</p>}
            {isOwn && isLoading && <Spinner />}
            {withdrawal && 'message' in withdrawal && (
              <TakeOff {...withdrawal} upkeep={upkeep} onPress={() => upkeep.ask(prepare)} />
            )}
          </div>
        </Banner>
      ) : (
        isOwn && refusal && <Banner tone="warning">{t(refusal)}</Banner>
      )}
      {sale && error && (
        <RetryBanner role="alert" title={t(msg('ui.nfts.saleNotRead'))} busy={isFetching} onRetry={refetch}>
          {t(errorText(error))}
        </RetryBanner>
      )}
      <UpkeepStatus upkeep={upkeep} />
    </>
  );
}

interface TakeOffProps {
  message: OutgoingMessage;
  note?: Text;
  upkeep: Upkeep;
  onPress: () => void;
}

function TakeOff({ message, note, upkeep, onPress }: TakeOffProps): ReactNode {
  const t = useT();
  const obstacle = upkeep.isPending(message.to) ? msg('ui.nfts.leaving') : upkeep.shortfall([message]);
  return (
    <>
      {note && <p className="small">{t(note)}</p>}
      {obstacle && (
        <p className="small" role="status">
          {t(obstacle)}
        </p>
      )}
      <div className="banner-action cluster">
        <Button small busy={upkeep.busy} disabled={obstacle !== undefined} onClick={onPress}>
          {t(msg('ui.nfts.takeOffSale'))}
        </Button>
      </div>
    </>
  );
}
