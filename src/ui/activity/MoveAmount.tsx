import { type ReactNode, useContext } from 'react';
import type { ActivityStatus, Move } from '../../history';
import { COIN_UNIT } from '../../portfolio';
import { markOf, TrustBadge, UnitAmount } from '../chain-data';
import { Amount, classes, useT } from '../kit';
import { NamingContext } from './naming';

interface MoveAmountProps {
  move: Move;
  status: ActivityStatus;
  maxDecimals?: number;
}

const NOT_MOVED: ActivityStatus[] = ['failed', 'refused', 'expired', 'replaced', 'cancelled'];

/** Green only for what has really arrived, and is what it says it is. */
export function MoveAmount({ move: { direction, asset, amount }, status, maxDecimals }: MoveAmountProps): ReactNode {
  const t = useT();
  const { nfts } = useContext(NamingContext);
  const sign = direction === 'in' ? '+' : '−';
  const trust = asset.kind === 'jetton' ? asset.token.trust : 'verified';
  const arrived = direction === 'in' && status === 'confirmed' && trust === 'verified' && asset.kind !== 'nft';
  function figure(): ReactNode {
    if (asset.kind === 'nft')
      return (
        <span className="truncate" dir="ltr">
          {sign}
          <bdi>{nfts.get(asset.address)?.name ?? 'NFT'}</bdi>
        </span>
      );
    if (asset.kind === 'unknown-jetton') return <Amount value={amount} decimals={0} sign={sign} />;
    const unit = asset.kind === 'coin' ? COIN_UNIT : asset.kind === 'jetton' ? asset.token : asset.unit;
    return <UnitAmount amount={amount} unit={unit} sign={sign} maxDecimals={maxDecimals} />;
  }
  const nft = asset.kind === 'nft' ? nfts.get(asset.address) : undefined;
  const marked = asset.kind === 'jetton' ? asset.token : nft?.imitation && nft;
  const mark = marked && !marked.imitation?.original && markOf(marked);
  // An NFT can be named "100 USDT", so it is always said to be an NFT.
  const note = [nft?.name && 'NFT', mark && t(mark)].filter(Boolean).join(' · ');
  return (
    <span className="move">
      <span className={classes('move-figure', arrived && 'move-arrived', NOT_MOVED.includes(status) && 'move-void')}>
        {figure()}
      </span>
      {note && <span className="small muted">{note}</span>}
      {marked?.imitation?.original && <TrustBadge token={marked} />}
    </span>
  );
}
