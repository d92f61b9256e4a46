import { type Draft, type DraftAsset, isSameAsset } from './draft';
import { editDraft } from './draft-edits';

/** What may be kept of a form that closes: no comment that was to be encrypted. */
export function keptOf(draft: Draft): Draft {
  const isPrivate = draft.encrypted && draft.comment !== draft.link?.comment;
  return { ...draft, comment: isPrivate ? '' : draft.comment, aside: draft.aside?.encrypted ? undefined : draft.aside };
}

/** The kept form, if it suits a screen that was opened to send `wanted`, or anything but an NFT. */
export function recalled(kept: Draft, wanted?: DraftAsset): Draft | undefined {
  const fits = wanted ? isSameAsset(wanted, kept.asset) : kept.asset.kind !== 'nft';
  return fits && kept.recipient !== '' ? editDraft(kept, { type: 'leave-recipient' }) : undefined;
}
