import type { Chain } from '../chain/chain';
import { found, type Routes } from '../http';
import { addressIn } from './objects';

export function stakingRoutes({ ledger, registry }: Chain): Routes {
  return {
    'GET /v2/staking/pool/*': (_, id) => {
      const { address, balance } = ledger.stateOf(addressIn(id));
      const { name = 'Pool', apy } = registry.labelOf(address);
      return {
        implementation: { name, description: '', url: '', socials: [] },
        pool: {
          address: address.toRawString(),
          name,
          implementation: 'liquidTF',
          apy: found(apy, 'pool not found'),
          verified: true,
          total_amount: balance,
          nominators_stake: balance,
          validator_stake: 0,
          min_stake: 1,
          cycle_start: 0,
          cycle_end: 0,
          current_nominators: 0,
          max_nominators: 0,
        },
      };
    },
  };
}
