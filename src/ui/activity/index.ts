export { ActivityScreen } from './ActivityScreen';
export { AssetHistory } from './AssetHistory';
export { RecentActivity } from './RecentActivity';
export { useHistory, useReadingBack } from './use-history';
