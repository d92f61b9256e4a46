export type { Indexer } from './indexer';
export { createIndexer } from './tonapi-indexer';
