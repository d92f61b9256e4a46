import type { RawAddress } from '../../ton';
import type { Values } from '../values';

/** An asset as DeDust and swap.coffee write it. Absent for an extra currency. */
export function assetOf(asset: Values): RawAddress | 'coin' | undefined {
  if (asset.variant === 'native') return 'coin';
  if (asset.variant !== 'jetton') return undefined;
  const workchain = BigInt.asIntN(8, asset.maybeNumber('workchain_id') ?? asset.number('chain'));
  return `${workchain}:${asset.hex(asset.has('address') ? 'address' : 'hash').toLowerCase()}` as RawAddress;
}
