import { type ReactNode, useEffect } from 'react';
import { errorText, msg } from '../../i18n';
import { ORDER_DAYS } from '../../multisig';
import type { Account } from '../../wallet';
import { Banner, RetryBanner, Select, shortAddress, useT } from '../kit';
import { useMembers, useMultisig } from './queries';

interface MemberFieldProps {
  account: Account;
  /** Until one is chosen, the first. */
  signerId?: string;
  onChange: (signerId: string) => void;
  onShown: (signerId: string | undefined) => void;
}

/** Says that a form makes an order, and lets the user choose which account sends it. */
export function MemberField({ account, signerId, onChange, onShown }: MemberFieldProps): ReactNode {
  const t = useT();
  const { data: multisig, error, refetch } = useMultisig(account);
  const members = useMembers(account, multisig);
  const shown = (members.find((member) => member.account.id === signerId) ?? members[0])?.account.id;
  useEffect(() => onShown(shown), [shown, onShown]);
  if (error) return <RetryBanner onRetry={() => refetch()}>{t(errorText(error))}</RetryBanner>;
  if (!multisig) return null;
  if (shown === undefined) return <Banner tone="warning">{t(msg('multisig.noMember'))}</Banner>;
  const options = members.map(({ account: { id, name, friendlyAddress } }) => ({
    value: id,
    label: `${name} · ${shortAddress(friendlyAddress)}`,
  }));
  const terms = { needed: multisig.threshold, count: multisig.signers.length, days: ORDER_DAYS };
  return (
    <>
      <Banner icon="users">{t(msg('ui.multisig.makesOrder', terms))}</Banner>
      <Select label={t(msg('ui.multisig.orderedBy'))} value={shown} onChange={onChange} options={options} />
    </>
  );
}
