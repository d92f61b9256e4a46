export type { Area } from './area';
export { bounded, checkRoom } from './bounded';
export { BUDGETS, type RecordKey } from './budgets';
export { bytesIn, newestThatFit, roomFor, storedBytes, utf8Bytes } from './bytes';
export { importKey, randomBytes, seal, unseal } from './cipher';
export { decode, encode } from './codec';
export { createKeyedMutex, createMutex, type Mutex } from './mutex';
export { type Disk, diskRecord, type StoredRecord, sessionRecord, watched } from './record';
export { NetworkSchema, RawAddressSchema, TextSchema } from './schemas';
