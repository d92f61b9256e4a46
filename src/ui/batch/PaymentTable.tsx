import { memo, type ReactNode, useState } from 'react';
import type { Flag, Payment, RowState } from '../../batch';
import { asLabel, msg, type Text } from '../../i18n';
import { UnitAmount } from '../chain-data';
import { Address, Badge, Button, Icon, type Tone, useT, Verbatim } from '../kit';

const PAGE = 100;

const STATES: Record<RowState, { tone: Tone; name: Text }> = {
  pending: { tone: 'info', name: msg('status.pending') },
  paid: { tone: 'success', name: msg('ui.batch.paid') },
  ordered: { tone: 'info', name: msg('ui.batch.inOrder') },
  unpaid: { tone: 'danger', name: msg('ui.batch.notPaid') },
  unknown: { tone: 'warning', name: msg('status.unverified') },
};

/** The first rows, and with them those that need a look, however far down they are. The worst come first to that. */
function placesShown(payments: Payment[], flags: Flag[][], count: number): number[] {
  const places = [...payments.keys()];
  const tests: ((at: number) => unknown)[] = [
    () => true,
    (at) => payments[at]?.problem ?? payments[at]?.failure ?? payments[at]?.held?.state === 'unknown',
    (at) => flags[at]?.some(({ level }) => level === 'danger'),
    (at) => flags[at]?.length,
  ];
  return [...new Set(tests.flatMap((test) => places.filter(test).slice(0, count)))].sort(
    (first, second) => first - second,
  );
}

interface PaymentTableProps {
  payments: Payment[];
  flags: Flag[][];
  /** Takes the user to that line of the text. */
  onMend: (line: number) => void;
}

export const PaymentTable = memo(function PaymentTable({ payments, flags, onMend }: PaymentTableProps): ReactNode {
  const t = useT();
  const [count, setCount] = useState(PAGE);
  if (payments.length === 0) return null;
  const places = placesShown(payments, flags, count);
  return (
    <>
      <table className="batch-table">
        <thead>
          <tr className="small muted">
            <th scope="col">{t(msg('ui.batch.line'))}</th>
            <th scope="col">{t(msg('ui.send.recipient'))}</th>
            <th scope="col">{t(msg('ui.send.amount'))}</th>
          </tr>
        </thead>
        <tbody>
          {places.map(
            (at) =>
              payments[at] && (
                <PaymentRow
                  key={payments[at].row.line}
                  payment={payments[at]}
                  flags={flags[at] ?? []}
                  onMend={onMend}
                />
              ),
          )}
        </tbody>
      </table>
      {places.length < payments.length && (
        <Button onClick={() => setCount(count + PAGE)}>
          {t(msg('ui.batch.more', { count: payments.length - places.length }))}
        </Button>
      )}
    </>
  );
});

function PaymentRow({
  payment,
  flags,
  onMend,
}: {
  payment: Payment;
  flags: Flag[];
  onMend: PaymentTableProps['onMend'];
}): ReactNode {
  const t = useT();
  const { row, to, sum, comment, problem, held, failure } = payment;
  const state = held?.state ?? (failure && 'unpaid');
  const names = new Set([row.name, row.contact?.name, to?.name].flatMap((name) => (name ? asLabel(name, 128) : [])));
  const compared = flags.find(({ id }) => id === 'lookalike')?.other;
  return (
    <tr data-line={row.line} data-state={state}>
      <th scope="row" className="small muted">
        {problem || flags.length > 0 ? (
          <button
            type="button"
            className="batch-line"
            title={t(msg('ui.batch.mendLine', { line: row.line }))}
            onClick={() => onMend(row.line)}
          >
            {row.line}
            <Icon name="edit" size={14} />
          </button>
        ) : (
          row.line
        )}
      </th>
      <td className="batch-payee">
        {names.size > 0 && <bdi className="batch-name">{[...names].join(' · ')}</bdi>}
        {to ? (
          <Address value={to.given} differsFrom={compared} />
        ) : (
          <bdi className="mono">{asLabel(row.written.recipient, 80)}</bdi>
        )}
        {comment !== '' && (
          <p className="quoted small batch-comment">
            <Icon name="comment" size={14} />
            <span className="visually-hidden">{t(msg('ui.send.comment'))}</span>
            <Verbatim>{comment}</Verbatim>
          </p>
        )}
        {problem && <Note level="danger" text={problem} isProblem />}
        {failure && <Note level="warning" text={failure} />}
        {flags.map(({ id, level, text, other }) => (
          <Note key={id} flag={id} level={level} text={text}>
            {other && <Address value={other} />}
          </Note>
        ))}
      </td>
      <td className="batch-amount">
        {state && <Badge tone={STATES[state].tone}>{t(STATES[state].name)}</Badge>}
        {sum ? (
          <UnitAmount amount={sum.amount} unit={sum.unit} />
        ) : (
          <bdi className="muted">{asLabel(row.written.amount, 24)}</bdi>
        )}
      </td>
    </tr>
  );
}

interface NoteProps extends Pick<Flag, 'level' | 'text'> {
  flag?: Flag['id'];
  isProblem?: true;
  children?: ReactNode;
}

function Note({ level, text, flag, isProblem, children }: NoteProps): ReactNode {
  return (
    <div
      className={`batch-note small tone-${level}`}
      tabIndex={-1}
      data-problem={isProblem}
      data-flag={flag}
      data-level={level}
    >
      <p className="cluster">
        <Icon name={isProblem ? 'block' : level} size={16} />
        <span className="grow">{useT()(text)}</span>
      </p>
      {children}
    </div>
  );
}
