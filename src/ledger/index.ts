// For pages, through `import()`: this brings Ledger's libraries. The background takes only `request.ts`.
export { allowDevice } from './connection';
export { confirmAddress, proofScreen, readPublicKeys, signOnLedger, targetOf } from './device';
export { type DeviceScreen, deviceTransfer } from './transfer';
