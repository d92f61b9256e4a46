import type { ReactNode } from 'react';
import { wallet } from '../../extension/platform';
import { msg } from '../../i18n';
import { COIN, COIN_DECIMALS, formatAmount } from '../../ton';
import { type Account, canSend } from '../../wallet';
import { useCoinBalances } from '../accounts/use-coin-balances';
import { isStale, useHidesBalances } from '../chain-data';
import { Select, shortAddress, useAction, useLocale, useT } from '../kit';
import { refresh, useWalletState } from '../session';

/** Changes the account without leaving the screen, so that a link that was clicked is not lost. */
export function SenderField({ account }: { account: Account }): ReactNode {
  const t = useT();
  const accounts = useWalletState().accounts.filter((each) => canSend(each) || each.id === account.id);
  const locale = useLocale();
  const isHiding = useHidesBalances();
  const balances = useCoinBalances(accounts, account.network, accounts.length > 1 && !isHiding);
  const select = useAction(async (id: string) => {
    await wallet.selectAccount(id);
    await refresh('state');
  });
  if (accounts.length < 2) return null;
  const options = accounts.map(({ id, name, friendlyAddress }) => {
    // An option has no room to say that a figure is old.
    const coins = isHiding || isStale(balances) ? undefined : balances.data?.[id]?.balance;
    const funds = coins === undefined ? [] : [`\u2066${formatAmount(coins, COIN_DECIMALS, locale, 4)} ${COIN}\u2069`];
    return { value: id, label: [name, shortAddress(friendlyAddress), ...funds].join(' · ') };
  });
  return (
    <Select
      label={t(msg('ui.send.from'))}
      value={account.id}
      onChange={select.run}
      options={options}
      error={select.error}
    />
  );
}
