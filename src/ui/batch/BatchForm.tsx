import { useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useCallback, useDeferredValue, useEffect, useMemo, useRef, useState } from 'react';
import { type Batches, isDone, isPayable, openBatch, type PaymentList, totalsOf } from '../../batch';
import { wallet } from '../../extension/platform';
import { errorText, LoupeError, msg } from '../../i18n';
import type { JettonHolding } from '../../portfolio';
import { type Account, mostMessagesOf } from '../../wallet';
import { useBalance, useJettons } from '../chain-data';
import { RequestStatus, useFormRequest } from '../forms';
import { Button, Checkbox, ErrorBanner, RetryBanner, Screen, useAction, useT } from '../kit';
import { useMember } from '../send/use-member';
import { navigate, refresh } from '../session';
import { Checks } from './Checks';
import { ColumnChoice } from './ColumnChoice';
import { ListFields, selectLine } from './ListFields';
import { PaymentTable } from './PaymentTable';
import { Progress } from './Progress';
import { prepareBatch } from './prepare';
import { SavedLists, SaveListButton } from './SavedLists';
import { Totals } from './Totals';
import { useCheckedList } from './use-checked-list';

const NO_HOLDINGS: JettonHolding[] = [];

export interface Start {
  list: PaymentList;
  listName?: string;
  /** Of the batch that it takes up. */
  form?: string;
}

interface BatchFormProps {
  account: Account;
  stored: Batches;
  start: Start;
  onRestart: (start?: Start) => void;
}

export function BatchForm({ account, stored, start, onRestart }: BatchFormProps): ReactNode {
  const t = useT();
  const client = useQueryClient();
  const results = useRef<HTMLDivElement>(null);
  const field = useRef<HTMLTextAreaElement>(null);
  const mend = useCallback((line: number) => selectLine(field.current, line), []);
  const [list, setList] = useState(start.list);
  const [listName, setListName] = useState(start.listName);
  const member = useMember(account);
  const [ticked, setTicked] = useState<string>();
  // An open batch is this screen's too, whichever tab began it, and stays so once it is closed.
  const [batchId, setBatchId] = useState<string>();
  const batch = stored.batches.find(({ id }) => id === batchId) ?? openBatch(stored.batches);
  if (batch && batch.id !== batchId) setBatchId(batch.id);

  const balance = useBalance(account);
  const jettons = useJettons(account);
  const holdings = jettons.data ?? NO_HOLDINGS;
  const shown = useDeferredValue(list);
  const checked = useCheckedList(account, shown, { holdings, stored, batch, listName });
  const { sheet, payments, flags } = checked;
  const subject = useMemo(() => JSON.stringify([list, member.chosenId]), [list, member.chosenId]);
  const request = useFormRequest(account, { screen: 'batch', subject, kept: start.form, stays: true });

  const perPart = mostMessagesOf(account);
  const coins = balance.data?.balance;
  const totals = useMemo(
    () => (coins === undefined ? [] : totalsOf(payments, { coins, holdings, perPart })),
    [payments, coins, holdings, perPart],
  );
  const dangerous = payments.flatMap(({ to, sum }, at) =>
    flags[at]?.some(({ level }) => level === 'danger')
      ? [[to?.address, sum?.key, flags[at].map(({ id }) => id)].join()]
      : [],
  );
  // A tick is for these very rows, and for nothing that is found later.
  const isTicked = ticked === dangerous.join();
  const isFinished = payments.length > 0 && payments.every(({ held }) => held && isDone(held));
  const toClose = isFinished && shown.text === batch?.text && !batch.closed ? batch.id : undefined;
  useEffect(() => {
    // If this fails, the next visit opens on the finished list again.
    if (toClose) wallet.closeBatch(toClose).catch(() => {});
  }, [toClose]);

  const submit = useAction(async () => {
    const faults = payments.filter(({ problem }) => problem).length;
    const refusal =
      checked.refusal ??
      sheet.columnFault ??
      (payments.length === 0 ? msg('batch.noRows') : undefined) ??
      (faults > 0 ? msg('batch.mendRows', { count: faults }) : undefined) ??
      totals.find(({ problem }) => problem)?.problem ??
      (payments.some(isPayable) ? undefined : msg('batch.nothingLeft')) ??
      (dangerous.length > 0 && !isTicked ? msg('batch.tickFirst') : undefined);
    if (refusal) {
      results.current?.querySelector<HTMLElement>(faults > 0 ? '[data-problem]' : '[data-level="danger"]')?.focus();
      throw new LoupeError('batch-refused', refusal);
    }
    await request.submit(async () => ({
      ...(await prepareBatch(account, checked, { id: batch?.id, list, listName }, client)),
      signerId: member.shownId,
    }));
  });
  const restart = useAction(async (next?: Start) => {
    if (batch) await wallet.closeBatch(batch.id);
    await refresh('batches');
    onRestart(next);
  });

  function change(next: PaymentList): void {
    submit.clearError();
    setList(next);
  }

  const unloaded = [balance, jettons].find(({ isLoadingError }) => isLoadingError);
  const isBlank = list.text.trim() === '';
  const footer = (
    <>
      <ErrorBanner error={submit.error ?? restart.error} />
      <RequestStatus request={request} />
      {dangerous.length > 0 && (
        <Checkbox
          label={t(msg('ui.batch.tick', { count: dangerous.length }))}
          checked={isTicked}
          onChange={(checked) => {
            submit.clearError();
            setTicked(checked ? dangerous.join() : undefined);
          }}
        />
      )}
      <Button
        variant="primary"
        busy={submit.busy || shown !== list || checked.checking || balance.isPending || jettons.isPending}
        disabled={balance.isLoadingError || isFinished}
        onClick={() => submit.run()}
      >
        {t(msg('ui.send.review'))}
      </Button>
    </>
  );
  const actions = (!isBlank || (batch?.parts.length ?? 0) > 0) && (
    <Button small variant="ghost" icon="plus" onClick={() => restart.run()}>
      {t(msg('ui.batch.newList'))}
    </Button>
  );
  return (
    <Screen title={t(msg('ui.batch.title'))} onBack={() => navigate('/send')} actions={actions} footer={footer}>
      {unloaded && <RetryBanner onRetry={() => unloaded.refetch()}>{t(errorText(unloaded.error))}</RetryBanner>}
      <Progress payments={payments} isWaiting={request.waiting} onPayAgain={() => restart.run({ list, listName })} />
      {member.field}
      <ListFields
        account={account}
        list={list}
        refusal={checked.refusal}
        leaving={restart.busy}
        field={field}
        onChange={change}
      />
      {isBlank ? (
        <SavedLists
          account={account}
          stored={stored}
          onOpen={(saved, name) => {
            change(saved);
            setListName(name);
          }}
        />
      ) : (
        <div className="stack" ref={results}>
          <ColumnChoice sheet={sheet} onChange={(columns) => change({ ...list, columns })} />
          <Totals totals={totals} jettons={checked.jettons} perPart={perPart} />
          <Checks checked={checked} />
          {!jettons.isPending && <PaymentTable payments={payments} flags={flags} onMend={mend} />}
          <SaveListButton
            account={account}
            list={list}
            lists={stored.lists}
            listName={listName}
            batchId={shown.text === batch?.text ? batch.id : undefined}
            onSaved={setListName}
          />
        </div>
      )}
    </Screen>
  );
}
