import type { ReactNode } from 'react';
import type { AssetView, Outcome } from '../../review';
import { Address, Card, Coins, Icon, type IconName, Skeleton, type Tone } from '../kit';
import { useT } from '../session';
import { AssetLine, AssetName, coinsOf } from './Asset';
import { RetryButton } from './Findings';
import { Fact, inOrder } from './Rows';
import { outcomeText, text } from './text';
import type { Inspection } from './use-inspection';

type Ran = Extract<Outcome, { receives: unknown }>;

const LOOKS: Record<Outcome['state'], { tone: Tone; icon: IconName }> = {
  running: { tone: 'neutral', icon: 'clock' },
  unavailable: { tone: 'warning', icon: 'warning' },
  succeeds: { tone: 'success', icon: 'success' },
  fails: { tone: 'danger', icon: 'danger' },
};

const ESTIMATE_DECIMALS = 5;

interface OutcomeProps {
  outcome: Outcome;
  inspection: Inspection;
  coinsSent: bigint;
}

export function OutcomeView({ outcome, inspection, coinsSent }: OutcomeProps): ReactNode {
  const t = useT();
  const ran = 'receives' in outcome ? outcome : undefined;
  // A theft succeeds too, and must not get a green tick for it.
  const alarming = inspection.review.findings.some(({ level }) => level !== 'warning');
  const { tone, icon } =
    outcome.state === 'succeeds' && alarming ? ({ tone: 'neutral', icon: 'info' } as const) : LOOKS[outcome.state];
  return (
    <Card className="stack outcome" data-outcome={outcome.state}>
      <div className={`statement tone-${tone}`} role="status">
        <Icon name={icon} />
        <div className="grow">
          <p className="outcome-title">{t(outcomeText[outcome.state])}</p>
          {ran?.reason && <p>{t(ran.reason)}</p>}
          {outcome.state === 'unavailable' && <p className="small muted">{t(outcome.reason)}</p>}
          {ran && inOrder([ran.source, ...ran.notes], (note) => <p className="small muted">{t(note)}</p>)}
        </div>
      </div>
      {outcome.state === 'running' && <Skeleton height={64} />}
      {outcome.state === 'unavailable' && <RetryButton inspection={inspection} />}
      {ran && <Effects outcome={ran} coinsSent={coinsSent} />}
    </Card>
  );
}

function Effects({ outcome, coinsSent }: { outcome: Ran; coinsSent: bigint }): ReactNode {
  const t = useT();
  const { receives, alsoLeaves = [], fee } = outcome;
  // No more coin than was sent is change, and must not look like a payment for what is given.
  const change = receives.map(coinsOf).find((coins) => coins !== undefined && coins <= coinsSent);
  const gains = change === undefined ? receives : receives.filter((asset) => coinsOf(asset) === undefined);
  return (
    <dl className="facts">
      {alsoLeaves.length > 0 && <Movements label={t(text.alsoLeaves)} assets={alsoLeaves} sign="−" />}
      {gains.length > 0 && <Movements label={t(text.youGet)} assets={gains} sign="+" />}
      {receives.length === 0 && <Fact label={t(text.youGet)}>{t(text.nothingBack)}</Fact>}
      {change !== undefined && <Estimate label={t(text.comesBack)} coins={change} />}
      {fee !== undefined && <Estimate label={t(text.fee)} coins={fee} />}
    </dl>
  );
}

function Estimate({ label, coins }: { label: string; coins: bigint }): ReactNode {
  return (
    <Fact label={label}>
      ≈ <Coins value={coins} maxDecimals={ESTIMATE_DECIMALS} />
    </Fact>
  );
}

function Movements({ label, assets, sign }: { label: string; assets: AssetView[]; sign: '+' | '−' }): ReactNode {
  return (
    <Fact label={label} stacked>
      {inOrder(assets, (asset) => {
        // Green would lend credit to a token that nobody vouches for.
        const vouched = asset.provenance === undefined || asset.provenance === 'verified';
        const tone: Tone = sign === '−' ? 'danger' : vouched ? 'success' : 'neutral';
        return (
          <>
            <AssetLine asset={asset} size={40}>
              <p className={`movement tone-${tone}`}>
                <AssetName asset={asset} sign={sign} />
              </p>
            </AssetLine>
            <Identity asset={asset} />
          </>
        );
      })}
    </Fact>
  );
}

/** A symbol is only a claim: a jetton is known by its master's address, and a nameless NFT by its own. */
function Identity({ asset }: { asset: AssetView }): ReactNode {
  const address = asset.kind === 'fungible' ? asset.master : asset.name ? undefined : asset.address;
  return (
    address && (
      <p className="asset-identity muted">
        <Address value={address} />
      </p>
    )
  );
}
