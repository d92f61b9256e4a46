import { useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useEffect, useId, useRef, useState } from 'react';
import type { OwnTransfer } from '../../extension/api';
import { LoupeError, msg } from '../../i18n';
import { NFT_ACTION_COINS } from '../../portfolio';
import {
  checkNftsDraft,
  type Draft,
  type DraftEdit,
  editNftsDraft,
  emptyDraft,
  nftTransfers,
  SEVERAL_NFTS,
  type Send,
  sortOut,
  subjectOf,
  unfilledTerms,
  withTrials,
} from '../../send';
import { COIN_DECIMALS, formatAmount, type RawAddress } from '../../ton';
import { type Account, mostMessagesOf } from '../../wallet';
import { indexerOf, useOutbox } from '../chain-data';
import { RequestStatus, useFormRequest } from '../forms';
import {
  Banner,
  Button,
  ErrorBanner,
  Form,
  RetryBanner,
  Screen,
  useAction,
  useLeaveSignal,
  useLocale,
  useT,
} from '../kit';
import { PayoutWarning } from '../position/PayoutWarning';
import { usePayouts } from '../position/use-payouts';
import { CommentFields } from '../send/CommentFields';
import { withEncryption } from '../send/prepare';
import { RecipientField } from '../send/RecipientField';
import { RemovedNotice } from '../send/RemovedNotice';
import { forgetDraft, saveDraft } from '../send/saved-draft';
import { destinationQuery } from '../send/use-destination';
import { useMember } from '../send/use-member';
import { ChosenList } from './ChosenList';
import { type Trials, tryTransfers, useChosen } from './use-chosen';
import type { Selection } from './use-selection';

interface SendNftsFormProps {
  account: Account;
  /** As it was when the form opened. */
  selection: Selection;
  kept?: Draft;
  onRemove: (address: RawAddress) => void;
  onBack: () => void;
}

export function SendNftsForm({ account, selection, kept, onRemove, onBack }: SendNftsFormProps): ReactNode {
  const t = useT();
  const locale = useLocale();
  const formId = useId();
  const fields = useRef<HTMLFormElement>(null);
  const client = useQueryClient();
  const left = useLeaveSignal();
  const [draft, setDraft] = useState(() =>
    editNftsDraft(kept ?? emptyDraft(SEVERAL_NFTS), { type: 'leave-recipient' }),
  );
  const [removed, setRemoved] = useState<RawAddress[]>([]);
  const member = useMember(account);
  const [attempts, setAttempts] = useState(0);
  // Only what the user chose: an item that starts to leave is no change of the form.
  const terms = subjectOf(draft);
  const request = useFormRequest(account, { screen: selection.id, subject: [terms, member.chosenId, removed].join() });
  const { form, sent } = request;
  useEffect(
    () => void (sent ? forgetDraft(account, form) : saveDraft(account, { draft, form })),
    [account, draft, form, sent],
  );

  const chosen = useChosen(account, selection.addresses);
  // What fails only with this recipient or comment.
  const [refused, setRefused] = useState<{ terms: string; trials: Trials }>();
  const trials = new Map([...(chosen.trials ?? []), ...(refused?.terms === terms ? refused.trials : [])]);
  const items = chosen.items.filter(({ address }) => !removed.includes(address));
  const { going, staying } = sortOut(account, items, useOutbox(account).data ?? [], trials);
  const payouts = usePayouts(
    account,
    going.map(({ nft }) => nft),
  );
  const checked = checkNftsDraft(draft);
  const problems = attempts > 0 && !checked.ok ? checked.problems : {};

  async function prepare(given: Omit<Send, 'parcel'>): Promise<OwnTransfer> {
    const send = await withEncryption(account, draft, given);
    const transfers = await nftTransfers(account, going, send, indexerOf(account.network));
    const tried = await tryTransfers(account, transfers, left);
    if ([...tried.values()].some(({ state }) => state === 'fails')) {
      setRefused({ terms, trials: new Map([...trials, ...tried]) });
      throw new LoupeError('nft-refused', msg('ui.nfts.moreStay'));
    }
    return { messages: withTrials(transfers, tried), inParts: true, signerId: member.shownId };
  }

  const submit = useAction(async () => {
    if (draft.typing && unfilledTerms(draft)) return change({ type: 'leave-recipient' });
    if (!checked.ok) return setAttempts(attempts + 1);
    await request.submit(async () => {
      const to = await client.fetchQuery(destinationQuery(checked.recipient, account.network));
      return prepare({ to, comment: checked.send.comment });
    });
  });

  useEffect(() => {
    if (attempts > 0) fields.current?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
  }, [attempts]);

  function change(edit: DraftEdit): void {
    if (edit.type !== 'leave-recipient') submit.clearError();
    setDraft((last) => editNftsDraft(last, edit));
  }

  function remove(address: RawAddress): void {
    submit.clearError();
    setRemoved([...removed, address]);
    onRemove(address);
  }

  const most = mostMessagesOf(account);
  const footer = (
    <>
      <ErrorBanner error={submit.error} />
      <RequestStatus request={request} />
      <p className="small" role="status">
        {chosen.isChecking ? (
          t(msg('ui.nfts.checkingEach'))
        ) : (
          <strong>{t(msg('ui.nfts.goingOf', { count: going.length, total: items.length }))}</strong>
        )}
      </p>
      <Button
        type="submit"
        form={formId}
        variant="primary"
        busy={submit.busy || chosen.isChecking}
        disabled={chosen.isPoor || going.length === 0}
      >
        {t(msg('ui.send.review'))}
      </Button>
    </>
  );
  return (
    <Screen title={t(msg('ui.nfts.sendTitle'))} onBack={onBack} footer={footer}>
      {chosen.isPoor && (
        <Banner tone="warning">
          {t(msg('ui.nfts.eachNeedsCoins', { amount: formatAmount(NFT_ACTION_COINS, COIN_DECIMALS, locale) }))}
        </Banner>
      )}
      <PayoutWarning query={payouts} fate="sent" />
      <Form id={formId} ref={fields} onSubmit={submit.run}>
        {member.field}
        <RecipientField account={account} draft={draft} onEdit={change} error={problems.recipient} />
        <RemovedNotice draft={draft} onPutBack={() => change({ type: 'put-comment-back' })} />
        <CommentFields account={account} draft={draft} onEdit={change} error={problems.comment} />
      </Form>
      {going.length > most && (
        <Banner>{t(msg('ui.nfts.inParts', { most, count: Math.ceil(going.length / most) }))}</Banner>
      )}
      {chosen.unchecked && (
        <RetryBanner role="status" title={t(msg('ui.nfts.notAllTried'))} onRetry={chosen.retry}>
          {t(chosen.unchecked)}
        </RetryBanner>
      )}
      <ChosenList title={msg('ui.nfts.staying', { count: staying.length })} network={account.network} items={staying} />
      <ChosenList
        title={msg('ui.nfts.going', { count: going.length })}
        network={account.network}
        items={going}
        onRemove={remove}
      />
    </Screen>
  );
}
