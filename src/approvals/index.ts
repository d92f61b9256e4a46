export type { Approval, ApprovalStage, Notice } from './approval';
export { createDeadlineWatch } from './deadlines';
export type { Granted, Job, Outcome, Signature } from './job';
export { createNotices, type Notices } from './notices';
export { createQueue, type NewJob, QUEUE_LIMITS, type Queue } from './queue';
export { type Commit, createRunner, DeviceNeeded } from './runner';
export { createApprovalWindow, type Windows } from './window';
