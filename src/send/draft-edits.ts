import type { Quantity } from '../portfolio';
import { hasTerms, isTransferLink, parsePayment, type Recipient, type TransferLink, writtenOf } from '../ton';
import { type Draft, type DraftAsset, isSameAsset, NO_QUANTITY } from './draft';

/** Everything that can happen to the send form. */
export type DraftEdit =
  /** The field's new text, however it got there. */
  | { type: 'recipient'; text: string }
  /** Chosen from the address book, where it has a memo. */
  | { type: 'contact'; address: string; memo: string }
  | { type: 'leave-recipient' }
  /** The link in the field has a deadline, and the services' clock says that it has not passed. */
  | { type: 'link-in-time'; text: string }
  | { type: 'asset'; asset: DraftAsset }
  | { type: 'quantity'; quantity: Quantity }
  | { type: 'comment'; text: string }
  | { type: 'encrypt'; encrypted: boolean }
  | { type: 'fee'; inToken: boolean }
  | { type: 'put-comment-back' };

/**
 * Whatever a recipient brought leaves with it. So does a comment that the user wrote for it, which may be its memo, but
 * that is only set aside. An asset and an amount that the user chose stay.
 */
export function editDraft(draft: Draft, edit: DraftEdit): Draft {
  const { link, removed } = draft;
  // Once the user works on the rest of the form, a mended address no longer overwrites it.
  const edited = { ...draft, removed: removed && {} };
  switch (edit.type) {
    case 'recipient':
      return withRecipient(draft, edit.text);
    case 'contact':
      return { ...withLink(draft, { ...parsePayment(edit.address, 0), comment: edit.memo }), encrypted: false };
    case 'leave-recipient':
      return settled(draft);
    case 'link-in-time': {
      const payment = draft.recipient === edit.text ? paymentIn(edit.text) : undefined;
      return payment ? withLink(draft, payment) : draft;
    }
    case 'asset':
      // A link's payload was meant for its own asset.
      return {
        ...edited,
        asset: edit.asset,
        quantity: NO_QUANTITY,
        link: link && { comment: link.comment, expiresAt: link.expiresAt },
      };
    case 'quantity':
      return { ...edited, quantity: edit.quantity };
    case 'comment':
      return withOwnComment(draft, edit.text);
    case 'encrypt':
      return { ...draft, encrypted: edit.encrypted };
    case 'fee':
      return { ...draft, feeInToken: edit.inToken };
    case 'put-comment-back':
      return draft.aside ? { ...withOwnComment(draft, draft.aside.text), encrypted: draft.aside.encrypted } : draft;
  }
}

/** Fills in the form from a link or a deposit page's text, in place of what an earlier one brought. */
export function withLink(draft: Draft, payment: TransferLink): Draft {
  const { recipient, amount, comment, body, stateInit, expiresAt } = payment;
  const payee = payeeOf(recipient);
  const cleared = withoutBrought(draft);
  const displaced = comment !== undefined || (draft.payee !== undefined && draft.payee !== payee);
  const own = displaced ? withCommentAside(cleared) : cleared;
  const asset = assetOf(payment) ?? own.asset;
  const keepsAsset = isSameAsset(asset, own.asset);
  return {
    ...own,
    recipient: writtenOf(recipient),
    typing: false,
    payee,
    asset,
    quantity: amount !== undefined ? { type: 'exact', amount } : keepsAsset ? own.quantity : NO_QUANTITY,
    comment: comment ?? own.comment,
    link: { comment, body, stateInit, expiresAt, ownAsset: keepsAsset ? undefined : own.asset },
    removed: hasTerms(payment) ? undefined : own.removed && {},
  };
}

/** What the recipient field holds for the other fields, and has not yet handed to them. */
export function unfilledTerms({ recipient }: Draft): TransferLink | undefined {
  const payment = paymentIn(recipient);
  return payment && (hasTerms(payment) || isTransferLink(recipient)) ? payment : undefined;
}

function withRecipient(draft: Draft, text: string): Draft {
  const { inserted, deleted } = difference(draft.recipient, text);
  const recipient = paymentIn(text)?.recipient;
  const payee = recipient && payeeOf(recipient);
  const emptied = text.trim() === '' && draft.recipient.trim() !== '';
  // Text that could not be read was meant as someone too. A key mends it; replacing it may mean someone else.
  const replacesUnread = draft.recipient.trim() !== '' && (deleted > 1 || emptied);
  const departs = draft.payee === undefined ? replacesUnread : draft.payee !== payee;
  const left = departs ? { ...withCommentAside(withoutBrought(draft)), payee: undefined } : draft;
  const next = {
    ...left,
    recipient: text,
    typing: inserted <= 1,
    removed: emptied ? left.removed && {} : left.removed,
  };
  if (!next.typing) return settled(next);
  // "@alic" is a name on the way to "@alice", but an address is whole once it can be read.
  const isWhole = recipient && (!('name' in recipient) || payee === (next.removed?.payee ?? next.aside?.payee));
  return isWhole ? arrived(next, payeeOf(recipient)) : next;
}

/** The user has done with the recipient field. */
function settled(draft: Draft): Draft {
  const recipient = paymentIn(draft.recipient)?.recipient;
  const next = { ...(recipient ? arrived(draft, payeeOf(recipient)) : draft), typing: false };
  const terms = unfilledTerms(draft);
  return terms && terms.expiresAt === undefined ? withLink(next, terms) : next;
}

/** A recipient that is back after a slip of the keys gets back what left with it. */
function arrived(draft: Draft, payee: string): Draft {
  if (draft.payee === payee) return draft;
  const { removed, aside } = draft;
  const next =
    removed?.payee === payee
      ? { ...draft, ...removed.fields, payee, removed: undefined }
      : { ...draft, payee, removed: removed && {} };
  return aside?.payee === payee && next.comment === ''
    ? { ...next, comment: aside.text, encrypted: aside.encrypted, aside: undefined }
    : next;
}

function withoutBrought(draft: Draft): Draft {
  const { asset, quantity, comment, link, payee } = draft;
  if (!link) return draft;
  const hasComment = comment === link.comment;
  // The same figure in another asset is another sum altogether.
  const hasQuantity = quantity.type === 'exact' || link.ownAsset !== undefined;
  if (!hasComment && !hasQuantity && !link.body && !link.stateInit && !link.expiresAt)
    return { ...draft, link: undefined };
  return {
    ...draft,
    asset: link.ownAsset ?? asset,
    quantity: hasQuantity ? NO_QUANTITY : quantity,
    comment: hasComment ? '' : comment,
    link: undefined,
    removed: { payee, fields: { asset, quantity, link, comment: hasComment ? comment : '' } },
  };
}

function withCommentAside(draft: Draft): Draft {
  const { comment: text, encrypted, payee } = draft;
  return text.trim() === '' ? { ...draft, comment: '' } : { ...draft, comment: '', aside: { text, encrypted, payee } };
}

function withOwnComment(draft: Draft, comment: string): Draft {
  const recipient = paymentIn(draft.recipient)?.recipient;
  return { ...draft, comment, payee: recipient && payeeOf(recipient), aside: undefined, removed: undefined };
}

function assetOf({ nft, jetton, coin, amount, body, stateInit }: TransferLink): DraftAsset | undefined {
  if (nft) return { kind: 'nft', address: nft };
  if (jetton) return { kind: 'jetton', master: jetton };
  return coin || amount !== undefined || body || stateInit ? { kind: 'coin' } : undefined;
}

function payeeOf(recipient: Recipient): string {
  return 'name' in recipient ? recipient.name : recipient.raw;
}

function paymentIn(text: string): TransferLink | undefined {
  try {
    return parsePayment(text, 0);
  } catch {
    // The field says why.
    return undefined;
  }
}

/** How many characters one edit put in and took out. */
function difference(before: string, after: string): { inserted: number; deleted: number } {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { inserted: after.length - head - tail, deleted: before.length - head - tail };
}
