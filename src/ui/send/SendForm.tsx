import { useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { openWalletTab } from '../../extension/platform';
import { errorText, msg } from '../../i18n';
import { checkDraft, type DraftAsset, type DraftEdit, feeChoiceOf, unfilledTerms } from '../../send';
import type { Account } from '../../wallet';
import { useBalance, useJettons } from '../chain-data';
import { inPopup, RequestStatus, useChainJetton } from '../forms';
import { Button, ErrorBanner, Form, RetryBanner, Screen, useAction, useT } from '../kit';
import { navigate } from '../session';
import { AmountFields } from './AmountFields';
import { CommentFields } from './CommentFields';
import { FeeSwitch } from './FeeSwitch';
import { LinkTerms } from './LinkTerms';
import { NftToSend } from './NftToSend';
import { prepareTransfer } from './prepare';
import { RecipientField } from './RecipientField';
import { RemovedNotice } from './RemovedNotice';
import { SenderField } from './SenderField';
import type { SavedDraft } from './saved-draft';
import { destinationQuery } from './use-destination';
import { useDraft } from './use-draft';
import { useMember } from './use-member';

interface SendFormProps {
  account: Account;
  asset?: DraftAsset;
  /** A transfer link that was clicked on a page. */
  link?: string;
  kept?: SavedDraft;
  onBack: () => void;
}

export function SendForm({ account, asset, link, kept, onBack }: SendFormProps): ReactNode {
  const t = useT();
  const formId = useId();
  const form = useRef<HTMLFormElement>(null);
  const client = useQueryClient();
  const member = useMember(account);
  const state = useDraft(account, { asset, link, kept, signerId: member.chosenId });
  const { draft, edit, request, deadline } = state;
  const [attempts, setAttempts] = useState(0);
  const balance = useBalance(account);
  const jettons = useJettons(account, draft.asset.kind !== 'nft');

  const holding = jettons.data?.find(
    ({ token }) => draft.asset.kind === 'jetton' && token.master === draft.asset.master,
  );
  const jetton = useChainJetton(account, holding?.token.master);
  const needed = holding ? jetton : { jetton: jettons, coin: balance, nft: undefined }[draft.asset.kind];
  const funds = { coins: balance.data?.balance ?? 0n, holdings: jettons.data ?? [], jetton: jetton.data };
  const checked = checkDraft(draft, funds);
  const problems = attempts > 0 && !checked.ok && !needed?.isPending ? checked.problems : {};
  const fee = holding && feeChoiceOf(account, draft, balance.data?.balance);
  const feeInToken = fee?.inToken ?? false;
  const undecided = holding && jetton.data && jetton.data.decimals === undefined;

  const submit = useAction(async () => {
    if (deadline.problem) return deadline.retry();
    if (unfilledTerms(draft)) return edit({ type: 'leave-recipient' });
    if (!checked.ok) return setAttempts(attempts + 1);
    await request.submit(async () => {
      const to = await client.fetchQuery(destinationQuery(checked.recipient, account.network));
      return {
        ...(await prepareTransfer(account, draft, { ...checked.send, to }, feeInToken)),
        signerId: member.shownId,
      };
    });
  });

  useEffect(() => {
    if (attempts > 0) form.current?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
  }, [attempts]);

  function change(changes: DraftEdit): void {
    if (changes.type !== 'leave-recipient') submit.clearError();
    edit(changes);
  }

  // A list takes longer than a popup stays open, and may come from a file.
  const many = (
    <Button small variant="ghost" icon="users" onClick={() => (inPopup() ? openWalletTab : navigate)('/send/many')}>
      {t(msg('ui.batch.title'))}
    </Button>
  );
  const footer = (
    <>
      <ErrorBanner error={submit.error} />
      <RequestStatus request={request} />
      <Button
        type="submit"
        form={formId}
        variant="primary"
        busy={submit.busy || deadline.checking || needed?.isPending || (fee && balance.isPending)}
        disabled={needed?.isLoadingError}
      >
        {t(msg('ui.send.review'))}
      </Button>
    </>
  );
  return (
    <Screen
      title={t(msg('ui.chainData.send'))}
      onBack={onBack}
      footer={footer}
      actions={draft.asset.kind !== 'nft' && link === undefined && many}
    >
      {state.restored && (
        <div className="cluster small muted">
          <span className="grow">{t(msg('ui.send.restored'))}</span>
          <Button small onClick={state.clear}>
            {t(msg('ui.send.clear'))}
          </Button>
        </div>
      )}
      {(needed?.isLoadingError || undecided) && (
        <RetryBanner role="alert" title={holding && t(msg('ui.send.tokenUnread'))} onRetry={() => needed?.refetch()}>
          {t(needed?.error ? errorText(needed.error) : msg('portfolio.unknownDecimals'))}
        </RetryBanner>
      )}
      <Form id={formId} ref={form} onSubmit={submit.run}>
        {link !== undefined && <SenderField account={account} />}
        {member.field}
        {draft.asset.kind === 'nft' && <NftToSend account={account} address={draft.asset.address} />}
        <RecipientField
          account={account}
          draft={draft}
          onEdit={change}
          error={deadline.problem ?? (deadline.checking ? undefined : problems.recipient)}
        />
        <RemovedNotice draft={draft} onPutBack={() => change({ type: 'put-comment-back' })} />
        {draft.asset.kind !== 'nft' && (
          <AmountFields
            account={account}
            draft={draft}
            jetton={jetton.data}
            feeInToken={feeInToken}
            onEdit={change}
            error={problems.amount}
          />
        )}
        {fee && <FeeSwitch choice={fee} onChange={(inToken) => change({ type: 'fee', inToken })} />}
        <CommentFields account={account} draft={draft} onEdit={change} error={problems.comment} />
        <LinkTerms link={draft.link} />
      </Form>
    </Screen>
  );
}
