import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { msg } from '../../i18n';
import type { Token } from '../../portfolio';
import { TONSTAKERS_POOL } from '../../registry';
import { coinsFor, pendingPayouts, type StakingPool, TSTON } from '../../staking';
import { COIN_DECIMALS, decimalOf } from '../../ton';
import type { Account } from '../../wallet';
import { Discreet, indexerOf, TokenLogo, UnitAmount, useBalance } from '../chain-data';
import { Card, ListRow, Skeleton, useLocale, useT } from '../kit';
import { PayoutRow } from '../position/PayoutRow';
import { lastReading } from '../position/use-position';
import { formatPercent, ReadFailure, useChainQuery } from '../trading';

interface PositionProps {
  account: Account;
  token: Token;
  pool?: StakingPool;
  /** In tsTON. */
  staked?: bigint;
  failed: boolean;
}

const YIELD_FRESH_MS = 3_600_000;
const PAYOUTS_EVERY_MS = 30_000;
const ROW_DECIMALS = 4;

export function Position({ account, token, pool, staked, failed }: PositionProps): ReactNode {
  const t = useT();
  const locale = useLocale();
  const indexer = indexerOf(account.network);
  const yearly = useQuery({
    queryKey: ['staking-yield'],
    queryFn: () => indexer.stakingYield(TONSTAKERS_POOL),
    staleTime: YIELD_FRESH_MS,
  }).data;
  const lastChange = useBalance(account).data?.lastTransactionLt;
  const payouts = useChainQuery(
    ['payouts', pool?.payouts, String(lastChange)],
    pool && ((chain) => pendingPayouts(chain, indexer, pool, account.address, lastReading(account)?.payouts)),
    PAYOUTS_EVERY_MS,
  );
  const coins = (amount: bigint): { decimal: string } => decimalOf(amount, COIN_DECIMALS, ROW_DECIMALS);
  return (
    <>
      <Card flush data-testid="position">
        <ListRow
          leading={<TokenLogo token={token} />}
          title={t(msg('ui.staking.position'))}
          subtitle={yearly ? t(msg('ui.staking.yield', { percent: formatPercent(yearly, locale) })) : 'Tonstakers'}
          trailing={
            staked === undefined ? (
              failed || <Skeleton width={80} />
            ) : (
              <Discreet>
                <strong>
                  <UnitAmount amount={staked} unit={TSTON} maxDecimals={ROW_DECIMALS} />
                </strong>
                {pool && (
                  <span className="trade-aside">
                    {t(msg('ui.staking.worth', { amount: coins(coinsFor(staked, pool.rate)) }))}
                  </span>
                )}
              </Discreet>
            )
          }
        />
        {payouts.data?.map((payout) => (
          <PayoutRow key={payout.address} payout={payout} from="/stake" />
        ))}
      </Card>
      <ReadFailure title={msg('ui.staking.noPayouts')} queries={[payouts]} />
    </>
  );
}
