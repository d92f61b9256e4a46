export { type Imitation, nftImitation, tokenImitation } from './assets';
export { type CommentReading, type NamedAmount, readComment } from './comments';
