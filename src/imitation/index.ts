export { type Imitation, nftImitation, tokenBehindJetton, tokenBehindNft, tokenImitation } from './assets';
export { type CommentReading, type NamedAmount, readComment } from './comments';
export { type ListedToken, loadOriginals, type Original, originalsOf } from './originals';
