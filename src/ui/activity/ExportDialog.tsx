import { type ReactNode, useState } from 'react';
import { activityCsv, readWorth, statementCsv } from '../../history';
import { errorText, msg, sentences } from '../../i18n';
import type { Account } from '../../wallet';
import { useCurrency } from '../chain-data';
import { saveFile } from '../forms';
import {
  Button,
  ButtonRow,
  Dialog,
  ErrorBanner,
  RetryBanner,
  Spinner,
  useAction,
  useLeaveSignal,
  useLocale,
  useT,
} from '../kit';
import { Balances } from './Balances';
import { historyOf } from './feeds';
import { type Dates, isBackwards, PeriodFields, periodOf } from './PeriodFields';
import { ReadingProgress, reachOf } from './ReadingProgress';
import type { Activity } from './use-activity';
import { useReadingBack } from './use-history';
import { useStatement } from './use-statement';

const save = (name: string, csv: string): void => saveFile(name, csv, 'text/csv');

interface ExportDialogProps {
  account: Account;
  activity: Activity;
  /** To begin with. */
  dates: Dates;
  onClose: () => void;
}

export function ExportDialog({ account, activity, onClose, ...given }: ExportDialogProps): ReactNode {
  const t = useT();
  const locale = useLocale();
  const currency = useCurrency(account);
  const signal = useLeaveSignal();
  const { history, names } = activity;
  const [dates, setDates] = useState<Dates>(given.dates);
  const [wantsAll, setWantsAll] = useState(false);
  const period = periodOf(dates);
  const reading = useReadingBack(history, wantsAll ? 0 : period.from, dates);
  const { items, balances, present, readBalances } = useStatement(
    account,
    activity,
    period,
    !reading.isReading && !isBackwards(dates),
  );
  const oldest = history.events?.at(-1)?.time ?? 0;
  // What is on screen before the first answer is the cached head of the history, which knows of no older pages.
  const isCovered = history.isLive && (!history.hasOlder || oldest < (period.from ?? 0));
  const isDated = period.from !== undefined || period.to !== undefined;

  const [asStatement, setAsStatement] = useState(false);
  const exporting = useAction(async (statement: boolean) => {
    setAsStatement(statement);
    const [checked, prices] = await Promise.all([
      statement ? readBalances() : readBalances().catch(() => undefined),
      currency ? readWorth(items, currency, historyOf(account.network), signal) : undefined,
    ]);
    if (signal.aborted) return;
    const notes = [
      ...(isCovered ? [] : [reachOf(history, locale)]),
      ...(checked ? [] : [msg('statement.noBalances')]),
      ...(prices?.error ? [msg('statement.noPrices')] : []),
    ];
    const worth = currency && prices ? { currency, at: prices.worthAt } : undefined;
    const context = { ...names, t, balances: checked, worth, notes };
    const now = Math.max(Math.floor(Date.now() / 1000), items[0]?.time ?? 0);
    const ends = { from: isCovered ? (period.from ?? oldest) : oldest, to: Math.min(now, (period.to ?? now + 1) - 1) };
    const name = `loupe-${account.friendlyAddress.slice(-6)}-${new Date().toISOString().slice(0, 10)}`;
    if (statement) save(`${name}-statement.csv`, statementCsv(items, ends, context));
    else save(`${name}.csv`, activityCsv(items, context));
    onClose();
  });

  const count = msg('ui.activity.transactions', { count: items.length });
  const extent = isCovered
    ? msg(isDated ? 'ui.activity.exportPeriod' : 'ui.activity.exportAll', { count })
    : sentences([msg('ui.activity.exportSome', { count }), reachOf(history, locale)]);
  const disabled = isBackwards(dates) || reading.isReading;
  return (
    <Dialog title={t(msg('ui.activity.export'))} onClose={onClose}>
      <PeriodFields dates={dates} onChange={setDates} />
      <p role="status">{t(extent)}</p>
      <ReadingProgress
        history={history}
        reading={reading}
        resume={wantsAll ? msg('ui.activity.loadAll') : msg('ui.activity.lookFurther')}
      />
      {history.hasOlder && !reading.isShort && (
        <Button onClick={() => setWantsAll(true)}>{t(msg('ui.activity.loadAll'))}</Button>
      )}
      <ErrorBanner error={exporting.error} />
      <ButtonRow>
        <Button
          variant="primary"
          icon="download"
          disabled={disabled}
          busy={exporting.busy && !asStatement}
          onClick={() => exporting.run(false)}
        >
          {t(msg('ui.activity.download'))}
        </Button>
        <Button
          disabled={disabled || !history.isLive}
          busy={exporting.busy && asStatement}
          onClick={() => exporting.run(true)}
        >
          {t(msg('ui.activity.saveStatement'))}
        </Button>
      </ButtonRow>
      {present.isLoading && <Spinner />}
      {present.isLoadingError && (
        <RetryBanner role="alert" title={t(msg('statement.noBalances'))} onRetry={() => present.refetch()}>
          {t(errorText(present.error))}
        </RetryBanner>
      )}
      {balances && !disabled && (
        <Balances
          balances={balances}
          busy={present.isFetching}
          onRetry={() => history.query.refetch().then(() => present.refetch())}
        />
      )}
    </Dialog>
  );
}
