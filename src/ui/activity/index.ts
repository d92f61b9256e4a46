export { ActivityScreen } from './ActivityScreen';
export { RecentActivity } from './RecentActivity';
export { useHistory, useReadingBack } from './use-history';
