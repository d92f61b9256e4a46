import type { DryRun } from '../evidence';
import { msg, type Text } from '../i18n';
import type { Indexer, Nft } from '../portfolio';
import type { RawAddress } from '../ton';
import { type Account, type OutboxEntry, type OutgoingMessage, pendingDestinations } from '../wallet';
import { type CheckedDraft, checkDraft, type Draft, type DraftAsset, isSameAsset } from './draft';
import { type DraftEdit, editDraft, unfilledTerms } from './draft-edits';
import { buildSend, type Send } from './send';

/** Each is run on the device, and waits in the queue until its part is signed. */
export const MOST_NFTS = 1_000;

/** The asset of a draft whose items are listed beside it. No link names it, so one that brings an asset shows. */
export const SEVERAL_NFTS: DraftAsset = { kind: 'nft', address: 'several' };

/** A link may bring its recipient and its memo. One that asks for more stays in its field as written, to be refused. */
export function editNftsDraft(draft: Draft, edit: DraftEdit): Draft {
  const next = editDraft(draft, edit);
  if (isSameAsset(next.asset, SEVERAL_NFTS) && !next.link?.body && !next.link?.stateInit) return next;
  if (edit.type !== 'recipient') return { ...draft, typing: false };
  return { ...editDraft(draft, { type: 'recipient', text: '' }), recipient: edit.text, typing: false };
}

export function checkNftsDraft(draft: Draft): CheckedDraft {
  if (unfilledTerms(draft)) return { ok: false, problems: { recipient: msg('portfolio.linkAsksForOther') } };
  return checkDraft(draft, { coins: 0n, holdings: [] });
}

export interface ChosenNft {
  address: RawAddress;
  /** Absent if the indexer does not know it. */
  nft?: Nft;
}

/** Every chosen item is in one of the two. */
interface SortedOut {
  going: ChosenNft[];
  staying: (ChosenNft & { reason: Text })[];
}

/** Without `trials`, by what the indexer and the outbox say. An item that could not be tried goes, and its review says so. */
export function sortOut(
  account: Account,
  chosen: ChosenNft[],
  outbox: OutboxEntry[],
  trials?: ReadonlyMap<RawAddress, DryRun>,
): SortedOut {
  const leaving = pendingDestinations(outbox);

  function reasonOf({ address, nft }: ChosenNft): Text | undefined {
    if (leaving.has(address)) return msg('ui.nfts.leaving');
    if (nft?.sale && (nft.sale.seller ?? account.address) === account.address) return msg('portfolio.nftOnSale');
    if (nft && nft.owner !== account.address) return msg('ui.send.nftNotOwned');
    const trial = trials?.get(address);
    return trial?.state === 'fails' ? trial.reason : undefined;
  }

  const list: SortedOut = { going: [], staying: [] };
  for (const item of chosen) {
    const reason = reasonOf(item);
    if (reason) list.staying.push({ ...item, reason });
    else list.going.push(item);
  }
  return list;
}

export function nftTransfers(
  account: Account,
  items: ChosenNft[],
  terms: Omit<Send, 'parcel'>,
  indexer: Pick<Indexer, 'mintlessProof'>,
): Promise<OutgoingMessage[]> {
  return Promise.all(
    items.map(({ address }) => buildSend(account, { ...terms, parcel: { kind: 'nft', address } }, indexer)),
  );
}

/** Each transfer with the gas that its trial found to be enough. One that could not be tried keeps its own. */
export function withTrials(transfers: OutgoingMessage[], trials: ReadonlyMap<RawAddress, DryRun>): OutgoingMessage[] {
  return transfers.map((transfer) => {
    const trial = trials.get(transfer.to);
    return trial?.state === 'succeeds' ? { ...transfer, amount: trial.attached } : transfer;
  });
}
