import { type ReactNode, useContext } from 'react';
import { type ActivityItem, isUnmoved, type Move, unitOf } from '../../history';
import { Discreet, markOf, TrustBadge, UnitAmount } from '../chain-data';
import { Amount, classes, useT } from '../kit';
import { NamingContext } from './naming';

interface MoveAmountProps {
  move: Move;
  item: ActivityItem;
  maxDecimals?: number;
}

/** Green only for what has really arrived, and is what it says it is. */
export function MoveAmount({ move, item, maxDecimals }: MoveAmountProps): ReactNode {
  const { direction, asset, amount } = move;
  const t = useT();
  const { nfts } = useContext(NamingContext);
  const sign = direction === 'in' ? '+' : '−';
  const trust = asset.kind === 'jetton' ? asset.token.trust : 'verified';
  const arrived =
    direction === 'in' && item.status === 'confirmed' && !move.void && trust === 'verified' && asset.kind !== 'nft';
  function figure(): ReactNode {
    if (asset.kind === 'nft')
      return (
        <span className="truncate" dir="ltr">
          {sign}
          <bdi>{nfts.get(asset.address)?.name ?? 'NFT'}</bdi>
        </span>
      );
    const unit = unitOf(asset);
    return (
      <Discreet>
        {unit ? (
          <UnitAmount amount={amount} unit={unit} sign={sign} maxDecimals={maxDecimals} />
        ) : (
          <Amount value={amount} decimals={0} sign={sign} />
        )}
      </Discreet>
    );
  }
  const nft = asset.kind === 'nft' ? nfts.get(asset.address) : undefined;
  const marked = asset.kind === 'jetton' ? asset.token : nft?.imitation && nft;
  const mark = marked && !marked.imitation?.original && markOf(marked);
  // An NFT can be named "100 USDT", so it is always said to be an NFT.
  const note = [nft?.name && 'NFT', mark && t(mark)].filter(Boolean).join(' · ');
  return (
    <span className="move">
      <span className={classes('move-figure', arrived && 'move-arrived', isUnmoved(move, item) && 'move-void')}>
        {asset.kind === 'nft' ? figure() : <Discreet>{figure()}</Discreet>}
      </span>
      {note && <span className="small muted">{note}</span>}
      {marked?.imitation?.original && <TrustBadge token={marked} />}
    </span>
  );
}
