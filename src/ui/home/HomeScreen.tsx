import { lazy, type ReactNode } from 'react';
import type { Account } from '../../wallet';
import { useRoute } from '../session';
import { Overview } from './Overview';
import './home.css';

const Receive = lazy(async () => ({ default: (await import('../receive')).Receive }));
const AssetPage = lazy(async () => ({ default: (await import('../asset/AssetPage')).AssetPage }));

export function HomeScreen({ account }: { account: Account }): ReactNode {
  const [section, master] = useRoute().segments;
  if (section === 'receive') return <Receive account={account} />;
  if (section === 'token' && master) return <AssetPage key={master} account={account} asset={master} />;
  return <Overview account={account} />;
}
