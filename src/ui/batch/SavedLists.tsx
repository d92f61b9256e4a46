import { type ReactNode, useState } from 'react';
import { type Batches, lastSigned, type PaymentList, paidCount, type SavedList } from '../../batch';
import { wallet } from '../../extension/platform';
import { msg } from '../../i18n';
import { nameKey, parseName } from '../../settings';
import type { Account } from '../../wallet';
import { formatMoment } from '../chain-data';
import { FormDialog, useCheckedField } from '../forms';
import { Button, Card, Icon, IconButton, ListRow, Section, TextField, useLocale, useT } from '../kit';
import { refresh } from '../session';

interface SavedListsProps {
  account: Account;
  stored: Batches;
  onOpen: (list: PaymentList, name: string) => void;
}

export function SavedLists({ account, stored: { batches, lists }, onOpen }: SavedListsProps): ReactNode {
  const t = useT();
  const locale = useLocale();
  const [removing, setRemoving] = useState<string>();
  const last = lastSigned(batches);
  const paid = last ? paidCount(last) : 0;

  async function remove(name: string): Promise<void> {
    await wallet.removePaymentList(account.id, name);
    await refresh('batches');
    setRemoving(undefined);
  }

  return (
    <>
      {paid > 0 && !account.multisig && (
        <p className="small muted">
          {t(msg('ui.batch.lastList', { count: paid, moment: formatMoment(last?.parts.at(-1)?.at ?? 0, locale) }))}
        </p>
      )}
      {lists.length > 0 && (
        <Section title={t(msg('ui.batch.savedLists'))}>
          <Card flush>
            {lists.toReversed().map(({ name, text, asset, columns, lastPaid }) => (
              <ListRow
                key={name}
                leading={<Icon name="file" />}
                title={<bdi>{name}</bdi>}
                subtitle={lastPaid && t(msg('ui.batch.lastSigned', { moment: formatMoment(lastPaid.at, locale) }))}
                onClick={() => onOpen({ text, asset, columns }, name)}
                action={
                  <IconButton
                    icon="trash"
                    label={t(msg('ui.settings.removeNamed', { name }))}
                    onClick={() => setRemoving(name)}
                  />
                }
              />
            ))}
          </Card>
        </Section>
      )}
      {removing !== undefined && (
        <FormDialog
          title={msg('ui.settings.confirmRemoval', { name: removing })}
          submit={msg('ui.forms.remove')}
          danger
          onSubmit={() => remove(removing)}
          onClose={() => setRemoving(undefined)}
        >
          <p>{t(msg('ui.batch.removeHint'))}</p>
        </FormDialog>
      )}
    </>
  );
}

interface SaveListProps {
  account: Account;
  list: PaymentList;
  lists: SavedList[];
  listName?: string;
  /** The paying of this very text, if it has begun. */
  batchId?: string;
  onSaved: (name: string) => void;
}

export function SaveListButton(props: SaveListProps): ReactNode {
  const t = useT();
  const [saving, setSaving] = useState(false);
  const { listName } = props;
  return (
    <div className="cluster">
      <p className="grow small muted" role="status">
        {listName !== undefined && t(msg('ui.batch.comparedWith', { name: listName }))}
      </p>
      <Button small icon="file" onClick={() => setSaving(true)}>
        {t(msg('ui.batch.saveList'))}
      </Button>
      {saving && <SaveDialog {...props} onClose={() => setSaving(false)} />}
    </div>
  );
}

function SaveDialog({
  account,
  list,
  lists,
  listName = '',
  batchId,
  onSaved,
  onClose,
}: SaveListProps & { onClose: () => void }): ReactNode {
  const t = useT();
  const field = useCheckedField(listName, parseName);
  const replaced = lists.find(({ name }) => nameKey(name) === nameKey(field.input.value))?.name;

  async function save(): Promise<void> {
    const name = await field.read();
    if (!name) return;
    await wallet.savePaymentList(account.id, name, list, batchId);
    await refresh('batches');
    onSaved(replaced ?? name);
    onClose();
  }

  const hint = replaced === undefined ? msg('ui.batch.saveHint') : msg('ui.batch.replaces', { name: replaced });
  return (
    <FormDialog title={msg('ui.batch.saveList')} submit={msg('ui.forms.save')} onSubmit={save} onClose={onClose}>
      <TextField label={t(msg('ui.forms.name'))} hint={t(hint)} {...field.input} />
    </FormDialog>
  );
}
