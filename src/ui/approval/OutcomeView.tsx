import type { ReactNode } from 'react';
import type { AssetView, Outcome } from '../../review';
import { Address, Amount, Card, Coins, Icon, type IconName, Skeleton, type Tone } from '../kit';
import { useT } from '../session';
import { AssetLine } from './Asset';
import { RetryButton } from './Findings';
import { Fact, inOrder } from './Rows';
import { outcomeText, text } from './text';
import type { Inspection } from './use-inspection';

const LOOKS: Record<Outcome['state'], { tone: Tone; icon: IconName }> = {
  running: { tone: 'neutral', icon: 'clock' },
  unavailable: { tone: 'warning', icon: 'warning' },
  succeeds: { tone: 'success', icon: 'success' },
  fails: { tone: 'danger', icon: 'danger' },
};

const FEE_DECIMALS = 5;

export function OutcomeView({ outcome, inspection }: { outcome: Outcome; inspection: Inspection }): ReactNode {
  const t = useT();
  const { tone, icon } = LOOKS[outcome.state];
  const ran = outcome.state === 'succeeds' || outcome.state === 'fails' ? outcome : undefined;
  return (
    <Card className="stack" data-outcome={outcome.state}>
      <div className={`statement tone-${tone}`} role="status">
        <Icon name={icon} />
        <div className="grow">
          <p className="outcome-title">{t(outcomeText[outcome.state])}</p>
          {'reason' in outcome && outcome.reason && <p>{t(outcome.reason)}</p>}
          {ran && inOrder([ran.source, ...ran.notes], (note) => <p className="small muted">{t(note)}</p>)}
        </div>
      </div>
      {outcome.state === 'running' && <Skeleton height={44} />}
      {outcome.state === 'unavailable' && <RetryButton inspection={inspection} />}
      {ran && (
        <dl className="facts">
          {ran.alsoLeaves && ran.alsoLeaves.length > 0 && (
            <Movements label={t(text.alsoLeaves)} assets={ran.alsoLeaves} sign="−" />
          )}
          <Movements label={t(text.youGet)} assets={ran.receives} sign="+" />
          {ran.fee !== undefined && (
            <Fact label={t(text.fee)}>
              ≈ <Coins value={ran.fee} maxDecimals={FEE_DECIMALS} />
            </Fact>
          )}
        </dl>
      )}
    </Card>
  );
}

type Sign = '+' | '−';

function Movements({ label, assets, sign }: { label: string; assets: AssetView[]; sign: Sign }): ReactNode {
  const t = useT();
  const hasToken = assets.some((asset) => asset.provenance !== undefined);
  return (
    <Fact label={label} stacked={hasToken}>
      {assets.length === 0 && t(text.nothingBack)}
      {inOrder(assets, (asset) =>
        hasToken ? (
          <AssetLine asset={asset} size={36}>
            <Movement asset={asset} sign={sign} />
          </AssetLine>
        ) : (
          <Movement asset={asset} sign={sign} />
        ),
      )}
    </Fact>
  );
}

function Movement({ asset, sign }: { asset: AssetView; sign: Sign }): ReactNode {
  const t = useT();
  // Green would lend credit to a token that nobody vouches for.
  const genuine = asset.provenance === undefined || asset.provenance === 'verified';
  const tone: Tone = sign === '−' ? 'danger' : genuine ? 'success' : 'neutral';
  return (
    <>
      <p className={`movement tone-${tone}`}>
        {asset.kind === 'fungible' ? (
          <Amount {...asset.amount} sign={sign} />
        ) : (
          <>
            {sign} <bdi>{asset.name ?? t(text.nft)}</bdi>
          </>
        )}
      </p>
      {asset.kind === 'nft' && !asset.name && <Address value={asset.address} />}
    </>
  );
}
