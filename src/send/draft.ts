import { errorText, LoupeError, msg, type Text } from '../i18n';
import { amountToSend, type ChainJetton, COIN_UNIT, chainUnit, type JettonHolding, type Quantity } from '../portfolio';
import { encode } from '../storage';
import {
  type Boc,
  MAX_ENCRYPTED_BYTES,
  parseBareRecipient,
  type RawAddress,
  type Recipient,
  withoutFormatting,
} from '../ton';
import type { Parcel, Send } from './send';

export type DraftAsset =
  { kind: 'coin' } | { kind: 'jetton'; master: RawAddress } | { kind: 'nft'; address: RawAddress };

/** The send form as the user has filled it in. */
export interface Draft {
  asset: DraftAsset;
  recipient: string;
  quantity: Quantity;
  comment: string;
  encrypted?: boolean;
  /** Absent until the user chooses. */
  feeInToken?: boolean;
  /** The raw address or the name that `comment` and `link` are for. */
  payee?: string;
  link?: Brought;
  /** The recipient is being typed a key at a time, so half of it is no mistake yet. */
  typing?: boolean;
  /** Something left with the last recipient. It has `fields` for as long as that one may just be mistyped. */
  removed?: { payee?: string; fields?: Pick<Draft, 'asset' | 'quantity' | 'comment' | 'link'> };
  /** A comment that the user wrote for an earlier recipient. */
  aside?: { text: string; encrypted?: boolean; payee?: string };
}

/** What came with the recipient, in a link or a pasted text. So did any `exact` quantity. */
interface Brought {
  /** The form's comment is the recipient's for as long as it equals this. */
  comment?: string;
  body?: Boc;
  stateInit?: Boc;
  expiresAt?: number;
  /** The asset that the form had before the recipient brought another. */
  ownAsset?: DraftAsset;
}

export interface Funds {
  coins: bigint;
  holdings: JettonHolding[];
  /** The chosen jetton, once the chain has answered. */
  jetton?: ChainJetton;
}

export type DraftProblems = Partial<Record<'recipient' | 'amount' | 'comment', Text>>;

export type CheckedDraft =
  { ok: true; recipient: Recipient; send: Omit<Send, 'to'> } | { ok: false; problems: DraftProblems };

const MAX_COMMENT_BYTES = 4_096;

export const NO_QUANTITY: Quantity = { type: 'typed', text: '' };

export function emptyDraft(asset: DraftAsset): Draft {
  return { asset, recipient: '', quantity: NO_QUANTITY, comment: '' };
}

export function isSameAsset(first: DraftAsset, second: DraftAsset): boolean {
  return encode(first) === encode(second);
}

/** Equal for forms that ask for the same transfer. */
export function subjectOf({ asset, recipient, quantity, comment, encrypted, feeInToken, link }: Draft): string {
  const terms = [link?.body, link?.stateInit, link?.expiresAt];
  return encode([asset, recipient, quantity, comment, Boolean(encrypted), feeInToken, terms]);
}

function parcelOf({ asset, quantity, link }: Draft, { coins, holdings, jetton }: Funds): Parcel {
  if (asset.kind === 'nft') return asset;
  if (quantity.type === 'exact' && quantity.amount === 0n && !link?.body)
    throw new LoupeError('amount-zero', msg('portfolio.zeroAmount'));
  if (asset.kind === 'coin') {
    return { kind: 'coin', amount: amountToSend(quantity, COIN_UNIT, coins), wholeBalance: quantity.type === 'max' };
  }
  const holding = holdings.find(({ token }) => token.master === asset.master);
  if (!holding) throw new LoupeError('jetton-not-held', msg('portfolio.jettonNotHeld'));
  const unit = chainUnit(holding.token, jetton);
  // Max is the same number of chain units whatever the decimals are.
  if (jetton?.master !== asset.master || (!unit && quantity.type !== 'max'))
    throw new LoupeError('jetton-decimals', msg('portfolio.unknownDecimals'));
  const amount = amountToSend(quantity, unit ?? holding.token, holding.balance);
  return {
    kind: 'jetton',
    holding: { ...holding, wallet: jetton.wallet },
    amount,
    wholeBalance: quantity.type === 'max',
  };
}

export function checkCommentFits(comment: string, encrypted = false): void {
  const bytes = new TextEncoder().encode(comment).length;
  const limit = encrypted ? MAX_ENCRYPTED_BYTES : MAX_COMMENT_BYTES;
  if (bytes > limit) throw new LoupeError('comment-size', msg('portfolio.commentTooLong', { bytes, limit }));
}

// An exchange matches a comment exactly: spaces that came with a paste must go, and those a link put there must stay.
function commentOf({ comment, encrypted, link }: Draft): string {
  const meant = comment === link?.comment ? comment : withoutFormatting(comment).trim();
  if (link?.body && meant !== '') throw new LoupeError('comment-conflict', msg('portfolio.commentBesideData'));
  checkCommentFits(meant, encrypted);
  // A kept form has lost its private comment, and must not go on without it unnoticed.
  if (encrypted && meant === '') throw new LoupeError('comment-empty', msg('comment.nothingToEncrypt'));
  if (encrypted && comment === link?.comment) throw new LoupeError('memo-required', msg('comment.askedInClear'));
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
  const recipient = field('recipient', () => parseBareRecipient(draft.recipient));
  // A paste that was refused may hold the amount, which is then not missing.
  const awaitsAmount = !recipient && draft.recipient !== '' && draft.quantity.type === 'typed' && !draft.quantity.text;
  const parcel = awaitsAmount ? undefined : field('amount', () => parcelOf(draft, funds));
  const comment = field('comment', () => commentOf(draft));
  if (!recipient || !parcel || comment === undefined) return { ok: false, problems };
  return { ok: true, recipient, send: { parcel, comment, body: draft.link?.body, stateInit: draft.link?.stateInit } };
}
