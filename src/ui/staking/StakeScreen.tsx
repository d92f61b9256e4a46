import type { ReactNode } from 'react';
import { msg } from '../../i18n';
import type { Account } from '../../wallet';
import { NotOnTestnet, WithLocalChain } from '../trading';
import { StakeForm } from './StakeForm';
import './staking.css';

export function StakeScreen({ account }: { account: Account }): ReactNode {
  if (account.network !== 'mainnet')
    return <NotOnTestnet title={msg('ui.staking.title')} reason={msg('ui.staking.testnet')} />;
  return (
    <WithLocalChain account={account}>
      <StakeForm account={account} />
    </WithLocalChain>
  );
}
