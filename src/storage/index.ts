export type { Area } from './area';
export { importKey, randomBytes, seal, unseal } from './cipher';
export { decode, encode } from './codec';
export { createKeyedMutex, createMutex, type Mutex } from './mutex';
export { type Disk, diskRecord, type StoredRecord, sessionRecord, watched } from './record';
export { NetworkSchema, RawAddressSchema, TextSchema } from './schemas';
