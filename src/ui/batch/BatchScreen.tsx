import { type ReactNode, useState } from 'react';
import { type Batches, COIN_ID, openBatch } from '../../batch';
import { wallet } from '../../extension/platform';
import { msg } from '../../i18n';
import type { Account } from '../../wallet';
import { useQueuedForms } from '../forms';
import { ErrorState, LoadingState, Screen, useT } from '../kit';
import { navigate, useTopic } from '../session';
import { BatchForm, type Start } from './BatchForm';
import './batch.css';

const BLANK: Start = { list: { text: '', asset: COIN_ID } };

/** A list that has begun to be paid is where the screen opens, until it is seen to be finished or is put away. */
function startIn({ batches }: Batches, queued: string[]): Start {
  const open = openBatch(batches);
  if (!open || (open.parts.length === 0 && !queued.includes(open.form))) return BLANK;
  const { text, asset, columns, listName, form } = open;
  return { list: { text, asset, columns }, listName, form };
}

export function BatchScreen({ account }: { account: Account }): ReactNode {
  const t = useT();
  const stored = useTopic('batches', () => wallet.batches(account.id), [account.id]);
  const contacts = useTopic('contacts', wallet.contacts);
  const queued = useQueuedForms();
  const [visit, setVisit] = useState<{ start: Start; count: number }>();
  const needed = [stored, contacts, queued];
  if (!visit && stored.data && queued.data && needed.every(({ isSuccess, isFetching }) => isSuccess && !isFetching))
    setVisit({ start: startIn(stored.data, queued.data), count: 0 });

  if (visit && stored.data) {
    const restart = (start = BLANK): void => setVisit({ start, count: visit.count + 1 });
    return (
      <BatchForm key={visit.count} account={account} stored={stored.data} start={visit.start} onRestart={restart} />
    );
  }
  const failed = needed.find(({ isError }) => isError);
  return (
    <Screen title={t(msg('ui.batch.title'))} onBack={() => navigate('/send')}>
      {failed ? <ErrorState error={failed.error} onRetry={failed.refetch} /> : <LoadingState />}
    </Screen>
  );
}
