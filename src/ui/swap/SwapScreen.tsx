import type { ReactNode } from 'react';
import { msg } from '../../i18n';
import { USDT_MASTER } from '../../registry';
import { type Pair, venuesOn } from '../../swap';
import type { Account } from '../../wallet';
import { useRoute } from '../session';
import { NotOnTestnet, WithLocalChain } from '../trading';
import { SwapForm } from './SwapForm';
import './swap.css';

const RAW_ADDRESS = /^(?:0|-1):[0-9a-f]{64}$/;

export function SwapScreen({ account }: { account: Account }): ReactNode {
  const jetton = useRoute().query.get('jetton') ?? '';
  const venues = venuesOn(account.network);
  if (venues.length === 0) return <NotOnTestnet title={msg('ui.swap.title')} reason={msg('ui.swap.testnet')} />;
  const start: Pair = RAW_ADDRESS.test(jetton) ? { from: jetton, to: 'coin' } : { from: 'coin', to: USDT_MASTER };
  return (
    <WithLocalChain account={account}>
      <SwapForm key={start.from} account={account} venues={venues} start={start} />
    </WithLocalChain>
  );
}
