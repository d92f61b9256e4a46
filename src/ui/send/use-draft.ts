import { skipToken, useQuery } from '@tanstack/react-query';
import { useEffect, useMemo, useState } from 'react';
import { chainOf } from '../../extension/platform';
import { errorText, type Text } from '../../i18n';
import {
  type Draft,
  type DraftAsset,
  type DraftEdit,
  editDraft,
  emptyDraft,
  readPayment,
  recalled,
  subjectOf,
  unfilledTerms,
} from '../../send';
import { sha256 } from '../../ton';
import type { Account } from '../../wallet';
import { type FormRequest, useFormRequest } from '../forms';
import { forgetDraft, type SavedDraft, saveDraft } from './saved-draft';

export interface DraftState {
  draft: Draft;
  request: FormRequest;
  /** It is as the last visit left it. */
  restored: boolean;
  /** The link in the recipient field, while its deadline is being checked or once it has passed. */
  deadline: { checking: boolean; problem?: Text; retry: () => void };
  edit: (edit: DraftEdit) => void;
  clear: () => void;
}

interface Start {
  asset?: DraftAsset;
  link?: string;
  kept?: SavedDraft;
  /** The member that the user has chosen to order for a multisig. */
  signerId?: string;
}

/** A popup closes whenever the user looks away, to copy a comment or to approve, so the form is kept for a while. */
export function useDraft(account: Account, { asset, link, kept, signerId = '' }: Start): DraftState {
  const blank = (): Draft => emptyDraft(asset ?? { kind: 'coin' });
  const [first] = useState(() => kept && recalled(kept.draft, asset));
  const [draft, setDraft] = useState(first ?? blank);
  const edit = (change: DraftEdit): void => setDraft((last) => editDraft(last, change));
  useEffect(() => {
    if (link !== undefined) setDraft((last) => editDraft(last, { type: 'recipient', text: link }));
  }, [link]);

  // Each clicked link has a tab of its own, and is no correction of another.
  const screen = useMemo(() => (link === undefined ? 'send' : `link-${sha256(link).toString('hex')}`), [link]);
  const request = useFormRequest(account, { screen, subject: subjectOf(draft) + signerId, kept: first && kept?.form });
  const { form, sent } = request;
  useEffect(
    () => void (sent ? forgetDraft(account, form) : saveDraft(account, { draft, form })),
    [account, draft, form, sent],
  );

  const timed = !draft.typing && unfilledTerms(draft) ? draft.recipient : undefined;
  const check = useQuery({
    queryKey: ['link-deadline', account.network, timed],
    queryFn: timed ? () => readPayment(timed, () => chainOf(account.network, 'normal').now()) : skipToken,
    gcTime: 0,
  });
  useEffect(() => {
    if (timed && check.isSuccess) setDraft((last) => editDraft(last, { type: 'link-in-time', text: timed }));
  }, [timed, check.isSuccess]);

  return {
    draft,
    request,
    restored: first !== undefined && form === kept?.form,
    deadline: {
      checking: timed !== undefined && !check.isError,
      problem: check.error ? errorText(check.error) : undefined,
      retry: () => void check.refetch(),
    },
    edit,
    clear: () => setDraft(blank),
  };
}
