import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { OwnTransfer } from '../../extension/api';
import { wallet } from '../../extension/platform';
import { errorText, type Text } from '../../i18n';
import type { Account } from '../../wallet';
import { useOutbox } from '../chain-data';
import { useLeaveSignal } from '../kit';
import { navigate, refresh } from '../session';
import { useQueuedForms } from './use-queued-forms';

export interface FormRequest {
  /** Names this filling-in of the form. Every change makes another. */
  form: string;
  /** Its review is in the queue. */
  waiting: boolean;
  /** It was approved, and Activity is opening. */
  sent: boolean;
  /** What became of the request for what the form showed before. */
  earlier?: 'taken-back' | 'approved';
  /** Why that request is still in the queue. */
  error?: Text;
  submit: (prepare: () => Promise<OwnTransfer>) => Promise<void>;
}

interface FormIdentity {
  /** The same at each visit to a form, so that one visit can correct what the last one asked for. */
  screen: string;
  /** Changes whenever the form shows another transfer. */
  subject: string;
  /** The filling-in that the form opened with. */
  kept?: string;
  /** It follows its own transfers, and does not give way to Activity. */
  stays?: boolean;
}

/** Ties a review to its form: changing the form takes the review back, and only its own transfer leaves the form. */
export function useFormRequest(account: Account, { screen, subject, kept, stays }: FormIdentity): FormRequest {
  const newForm = (): string => `${screen} ${crypto.randomUUID()}`;
  const [filling, setFilling] = useState(() => ({ subject, form: kept ?? newForm(), changed: false }));
  if (filling.subject !== subject) setFilling({ subject, form: newForm(), changed: true });
  const { form, changed } = filling;
  const [asked, setAsked] = useState(kept === undefined ? [] : [kept]);
  const [takenBack, setTakenBack] = useState(false);
  const [error, setError] = useState<Text>();
  const left = useLeaveSignal();
  const shown = useRef(form);
  useLayoutEffect(() => {
    shown.current = form;
  }, [form]);

  const queue = useQueuedForms();
  const queued = queue.data ?? [];
  // Only what was queued when the screen opened: a later request is another tab's.
  const [inherited, setInherited] = useState<string[]>();
  if (!inherited && queue.data && !queue.isFetching) setInherited(queued.filter((id) => id.startsWith(`${screen} `)));
  const earlier = [...new Set([...(inherited ?? []), ...asked])].filter((id) => id !== form);

  async function takeBack(id: string): Promise<void> {
    if (await wallet.withdrawTransfer(id)) setTakenBack(true);
    setError(undefined);
  }
  const outdated = changed ? earlier.find((id) => queued.includes(id)) : undefined;
  // A failure is tried again at the next change.
  useEffect(() => {
    if (outdated) takeBack(outdated).catch((cause: unknown) => setError(errorText(cause)));
  }, [outdated, form]);

  const outbox = useOutbox(account).data;
  const signed = outbox && !stays ? outbox.map((entry) => entry.form) : [];
  const sent = signed.includes(form);
  useEffect(() => {
    if (sent) navigate(account.multisig ? '/orders' : '/activity', { replace: true });
  }, [sent, account.multisig]);

  async function submit(prepare: () => Promise<OwnTransfer>): Promise<void> {
    await Promise.all(earlier.map(takeBack));
    const transfer = await prepare();
    // The form was changed or left while the chain was read, and this is no longer what is on screen.
    if (shown.current !== form || left.aborted) return;
    setAsked((before) => [...before, form]);
    await wallet.requestTransfer(account.id, transfer, form);
    setTakenBack(false);
    await refresh('approvals');
  }

  const waiting = queued.includes(form);
  const approved = changed && earlier.some((id) => signed.includes(id));
  return { form, waiting, sent, error, submit, earlier: takenBack ? 'taken-back' : approved ? 'approved' : undefined };
}
