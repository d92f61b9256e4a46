export { ApprovalWindow, preloadQueue } from './ApprovalWindow';
