import { createRelayer } from '../../../gasless';
import type { WalletApi } from '../../api';
import type { AccountStore } from '../account-store';
import type { Core } from '../core';

/** Pages may ask the relayer for its terms. Only the outbox hands it a signed message. */
export function relayerApi(
  { networks }: Core,
  accountStore: AccountStore,
): Pick<WalletApi, 'relayerConfig' | 'relayerEstimate'> {
  return {
    relayerConfig: (network) => createRelayer(networks[network].tonapi).config(),
    async relayerEstimate(accountId, master, message) {
      const account = await accountStore.get(accountId);
      return createRelayer(networks[account.network].tonapi).estimate(account, master, message);
    },
  };
}
