import { wellKnownJetton } from '../registry';
import type { Network, RawAddress } from '../ton';
import type { AccountEvent, Move, Operation } from './event';

const isReal = ({ asset, amount }: Move, network: Network): boolean =>
  amount > 0n &&
  (asset.kind === 'coin' ||
    (asset.kind === 'jetton' && (asset.token.trust === 'verified' || !!wellKnownJetton(asset.token.master, network))));

/**
 * Whom the account paid in an event that it began, perhaps from another wallet app. A worthless token can claim that
 * anyone sent it anywhere, which is how addresses are planted in a history, so only the coin and verified jettons count.
 */
export function payeesOf({ operations, reported }: AccountEvent, network: Network): RawAddress[] {
  const isPayment = ({ kind, failed, moves }: Operation): boolean =>
    kind === 'sent' && !failed && moves.some((move) => isReal(move, network));
  const first = operations.find(({ kind }) => kind !== 'deploy');
  if (reported || !first || !isPayment(first)) return [];
  return operations.filter(isPayment).flatMap(({ counterparty }) => counterparty?.address ?? []);
}

/** Every operation in which the account may have sent something, those that could not be read among them. */
export function outgoingOf({ operations }: AccountEvent): Operation[] {
  return operations.filter(({ kind, moves }) => kind === 'other' || moves.some(({ direction }) => direction === 'out'));
}
