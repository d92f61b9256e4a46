import { useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useEffect, useEffectEvent, useId, useRef, useState } from 'react';
import { chainOf, wallet } from '../../extension/platform';
import { errorText } from '../../i18n';
import { buildSend, checkDraft, type Draft, type DraftAsset, readTransferLink, withLink } from '../../portfolio';
import { isTransferLink } from '../../ton';
import type { Account } from '../../wallet';
import { indexerOf, portfolioText, useBalance, useJettons } from '../chain-data';
import { Banner, Button, commonText, ErrorBanner, Form, Screen, TextField, useAction, useT } from '../kit';
import { navigate, useTopic } from '../session';
import { AmountFields } from './AmountFields';
import { LinkTerms } from './LinkTerms';
import { NftToSend } from './NftToSend';
import { RecipientField } from './RecipientField';
import { SenderField } from './SenderField';
import { text } from './text';
import { destinationQuery } from './use-destination';
import { useDraft } from './use-draft';

interface SendFormProps {
  account: Account;
  /** The id of the outbox's newest entry, or ''. */
  newestEntry: string;
  asset?: DraftAsset;
  /** A transfer link that was clicked on a page. */
  link?: string;
  onBack: () => void;
}

export function SendForm({ account, newestEntry, asset, link, onBack }: SendFormProps): ReactNode {
  const t = useT();
  const formId = useId();
  const form = useRef<HTMLFormElement>(null);
  const client = useQueryClient();
  const state = useDraft(account, newestEntry, { asset, afresh: link !== undefined });
  const { draft, edit } = state;
  const [attempts, setAttempts] = useState(0);
  const balance = useBalance(account);
  const jettons = useJettons(account, draft.asset.kind !== 'nft');
  const queued = useTopic('approvals', async () => (await wallet.approvalQueue()).count, ['count']).data;

  const needed = draft.asset.kind === 'jetton' ? jettons : draft.asset.kind === 'coin' ? balance : undefined;
  const checked = checkDraft(draft, { coins: balance.data?.balance ?? 0n, holdings: jettons.data ?? [] });
  const problems = attempts > 0 && !checked.ok ? checked.problems : {};

  const follow = useAction(async (typed: string) => {
    edit((last) => ({ ...last, recipient: typed, link: undefined }));
    const read = await readTransferLink(typed, () => chainOf(account.network, 'normal').now());
    edit((last) => (last.recipient === typed ? withLink(last, read) : last));
  });
  const followClicked = useEffectEvent(follow.run);
  useEffect(() => void (link !== undefined && followClicked(link)), [link]);

  const submit = useAction(async () => {
    if (isTransferLink(draft.recipient)) return follow.run(draft.recipient);
    if (!checked.ok) return setAttempts(attempts + 1);
    const to = await client.fetchQuery(destinationQuery(checked.recipient, account.network));
    const message = await buildSend(account, { ...checked.send, to }, indexerOf(account.network));
    state.markRequested();
    await wallet.requestTransfer(account.id, { messages: [message], validUntil: draft.link?.expiresAt });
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
    // A link that is being typed, a key at a time, is followed only when the form is submitted.
    const pasted = !recipient.startsWith(draft.recipient) || recipient.length > draft.recipient.length + 1;
    if (pasted && !draft.recipient.startsWith(recipient) && isTransferLink(recipient)) void follow.run(recipient);
    else change({ recipient, link: undefined });
  }

  const footer = (
    <>
      <ErrorBanner error={submit.error} />
      {state.requestedAfter !== undefined && Boolean(queued) && (
        <Banner role="status">{t(text.awaitingApproval)}</Banner>
      )}
      <Button
        type="submit"
        form={formId}
        variant="primary"
        busy={submit.busy || follow.busy || needed?.isPending}
        disabled={needed?.isLoadingError}
      >
        {t(text.review)}
      </Button>
    </>
  );
  return (
    <Screen title={t(portfolioText.send)} onBack={onBack} footer={footer}>
      {state.restored && (
        <div className="cluster small muted">
          <span className="grow">{t(text.restored)}</span>
          <Button small onClick={state.clear}>
            {t(text.clear)}
          </Button>
        </div>
      )}
      {needed?.isLoadingError && (
        <Banner
          tone="warning"
          role="alert"
          action={
            <Button small onClick={() => needed.refetch()}>
              {t(commonText.retry)}
            </Button>
          }
        >
          {t(errorText(needed.error))}
        </Banner>
      )}
      <Form id={formId} ref={form} onSubmit={submit.run}>
        {link !== undefined && <SenderField account={account} />}
        {draft.asset.kind === 'nft' && <NftToSend account={account} address={draft.asset.address} />}
        <RecipientField
          account={account}
          value={draft.recipient}
          onChange={changeRecipient}
          error={follow.error ?? problems.recipient}
        />
        {draft.asset.kind !== 'nft' && (
          <AmountFields account={account} draft={draft} onChange={change} error={problems.amount} />
        )}
        {!draft.link?.body && (
          <TextField
            label={t(text.comment)}
            value={draft.comment}
            onChange={(comment) => change({ comment })}
            error={problems.comment}
            hint={t(text.commentHint)}
          />
        )}
        <LinkTerms link={draft.link} />
      </Form>
    </Screen>
  );
}
