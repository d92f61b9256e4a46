import type { ReactNode } from 'react';
import { msg } from '../../i18n';
import { sortHoldings, type Token } from '../../portfolio';
import { COIN, friendlyAddress, type RawAddress } from '../../ton';
import type { Account } from '../../wallet';
import { markOf, useHidden, useJettons } from '../chain-data';
import { Select, shortAddress, useT } from '../kit';

interface AssetFieldProps {
  account: Account;
  /** Empty for the coin. */
  master: RawAddress;
  hint?: string;
  onChange: (master: RawAddress) => void;
}

export function AssetField({ account, master, hint, onChange }: AssetFieldProps): ReactNode {
  const t = useT();
  const holdings = useJettons(account).data;
  const { verified, unverified } = sortHoldings(holdings ?? [], useHidden() ?? new Set());
  const holding = holdings?.find(({ token }) => token.master === master);

  function labelOf(token: Token): string {
    const mark = markOf(token);
    if (!mark) return token.symbol;
    return `${token.symbol} · ${t(mark)} · ${shortAddress(friendlyAddress(token.master, account.network, true))}`;
  }
  const listed = [...new Set([...verified, ...unverified, ...(holding ? [holding] : [])])];
  const options = [
    { value: '', label: COIN },
    ...listed.map(({ token }) => ({ value: token.master, label: labelOf(token) })),
    ...(master && !holding
      ? [{ value: master, label: t(holdings ? msg('ui.send.otherToken') : msg('ui.kit.loading')) }]
      : []),
  ];
  return (
    <Select
      label={t(msg('ui.send.asset'))}
      value={master}
      onChange={onChange}
      options={options}
      hint={hint}
      error={master && holdings && !holding ? msg('ui.send.tokenNotHeld') : undefined}
    />
  );
}
