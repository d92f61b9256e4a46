import type { Payload } from '../payloads';
import type { Token } from '../portfolio';
import { dedustVault, STAKE_GAS, TONSTAKERS_POOL, TSTON_MASTER } from '../registry';
import type { RawAddress } from '../ton';
import type { OutgoingMessage } from '../wallet';
import type { Counterparty, MovedAsset, Operation } from './event';

export type Trade = Pick<Operation, 'kind' | 'moves' | 'counterparty'>;

export const TONSTAKERS: Counterparty = { address: TONSTAKERS_POOL, name: 'Tonstakers', isWallet: false, scam: false };

export const dedustAt = (address: RawAddress): Counterparty => ({
  address,
  name: 'DeDust',
  isWallet: false,
  scam: false,
});

/** A swap or a stake whose address proves it to be one. `token` is the account's jetton that the message goes to. */
export function orderedTrade({ to, amount }: OutgoingMessage, payload?: Payload, token?: Token): Trade | undefined {
  const asset: MovedAsset = token ? { kind: 'jetton', token } : { kind: 'coin' };
  const trade = (kind: Trade['kind'], paid: bigint, counterparty: Counterparty): Trade => ({
    kind,
    moves: [{ direction: 'out', asset, amount: paid }],
    counterparty,
  });
  if (payload?.kind === 'stake' && to === TONSTAKERS_POOL && amount > STAKE_GAS)
    return trade('stake', amount - STAKE_GAS, TONSTAKERS);
  if (payload?.kind === 'jetton-burn' && token?.master === TSTON_MASTER)
    return trade('unstake', payload.amount, TONSTAKERS);
  if (payload?.kind === 'swap' && payload.family === 'DeDust' && payload.amountIn && to === dedustVault())
    return trade('swap', payload.amountIn, dedustAt(to));
  if (payload?.kind !== 'jetton-transfer' || payload.forward.kind !== 'swap' || !token) return undefined;
  const vault = dedustVault(token.master);
  return payload.recipient === vault ? trade('swap', payload.amount, dedustAt(vault)) : undefined;
}
