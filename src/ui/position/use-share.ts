import { useMemo } from 'react';
import { type JettonHolding, sortHoldings } from '../../portfolio';
import type { Share } from '../../position';
import type { RawAddress } from '../../ton';
import type { Account } from '../../wallet';
import { currentRate, useBalance, useCoinRate, useHidden } from '../chain-data';
import { lastReading, usePosition } from './use-position';

/** The account's share, if Home has proved the token to be a pool's. Any other token costs no request. */
export function useShare(account: Account, master: RawAddress, jettons?: JettonHolding[]): Share | undefined {
  const isPool = useMemo(
    () => lastReading(account)?.pools.some(({ pool }) => pool === master) ?? false,
    [account, master],
  );
  const hidden = useHidden();
  const holdings = useMemo(() => jettons && hidden && sortHoldings(jettons, hidden), [jettons, hidden]);
  const balance = useBalance(account).data;
  const coinPrice = currentRate(useCoinRate(account, isPool))?.price;
  const isLoaded = isPool && holdings !== undefined;
  const { shares } = usePosition(account, { balance, holdings, lacksTokens: false, coinPrice, isLoaded });
  return shares.find(({ pool }) => pool === master);
}
