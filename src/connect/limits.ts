import { MAX_REQUEST_CHARACTERS } from './page/wire';

/** docs/limits.md gives the reason for each. */
export const LIMITS = {
  requestCharacters: MAX_REQUEST_CHARACTERS,
  requestsPerMinute: 120,
  manifestBytes: 64 * 1024,
  manifestMs: 10_000,
  urlCharacters: 2048,
  proofPayloadCharacters: 4096,
  connectItems: 16,
  signedDataBytes: 64 * 1024,
  schemaCharacters: 16 * 1024,
  extraCurrencies: 16,
  linkCharacters: 16 * 1024,
  linkSessions: 100,
  unreadBridgeMessages: 48,
} as const;
