import { lazy, type ReactNode } from 'react';
import type { Account } from '../../wallet';
import { useRoute } from '../session';
import { Overview } from './Overview';
import './home.css';

const Receive = lazy(async () => ({ default: (await import('../receive')).Receive }));
const TokenPage = lazy(async () => ({ default: (await import('./TokenPage')).TokenPage }));

export function HomeScreen({ account }: { account: Account }): ReactNode {
  const [section, master] = useRoute().segments;
  if (section === 'receive') return <Receive account={account} />;
  if (section === 'token' && master) return <TokenPage account={account} master={master} />;
  return <Overview account={account} />;
}
