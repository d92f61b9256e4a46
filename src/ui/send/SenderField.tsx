import type { ReactNode } from 'react';
import { wallet } from '../../extension/platform';
import { msg } from '../../i18n';
import { type Account, canSend } from '../../wallet';
import { Select, shortAddress, useAction, useT } from '../kit';
import { refresh, useWalletState } from '../session';

/** Changes the account without leaving the screen, so that a link that was clicked is not lost. */
export function SenderField({ account }: { account: Account }): ReactNode {
  const t = useT();
  const accounts = useWalletState().accounts.filter((each) => canSend(each) || each.id === account.id);
  const select = useAction(async (id: string) => {
    await wallet.selectAccount(id);
    await refresh('state');
  });
  if (accounts.length < 2) return null;
  const options = accounts.map(({ id, name, friendlyAddress }) => ({
    value: id,
    label: `${name} · ${shortAddress(friendlyAddress)}`,
  }));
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
