import { useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useEffect, useEffectEvent, useId, useRef, useState } from 'react';
import type { OwnTransfer } from '../../extension/api';
import { chainOf, wallet } from '../../extension/platform';
import { errorText, msg } from '../../i18n';
import { checkDraft, type Draft, type DraftAsset, feeChoiceOf, readPayment, withLink } from '../../portfolio';
import { hasTerms, isTransferLink, parsePayment } from '../../ton';
import type { Account } from '../../wallet';
import { useBalance, useJettons } from '../chain-data';
import { useChainJetton, useHasQueued } from '../forms';
import { Banner, Button, ErrorBanner, Form, RetryBanner, Screen, useAction, useT } from '../kit';
import { navigate } from '../session';
import { AmountFields } from './AmountFields';
import { CommentFields } from './CommentFields';
import { FeeSwitch } from './FeeSwitch';
import { LinkTerms } from './LinkTerms';
import { NftToSend } from './NftToSend';
import { prepareTransfer } from './prepare';
import { RecipientField } from './RecipientField';
import { SenderField } from './SenderField';
import type { SavedDraft } from './saved-draft';
import { destinationQuery } from './use-destination';
import { useDraft } from './use-draft';

interface SendFormProps {
  account: Account;
  /** The id of the outbox's newest entry, or ''. */
  newestEntry: string;
  asset?: DraftAsset;
  /** A transfer link that was clicked on a page. */
  link?: string;
  kept?: SavedDraft;
  onBack: () => void;
}

/** Whether the recipient field holds something that belongs in the other fields. */
function fillsForm(typed: string): boolean {
  try {
    return isTransferLink(typed) || hasTerms(parsePayment(typed, 0));
  } catch {
    // The field says why.
    return false;
  }
}

export function SendForm({ account, newestEntry, asset, link, kept, onBack }: SendFormProps): ReactNode {
  const t = useT();
  const formId = useId();
  const form = useRef<HTMLFormElement>(null);
  const requested = useRef<{ draft: Draft; transfer: OwnTransfer }>(undefined);
  const client = useQueryClient();
  const state = useDraft(account, newestEntry, { asset, kept });
  const { draft, edit } = state;
  const [attempts, setAttempts] = useState(0);
  const balance = useBalance(account);
  const jettons = useJettons(account, draft.asset.kind !== 'nft');
  const queued = useHasQueued();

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

  const follow = useAction(async (typed: string) => {
    edit((last) => ({ ...last, recipient: typed }));
    const read = await readPayment(typed, () => chainOf(account.network, 'normal').now());
    edit((last) => (last.recipient === typed ? withLink(last, read) : last));
  });
  const followClicked = useEffectEvent(follow.run);
  useEffect(() => void (link !== undefined && followClicked(link)), [link]);

  const submit = useAction(async () => {
    if (fillsForm(draft.recipient)) return follow.run(draft.recipient);
    if (!checked.ok) return setAttempts(attempts + 1);
    const to = await client.fetchQuery(destinationQuery(checked.recipient, account.network));
    // Encrypting again gives other bytes, and the queue would take a second press for a second transfer.
    const repeated = queued && requested.current?.draft === draft ? requested.current.transfer : undefined;
    const transfer = repeated ?? (await prepareTransfer(account, draft, { ...checked.send, to }, feeInToken));
    requested.current = { draft, transfer };
    await state.markRequested();
    await wallet.requestTransfer(account.id, transfer);
  });

  useEffect(() => {
    if (attempts > 0) form.current?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
  }, [attempts]);
  useEffect(() => {
    if (state.sent) navigate('/activity', { replace: true });
  }, [state.sent]);

  function change(changes: Partial<Draft>): void {
    submit.clearError();
    edit((last) => ({ ...last, ...changes }));
  }

  function changeRecipient(recipient: string): void {
    follow.clearError();
    // What is typed a key at a time is followed only when the user leaves the field.
    const pasted = !recipient.startsWith(draft.recipient) || recipient.length > draft.recipient.length + 1;
    if (pasted && !draft.recipient.startsWith(recipient) && fillsForm(recipient)) void follow.run(recipient);
    else change({ recipient, link: undefined });
  }

  const footer = (
    <>
      <ErrorBanner error={submit.error} />
      {state.requestedAfter !== undefined && queued && (
        <Banner role="status">{t(msg('ui.send.awaitingApproval'))}</Banner>
      )}
      <Button
        type="submit"
        form={formId}
        variant="primary"
        busy={submit.busy || follow.busy || needed?.isPending || (fee && balance.isPending)}
        disabled={needed?.isLoadingError}
      >
        {t(msg('ui.send.review'))}
      </Button>
    </>
  );
  return (
    <Screen title={t(msg('ui.chainData.send'))} onBack={onBack} footer={footer}>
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
        {draft.asset.kind === 'nft' && <NftToSend account={account} address={draft.asset.address} />}
        <RecipientField
          account={account}
          value={draft.recipient}
          onChange={changeRecipient}
          onLeave={() => !follow.error && fillsForm(draft.recipient) && follow.run(draft.recipient)}
          error={follow.error ?? problems.recipient}
        />
        {draft.asset.kind !== 'nft' && (
          <AmountFields
            account={account}
            draft={draft}
            jetton={jetton.data}
            feeInToken={feeInToken}
            onChange={change}
            error={problems.amount}
          />
        )}
        {fee && <FeeSwitch choice={fee} onChange={(inToken) => change({ feeInToken: inToken })} />}
        <CommentFields account={account} draft={draft} onChange={change} error={problems.comment} />
        <LinkTerms link={draft.link} />
      </Form>
    </Screen>
  );
}
