import { type ReactNode, useState } from 'react';
import { type PaymentList, ROLES, type Role, type Sheet } from '../../batch';
import { asLabel, msg, type Text } from '../../i18n';
import { Banner, Button, Card, Select, useT } from '../kit';

const ROLE_NAMES: Record<Role, Text> = {
  recipient: msg('ui.send.recipient'),
  amount: msg('ui.send.amount'),
  comment: msg('ui.send.comment'),
  asset: msg('ui.send.asset'),
  name: msg('ui.batch.roleName'),
  unused: msg('ui.batch.roleUnused'),
};
const NAMED_AT_MOST = 4;

interface ColumnChoiceProps {
  sheet: Sheet;
  onChange: (columns: PaymentList['columns']) => void;
}

/** Says what of the text is not sent, and lets the user say what each column holds. */
export function ColumnChoice({ sheet: { columns, columnFault, leftOut }, onChange }: ColumnChoiceProps): ReactNode {
  const t = useT();
  const [isOpen, setOpen] = useState(false);
  const shown = [...columns.entries()].filter(([, { title }]) => title !== '');
  const unused = shown.flatMap(([, { title, role }]) => (role === 'unused' ? title : []));
  const some = (items: string[]): string =>
    [...items.slice(0, NAMED_AT_MOST), ...(items.length > NAMED_AT_MOST ? ['…'] : [])].join(' · ');
  const options = ROLES.map((value) => ({ value, label: t(ROLE_NAMES[value]) }));

  function choose(at: number, role: Role | ''): void {
    const settled = [...columns.entries()].flatMap(([place, column]) =>
      column.role ? [[place, column.role] as const] : [],
    );
    setOpen(true);
    if (role) onChange({ ...Object.fromEntries(settled), [at]: role });
  }

  return (
    <>
      {columnFault && (
        <Banner tone="warning" role="status">
          {t(columnFault)}
        </Banner>
      )}
      <div className="cluster small muted">
        <div className="grow stack tight">
          {leftOut.length > 0 && (
            <p>
              {t(
                msg('ui.batch.linesLeftOut', { lines: some(leftOut.map(({ cells }) => asLabel(cells.join(' '), 32))) }),
              )}
            </p>
          )}
          {unused.length > 0 && <p>{t(msg('ui.batch.columnsLeftOut', { columns: some(unused) }))}</p>}
        </div>
        {shown.length > 0 && !columnFault && (
          <Button small variant="ghost" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
            {t(msg('ui.batch.columns'))}
          </Button>
        )}
      </div>
      {(isOpen || columnFault) && (
        <Card className="batch-columns">
          {shown.map(([at, { title, role }]) => (
            <Select<Role | ''>
              key={at}
              label={title}
              value={role ?? ''}
              options={role ? options : [{ value: '', label: '—' }, ...options]}
              onChange={(chosen) => choose(at, chosen)}
            />
          ))}
        </Card>
      )}
    </>
  );
}
