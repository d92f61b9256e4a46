import { Fragment, type ReactNode } from 'react';
import { msg } from '../../i18n';
import { COIN_UNIT } from '../../portfolio';
import type { Position, Share, ShareSide } from '../../position';
import { COIN } from '../../ton';
import { Discreet, formatFiat, TrustBadge, UnitAmount } from '../chain-data';
import { Amount, Card, ListRow, Section, useLocale, useT } from '../kit';
import { PayoutRow, RowIcon } from './PayoutRow';

const ROW_DECIMALS = 4;

/** What the account has in pools, and is owed by Tonstakers. */
export function Invested({ position, currency }: { position: Position; currency?: string }): ReactNode {
  const { shares, payouts } = position;
  return (
    <>
      {payouts.length > 0 && (
        <Section title="Tonstakers">
          <Card flush data-testid="payouts">
            {payouts.map((payout) => (
              <PayoutRow key={payout.address} payout={payout} from="/" />
            ))}
          </Card>
        </Section>
      )}
      {shares.length > 0 && <Shares shares={shares} currency={currency} linked />}
    </>
  );
}

/** `linked`: each row opens its token's page. */
export function Shares({ shares, ...row }: { shares: Share[]; currency?: string; linked?: boolean }): ReactNode {
  return (
    <Section title={useT()(msg('ui.position.shares'))}>
      <Card flush data-testid="shares">
        {shares.map((share) => (
          <ShareRow key={share.pool} share={share} {...row} />
        ))}
      </Card>
    </Section>
  );
}

function ShareRow({ share, currency, linked }: { share: Share; currency?: string; linked?: boolean }): ReactNode {
  const locale = useLocale();
  const { pool, venue, sides, value } = share;
  const symbols = sides.map(({ asset, token }, at) => (
    <Fragment key={asset}>
      {at > 0 && ' / '}
      <bdi>{asset === 'coin' ? COIN : (token?.symbol ?? '?')}</bdi>
    </Fragment>
  ));
  return (
    <ListRow
      href={linked ? `#/token/${pool}` : undefined}
      leading={<RowIcon name="swap" />}
      title={<bdi dir="ltr">{symbols}</bdi>}
      subtitle={venue}
      note={sides.map((side) => <Side key={side.asset} side={side} />)}
      trailing={value !== undefined && currency && <Discreet>{formatFiat(value, currency, locale)}</Discreet>}
    />
  );
}

function Side({ side: { asset, token, amount } }: { side: ShareSide }): ReactNode {
  const unit = asset === 'coin' ? COIN_UNIT : token;
  return (
    <span className="position-side">
      <Discreet>
        {unit ? (
          <UnitAmount amount={amount} unit={unit} maxDecimals={ROW_DECIMALS} />
        ) : (
          <Amount value={amount} decimals={0} />
        )}
      </Discreet>{' '}
      {token && token.trust !== 'verified' && <TrustBadge token={token} />}
    </span>
  );
}
