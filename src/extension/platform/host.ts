import type { Windows } from '../../approvals';
import type { Catalogue, Language } from '../../i18n';
import type { Area } from '../../storage';
import type { Fetch } from '../../web';
import type { Topic } from '../api';

/** `lock` rings once, at the lock deadline. The others repeat, to revive a stopped worker. */
export type Alarm = 'lock' | 'outbox' | 'bridge' | 'payments';

/** Everything the background needs from outside itself. */
export interface Host {
  local: Area;
  /** One write to `local`, which stores all of its keys or none. It knows nothing of budgets: see `together.ts`. */
  setAllLocal(values: Record<string, unknown>): Promise<void>;
  /** Memory only. Outlives the service worker, but not the browser. */
  session: Area;
  /** Takes records that `local` has no room for. */
  spare?: Area;
  deviceKey(): Promise<CryptoKey>;
  fetch: Fetch;
  /** Milliseconds. */
  now(): number;
  pause(milliseconds: number): Promise<void>;
  /** The browser's own, as a BCP 47 tag. */
  locale: string;
  readCatalogue(language: Language): Promise<Catalogue>;
  windows: Windows;
  setAlarm(name: Alarm, schedule?: { at: number } | 'repeating'): Promise<void>;
  keepAwake(): void;
  announce(topic: Topic): void;
  notify(title: string, message: string): Promise<void>;
  emitToOrigin(origin: string, event: string): Promise<void>;
  openUrl(url: string): Promise<void>;
  openWalletTab(route: string): Promise<void>;
  setListScript(enabled: boolean): Promise<void>;
  report(error: unknown): void;
}
