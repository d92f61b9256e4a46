import type { Chain } from '../chain/chain';
import { walletVersionOf } from '../chain/wallets';
import type { Routes } from '../http';

/** As on tonapi, only deployed wallets of v3 and later are indexed by their key. */
export function publicKeyRoutes({ ledger }: Chain): Routes {
  function walletsOf(publicKey: string) {
    return ledger.activeAccounts().flatMap(({ address, balance, status, code, data, shard }) => {
      const version = walletVersionOf(code);
      const key =
        version &&
        data!
          .beginParse()
          .skip(version === 'v5r1' ? 65 : 64)
          .loadBuffer(32);
      if (key?.toString('hex') !== publicKey.toLowerCase()) return [];
      return {
        address: address.toRawString(),
        balance,
        status,
        is_wallet: true,
        interfaces: [`wallet_${version}`],
        last_activity: shard.account!.storageStats.lastPaid,
        last_lt: shard.lastTransactionLt,
        get_methods: [],
        plugins: [],
        stats: { nfts_count: 0, jettons_count: 0, multisig_count: 0, staking_count: 0 },
      };
    });
  }

  return {
    'POST /v2/pubkeys/wallets/_bulk': ({ body }) => ({
      items: body.public_keys.map((key: string) => ({ public_key: key, wallets: walletsOf(key) })),
    }),
  };
}
