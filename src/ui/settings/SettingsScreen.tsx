import { type ComponentType, lazy, type ReactNode } from 'react';
import { useRoute } from '../session';
import { Contacts } from './Contacts';
import { Overview } from './Overview';
import { Passkey } from './Passkey';
import { Services } from './Services';
import './settings.css';

const PAGES = new Map<string | undefined, ComponentType>([
  ['contacts', Contacts],
  ['passkey', Passkey],
  ['services', Services],
  ['backup', lazy(async () => ({ default: (await import('../backup/BackupScreen')).BackupScreen }))],
  // Apart from the rest, because it brings the payload catalogue.
  ['contracts', lazy(async () => ({ default: (await import('./Contracts')).Contracts }))],
  // And this brings the previews.
  ['check', lazy(async () => ({ default: (await import('./NetworkCheck')).NetworkCheck }))],
]);

export function SettingsScreen(): ReactNode {
  const Page = PAGES.get(useRoute().segments[1]) ?? Overview;
  return <Page />;
}
