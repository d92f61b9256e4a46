import type { ReactNode } from 'react';
import { wallet } from '../../extension/platform';
import { msg } from '../../i18n';
import type { Token, Unit } from '../../portfolio';
import { type RawAddress, toDisplayUnits } from '../../ton';
import { Amount, Button, ErrorBanner, Icon, RemoteImage, useAction, useT } from '../kit';
import { refresh } from '../session';
import './chain-data.css';

/** `amount` is in chain units. */
export function UnitAmount(props: { amount: bigint; unit: Unit; maxDecimals?: number; sign?: '+' | '−' }): ReactNode {
  const { amount, unit, ...rest } = props;
  return <Amount value={toDisplayUnits(amount, unit.scale)} decimals={unit.decimals} symbol={unit.symbol} {...rest} />;
}

/** Without a token, the coin's own. */
export function TokenLogo({ token, size = 36 }: { token?: Token; size?: number }): ReactNode {
  if (!token) {
    return (
      <span className="medallion coin-logo" style={{ width: size, height: size }}>
        <Icon name="gem" size={size * 0.55} />
      </span>
    );
  }
  const fallback =
    token.trust === 'verified' ? (
      [...token.symbol][0]
    ) : (
      <Icon name={token.trust === 'scam' || token.imitation ? 'warning' : 'coin'} />
    );
  return (
    <RemoteImage
      url={token.imageUrl}
      size={size}
      round
      fallback={
        <span aria-hidden="true" className="cluster">
          {fallback}
        </span>
      }
    />
  );
}

interface HideButtonProps {
  addresses: RawAddress[];
  /** Of an NFT. */
  collection?: RawAddress;
  hidden: boolean;
  small?: boolean;
}

export function HideButton({ addresses, collection, hidden, small }: HideButtonProps): ReactNode {
  const t = useT();
  const toggle = useAction(async () => {
    for (const address of addresses) await wallet.setHidden(address, !hidden, collection);
    await refresh('hidden');
  });
  return (
    <>
      <Button small={small} icon={hidden ? 'eye' : 'eyeOff'} onClick={() => toggle.run()}>
        {t(hidden ? msg('ui.chainData.unhide') : msg('ui.chainData.hide'))}
      </Button>
      <ErrorBanner error={toggle.error} />
    </>
  );
}

export function ExplorerLink({ href }: { href: string }): ReactNode {
  const t = useT();
  return (
    <a className="button button-ghost" href={href} target="_blank" rel="noreferrer">
      <Icon name="external" size={18} />
      {t(msg('ui.chainData.explorer'))}
    </a>
  );
}

/** Holds `Detail`s. */
export function Details({ children }: { children: ReactNode }): ReactNode {
  return <dl className="details">{children}</dl>;
}

/** `wide` puts the value under its label, for an address or a text. */
export function Detail({ label, wide, children }: { label: string; wide?: boolean; children: ReactNode }): ReactNode {
  return (
    <div className={wide ? 'detail detail-wide' : 'detail'}>
      <dt>{label}</dt>
      <dd>{children}</dd>
    </div>
  );
}
