import { msg, type Text } from '../../i18n';
import { type MultisigOrder, type Payload, whyDead } from '../../payloads';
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
  const dead = whyDead(order, accounts[order.multisig]?.multisig, now);
  if (dead) return dead;
  if (!order.signers.includes(signer)) return msg('review.order.notSigner');
  return order.approvedBy.includes(signer) ? msg('review.order.signed') : undefined;
}

function countedText({ approvals, threshold }: Pick<MultisigOrder, 'approvals' | 'threshold'>): Text {
  const values = { number: approvals + 1, needed: threshold };
  return values.number < threshold
    ? msg('review.order.earlierSignature', values)
    : msg('review.order.lastSignature', values);
}

/** Which signature a message to a multisig or to its order is, and for which multisig. */
export function signatureIn(
  { accounts }: Evidence,
  { approves, payload, to }: { approves?: MultisigOrder; payload: Payload; to: RawAddress },
): { multisig: RawAddress; text: Text } | undefined {
  if (approves) return { multisig: approves.multisig, text: countedText(approves) };
  const [proposal, threshold] = [payload.kind === 'wrapped' && payload.proposal, accounts[to]?.multisig?.threshold];
  if (!proposal || threshold === undefined) return undefined;
  const text = proposal.approves
    ? countedText({ approvals: 0, threshold })
    : msg('review.order.onlyProposed', { needed: threshold });
  return { multisig: to, text };
}
