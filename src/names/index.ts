export { type NameAction, nameMessages, renewalOf } from './messages';
export { type HeldName, type HeldNames, heldNames, mayBeName, readName } from './read';
export { CONCERNS, type Concern, concernsOf, holderOf, ownWallets, walletOf } from './standing';
