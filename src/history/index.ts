export { type ActivityItem, type ActivityStatus, mainOperation, mergeActivity, nftsIn, statusOf } from './activity';
export { activityCsv } from './csv';
export type { AccountEvent, Counterparty, Move, Operation } from './event';
export { markEvents } from './imitations';
export { operationName } from './operation-name';
export { outgoingOf, payeesOf } from './payees';
export { createHistory, type HistoryIndexer } from './reader';
export { requestLink } from './request-link';
export { isSpam, type SpamContext } from './spam';
