import { msg, type Text } from '../../i18n';
import type { MultisigOrder } from '../../payloads';
import type { RawAddress } from '../../ton';
import type { Evidence } from './evidence';

/** Anyone can deploy an order's code with any data. Only an order that a real multisig wrote says what would happen. */
export function genuineOrder({ accounts }: Evidence, address: RawAddress): MultisigOrder | undefined {
  const order = accounts[address]?.order;
  return order?.derived && accounts[order.multisig]?.multisig ? order : undefined;
}

/** Why this signer's approval achieves nothing. An order accepts many of these, so a preview need not show them. */
export function faultInApproval(
  { accounts, now }: Evidence,
  order: MultisigOrder,
  signer: RawAddress,
): Text | undefined {
  const multisig = accounts[order.multisig]?.multisig;
  if (order.executed) return msg('review.order.executed');
  if (now !== undefined && order.expiresAt < now) return msg('review.order.expired');
  if (multisig && (multisig.signersHash !== order.signersHash || multisig.threshold > order.threshold)) {
    return msg('review.order.outdated');
  }
  if (!order.signers.includes(signer)) return msg('review.order.notSigner');
  return order.approvedBy.includes(signer) ? msg('review.order.signed') : undefined;
}

export function signatureText({ approvals, threshold }: MultisigOrder): Text {
  const values = { number: approvals + 1, needed: threshold };
  return values.number < threshold
    ? msg('review.order.earlierSignature', values)
    : msg('review.order.lastSignature', values);
}
