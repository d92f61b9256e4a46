export type { Approval, ApprovalStage, Notice } from './approval';
