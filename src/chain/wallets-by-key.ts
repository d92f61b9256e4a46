import * as v from 'valibot';
import type { RawAddress } from '../ton';
import type { Ask } from './client';
import { wireAddress, wireHash } from './wire';

/** A deployed contract that tonapi lists under a public key. Anyone can deploy one that names another's key. */
export interface IndexedWallet {
  publicKey: string;
  address: RawAddress;
  /** As tonapi calls it, such as `v4r1`. */
  version?: string;
}

const wallet = v.object({ address: wireAddress, interfaces: v.nullish(v.array(v.string()), []) });
const reply = v.object({ items: v.array(v.object({ public_key: wireHash, wallets: v.nullish(v.array(wallet), []) })) });

export async function walletsByKey(ask: Ask, publicKeys: string[]): Promise<IndexedWallet[]> {
  const { items } = await ask({ path: '/v2/pubkeys/wallets/_bulk', body: { public_keys: publicKeys } }, reply);
  return items.flatMap(({ public_key: publicKey, wallets }) =>
    wallets.map(({ address, interfaces }) => ({
      publicKey,
      address,
      version: interfaces.flatMap((name) => /^wallet_(\w{1,24})$/.exec(name)?.[1] ?? [])[0],
    })),
  );
}
