import { adminRights, changingContracts, depositsPaidAway, hostileStaking } from './hostile-contracts';
import { hostileSwaps } from './hostile-swaps';
import { crowdedLists, hostileTransfers } from './hostile-transfers';

/** The families that run on the stand-ins and on the real code alike. */
export const HOSTILE = [
  hostileTransfers,
  changingContracts,
  hostileSwaps,
  depositsPaidAway,
  adminRights,
  crowdedLists,
  hostileStaking,
];
