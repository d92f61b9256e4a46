export type Store = 'local' | 'session';

export interface Budget {
  /** As the browser counts them. */
  bytes: number;
  /**
   * - `made`: the user's own. Never trimmed; an addition that does not fit is refused.
   * - `work`: its owner admits or keeps only what fits in `roomFor`. The rest is for what has been admitted to finish.
   * - `cache`: gives way to the others, in the order of its table. Writing it never fails.
   */
  kind: 'made' | 'work' | 'cache';
  /** Stored as base64 of ciphertext. */
  sealed?: true;
  /** May move to IndexedDB while `storage.local` is full. Never what unlocking needs. */
  movable?: true;
  /** Too large for that quota, so it is always in IndexedDB, and only a mark stands in its place. */
  apart?: true;
}

/** Every key that Loupe writes. A cache whose name ends in `*` is all the keys that begin so, together. */
export const BUDGETS = {
  local: {
    vault: { bytes: 500_000, kind: 'made' },
    // Made by the user too, but removing one first makes the list longer, by the note that can take it back.
    accounts: { bytes: 500_000, kind: 'work' },
    settings: { bytes: 20_000, kind: 'made' },
    contracts: { bytes: 2_400_000, kind: 'made' },
    hidden: { bytes: 500_000, kind: 'made' },
    unhidden: { bytes: 80_000, kind: 'made' },
    outbox: { bytes: 1_900_000, kind: 'work', movable: true },
    unsent: { bytes: 300_000, kind: 'work', sealed: true, movable: true },
    mailbox: { bytes: 1_400_000, kind: 'work', sealed: true, movable: true },
    recipients: { bytes: 600_000, kind: 'work', sealed: true, movable: true },
    sites: { bytes: 800_000, kind: 'made', sealed: true, movable: true },
    contacts: { bytes: 600_000, kind: 'made', sealed: true, movable: true },
    'payment-requests': { bytes: 80_000, kind: 'made', sealed: true, movable: true },
    batches: { bytes: 8_000_000, kind: 'work', sealed: true, movable: true, apart: true },
    tokens: { bytes: 30_000, kind: 'made', movable: true, apart: true },
    'payments-seen': { bytes: 15_000, kind: 'work', movable: true },
    'event-id': { bytes: 3_000, kind: 'work' },
    'chain/testnet/libraries': { bytes: 50_000, kind: 'cache' },
    'chain/testnet/config': { bytes: 200_000, kind: 'cache' },
    'chain/mainnet/libraries': { bytes: 230_000, kind: 'cache' },
    'chain/mainnet/config': { bytes: 300_000, kind: 'cache' },
    'chain/paces': { bytes: 2_000, kind: 'cache' },
  },
  session: {
    unlocked: { bytes: 4_000, kind: 'work' },
    'replaced-key': { bytes: 3_000, kind: 'work' },
    'told-of-damage': { bytes: 4_000, kind: 'work' },
    approvals: { bytes: 4_500_000, kind: 'work' },
    'approval-window': { bytes: 300_000, kind: 'work' },
    answers: { bytes: 1_000_000, kind: 'work' },
    notices: { bytes: 100_000, kind: 'work' },
    'recent-approvals': { bytes: 700_000, kind: 'work' },
    'history-readings': { bytes: 200_000, kind: 'work' },
    'chain/tokens/*': { bytes: 2_000_000, kind: 'cache' },
    snapshot: { bytes: 500_000, kind: 'cache' },
    'chain/mainnet/health/toncenter': { bytes: 2_000, kind: 'cache' },
    'chain/mainnet/health/tonapi': { bytes: 2_000, kind: 'cache' },
    'chain/testnet/health/toncenter': { bytes: 2_000, kind: 'cache' },
    'chain/testnet/health/tonapi': { bytes: 2_000, kind: 'cache' },
    drafts: { bytes: 600_000, kind: 'cache' },
  },
  /** The pages' `localStorage`. */
  pages: {
    language: { bytes: 100, kind: 'cache' },
    'unfinished-phrase': { bytes: 100, kind: 'work' },
    'portfolio *': { bytes: 4_000_000, kind: 'cache' },
  },
} as const satisfies Record<Store | 'pages', Record<string, Budget>>;

/** Chromium's. IndexedDB, which holds the device key and what has moved, is allowed a share of the disk. */
export const QUOTAS = { local: 10_485_760, session: 10_485_760, pages: 5_242_880 } as const;

export type RecordKey = keyof typeof BUDGETS.local | keyof typeof BUDGETS.session;

export function rowsOf(store: keyof typeof BUDGETS): [name: string, budget: Budget][] {
  return Object.entries(BUDGETS[store]);
}

/** A record that started afresh, as `key~1`, has the budget of `key`. */
export function rowOf(store: keyof typeof BUDGETS, key: string): [name: string, budget: Budget] | undefined {
  return rowsOf(store).find(([name]) =>
    name.endsWith('*') ? key.startsWith(name.slice(0, -1)) : name === key.split('~')[0],
  );
}
