// Names only, so that a page can have them without the contracts' code.

/** Those that any key may be given, newest first. */
export const WALLET_VERSIONS = ['v5r1', 'v4r2', 'v3r2', 'v3r1'] as const;
/** With those that only an import finds. */
export const ALL_VERSIONS = [...WALLET_VERSIONS, 'Telegram'] as const;
export type WalletVersion = (typeof ALL_VERSIONS)[number];

/** What a new phrase gets. */
export const NEWEST_VERSION = WALLET_VERSIONS[0];

/** No wallet can send more at once. */
export const MOST_MESSAGES = 255;
