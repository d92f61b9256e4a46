import { errorText, LoupeError, type Text } from '../i18n';
import type { Boc, RawAddress, Recipient, TransferLink } from '../ton';
import { COIN_UNIT, type JettonHolding } from './assets';
import { readRecipient } from './destination';
import { amountToSend, type Quantity } from './quantity';
import type { Parcel, Send } from './send';
import { text } from './text';

export type DraftAsset =
  { kind: 'coin' } | { kind: 'jetton'; master: RawAddress } | { kind: 'nft'; address: RawAddress };

/** The send form as the user has filled it in. */
export interface Draft {
  asset: DraftAsset;
  recipient: string;
  quantity: Quantity;
  comment: string;
  /** What a link asked for beyond the form's fields, and its comment exactly. */
  link?: { comment?: string; body?: Boc; stateInit?: Boc; expiresAt?: number };
}

export interface Funds {
  coins: bigint;
  holdings: JettonHolding[];
}

export type DraftProblems = Partial<Record<'recipient' | 'amount' | 'comment', Text>>;

export type CheckedDraft =
  { ok: true; recipient: Recipient; send: Omit<Send, 'to'> } | { ok: false; problems: DraftProblems };

const MAX_COMMENT_BYTES = 4_096;

export const NO_QUANTITY: Quantity = { type: 'typed', text: '' };

export function emptyDraft(asset: DraftAsset): Draft {
  return { asset, recipient: '', quantity: NO_QUANTITY, comment: '' };
}

/** A link that names only a recipient leaves the rest of the form alone. */
export function withLink(
  draft: Draft,
  { recipient, amount, jetton, nft, comment, body, stateInit, expiresAt }: TransferLink,
): Draft {
  const asksForCoins = amount !== undefined || body || stateInit;
  const asset: DraftAsset | undefined = nft
    ? { kind: 'nft', address: nft }
    : jetton
      ? { kind: 'jetton', master: jetton }
      : asksForCoins
        ? { kind: 'coin' }
        : undefined;
  const base = asset ? emptyDraft(asset) : draft;
  return {
    ...base,
    recipient: 'name' in recipient ? recipient.name : recipient.given,
    quantity: amount === undefined ? base.quantity : { type: 'exact', amount },
    comment: comment ?? base.comment,
    link: { comment, body, stateInit, expiresAt },
  };
}

function parcelOf({ asset, quantity, link }: Draft, { coins, holdings }: Funds): Parcel {
  if (asset.kind === 'nft') return asset;
  if (quantity.type === 'exact' && quantity.amount === 0n && !link?.body)
    throw new LoupeError('amount-zero', text.zeroAmount);
  if (asset.kind === 'coin') {
    return { kind: 'coin', amount: amountToSend(quantity, COIN_UNIT, coins), wholeBalance: quantity.type === 'max' };
  }
  const holding = holdings.find(({ token }) => token.master === asset.master);
  if (!holding) throw new LoupeError('jetton-not-held', text.jettonNotHeld);
  return { kind: 'jetton', holding, amount: amountToSend(quantity, holding.token, holding.balance) };
}

// An exchange matches a comment exactly: spaces that came with a paste must go, and those a link put there must stay.
function commentOf({ comment, link }: Draft): string {
  const meant = comment === link?.comment ? comment : comment.replace(/[\u200b\u200e\u200f\ufeff]/g, '').trim();
  const bytes = new TextEncoder().encode(meant).length;
  if (bytes > MAX_COMMENT_BYTES) throw new LoupeError('comment-size', text.commentTooLong(bytes, MAX_COMMENT_BYTES));
  return meant;
}

/** Every field's problem at once, or what to send. */
export function checkDraft(draft: Draft, funds: Funds): CheckedDraft {
  const problems: DraftProblems = {};
  function field<Value>(name: keyof DraftProblems, read: () => Value): Value | undefined {
    try {
      return read();
    } catch (error) {
      problems[name] = errorText(error);
      return undefined;
    }
  }
  const recipient = field('recipient', () => readRecipient(draft.recipient));
  const parcel = field('amount', () => parcelOf(draft, funds));
  const comment = field('comment', () => commentOf(draft));
  if (!recipient || !parcel || comment === undefined) return { ok: false, problems };
  return { ok: true, recipient, send: { parcel, comment, body: draft.link?.body, stateInit: draft.link?.stateInit } };
}
