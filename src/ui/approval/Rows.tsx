import { Fragment, type ReactNode } from 'react';
import { msg, verbatim } from '../../i18n';
import type { Party, Row, RowValue } from '../../review';
import type { Account } from '../../wallet';
import { Address, Amount, classes, type Translate, Verbatim } from '../kit';
import { useLocale, useT } from '../session';
import type { MustSee } from './must-see';

/** Longer values go under their label. */
const INLINE_CHARACTERS = 26;

/** Renders the items of a list that is never reordered. */
export function inOrder<Item>(items: Item[], render: (item: Item, index: number) => ReactNode): ReactNode {
  return items.map((item, index) => <Fragment key={index}>{render(item, index)}</Fragment>);
}

export function Fact(props: { label: string; stacked?: boolean; mark?: MustSee; children: ReactNode }): ReactNode {
  return (
    <div className={classes('fact', props.stacked && 'fact-stacked')} {...props.mark}>
      <dt>{props.label}</dt>
      <dd>{props.children}</dd>
    </div>
  );
}

export function PartyView({ party }: { party: Party }): ReactNode {
  const t = useT();
  return (
    <span className="party">
      {party.label && <bdi className="party-label">{t(party.label)}</bdi>}
      <Address value={party.address} />
    </span>
  );
}

export function AccountFact({ account }: { account: Account }): ReactNode {
  const t = useT();
  return (
    <Fact label={t(msg('ui.approval.account'))}>
      <PartyView party={{ address: account.friendlyAddress, label: verbatim(account.name) }} />
    </Fact>
  );
}

export function Time({ seconds }: { seconds: number }): ReactNode {
  const t = useT();
  const locale = useLocale();
  const date = new Date(seconds * 1000);
  if (Number.isNaN(date.getTime())) return t(msg('ui.approval.farFuture'));
  return (
    <time dateTime={date.toISOString()}>
      {date.toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' })}
    </time>
  );
}

function Value({ value }: { value: RowValue }): ReactNode {
  const t = useT();
  switch (value.type) {
    case 'text':
      // Each paragraph has its own direction.
      return inOrder(t(value.text).split('\n'), (line, index) => (
        <>
          {index > 0 && ' '}
          <bdi>
            <Verbatim>{line}</Verbatim>
          </bdi>
        </>
      ));
    case 'party':
      return <PartyView party={value.party} />;
    case 'amount':
      return <Amount {...value.amount} />;
    case 'time':
      return <Time seconds={value.seconds} />;
    case 'code':
      return <span className="mono">{value.code}</span>;
    case 'group':
      return (
        <dl className="facts facts-nested">
          <RowFacts rows={value.rows} />
        </dl>
      );
  }
}

function isLong(value: RowValue, t: Translate): boolean {
  if (value.type === 'text') return t(value.text).length > INLINE_CHARACTERS;
  if (value.type === 'code') return value.code.length > INLINE_CHARACTERS;
  return value.type === 'group';
}

/** Goes inside a `<dl className="facts">`. */
export function RowFacts({ rows }: { rows: Row[] }): ReactNode {
  const t = useT();
  return inOrder(rows, ({ label, value }) => (
    <Fact label={t(label)} stacked={isLong(value, t)}>
      <Value value={value} />
    </Fact>
  ));
}
