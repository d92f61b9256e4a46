import { WATCHED_ACCOUNTS } from '../../settings';
import type { Account } from '../../wallet';
import type { Core } from './core';

/** Less than the alarm's period, which is the shortest that browsers allow. */
const ROUND_MS = 20_000;

export interface PaymentWatch {
  /** Follows the setting, and looks at the accounts if it is time to. */
  sync(): Promise<void>;
  /** An open page has learnt the account's pulse, so there is no need to wait for the next round. */
  heard(account: Account, pulse: string): Promise<void>;
}

export function createPaymentWatch(core: Core): PaymentWatch {
  const { host, records } = core;
  let lastRound = Number.NEGATIVE_INFINITY;
  let lastWatched = '';
  const underWay = new Set<string>();

  async function watched(): Promise<Account[]> {
    const [settings, { accounts, activeId }] = await Promise.all([records.settings.read(), records.accounts.read()]);
    const shown = accounts.filter(
      ({ network }) => settings.paymentNotifications && (network === 'mainnet' || settings.developerMode),
    );
    const rank = ({ id, key }: Account): number => (id === activeId ? 0 : key ? 1 : 2);
    return shown.sort((a, b) => rank(a) - rank(b)).slice(0, WATCHED_ACCOUNTS);
  }

  async function check(account: Account, pulse?: string): Promise<void> {
    if (underWay.has(account.id)) return;
    underWay.add(account.id);
    try {
      await (await import('./payment-news')).tellOfPayments(core, account, pulse);
    } finally {
      underWay.delete(account.id);
    }
  }

  return {
    async sync() {
      const accounts = await watched();
      const ids = accounts.map(({ id }) => id);
      await host.setAlarm('payments', ids.length > 0 ? 'repeating' : undefined);
      // What came while an account was not watched is no news.
      await records.paymentsSeen.update((all) =>
        all.every(({ accountId }) => ids.includes(accountId))
          ? all
          : all.filter(({ accountId }) => ids.includes(accountId)),
      );
      if (ids.join() === lastWatched && Math.abs(host.now() - lastRound) < ROUND_MS) return;
      [lastRound, lastWatched] = [host.now(), ids.join()];
      // A service that is down is asked again in the next round.
      for (const account of accounts) await check(account).catch(() => {});
    },

    async heard(account, pulse) {
      if ((await watched()).some(({ id }) => id === account.id)) await check(account, pulse).catch(() => {});
    },
  };
}
