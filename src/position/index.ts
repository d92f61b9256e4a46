export { type Holder, type PositionPorts, readPosition } from './read';
export { covers, isAtRest, type Reading } from './reading';
export type { Share, ShareSide } from './shares';
export { type Gap, type Position, positionOf } from './total';
