export { ActivityScreen } from './ActivityScreen';
export { RecentActivity } from './RecentActivity';
