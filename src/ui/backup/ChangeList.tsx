import { memo, type ReactNode, useId, useState } from 'react';
import { type Change, type LeftOut, PARTS, type Part } from '../../backup';
import { msg, type Text } from '../../i18n';
import { Banner, Button, Card, Checkbox, useT } from '../kit';
import './backup.css';
import { Described } from './Described';
import type { Preview } from './preview';

const FIRST_ROWS = 5;
const MORE_ROWS = 100;

/** `folds` only where an entry that the user does not look at cannot lead money astray. */
const SECTIONS: Record<Part, { title: Text; lead?: Text; folds?: true }> = {
  contacts: { title: msg('ui.settings.addressBook'), lead: msg('ui.backup.contactsLead') },
  endpoints: { title: msg('ui.backup.endpoints'), lead: msg('ui.backup.endpointsLead') },
  accounts: { title: msg('ui.settings.accounts'), lead: msg('ui.backup.accountsLead') },
  settings: { title: msg('ui.settings.settings') },
  contracts: { title: msg('ui.settings.contracts'), lead: msg('ui.contracts.trustWarning'), folds: true },
  blocked: { title: msg('ui.sites.blocked'), folds: true },
  hidden: { title: msg('ui.backup.hidden'), folds: true },
  tokens: { title: msg('ui.backup.tokens'), folds: true },
};

// An address book has up to thousands of rows, and a tick must not draw them all again.
const Label = memo(({ change }: { change: Change }) => (
  <span className="stack tight">
    <Described change={change} />
  </span>
));

function Group({ title, lead, children }: { title: Text; lead?: Text; children: ReactNode }): ReactNode {
  const t = useT();
  const id = useId();
  return (
    <section className="section" aria-labelledby={id}>
      <h2 className="section-title" id={id}>
        {t(title)}
      </h2>
      {lead && <p className="small muted">{t(lead)}</p>}
      {children}
    </section>
  );
}

function useFold<Row>(rows: Row[], folds?: boolean): { shown: Row[]; more: ReactNode } {
  const t = useT();
  const [count, setCount] = useState(folds ? FIRST_ROWS : Number.POSITIVE_INFINITY);
  const more = rows.length > count && (
    <Button small variant="ghost" onClick={() => setCount(count + MORE_ROWS)}>
      {t(msg('ui.approval.showMore', { left: rows.length - count }))}
    </Button>
  );
  return { shown: rows.slice(0, count), more };
}

interface PartProps {
  part: Part;
  changes: Change[];
  ticked: ReadonlySet<string>;
  onTick: (changes: Change[], on: boolean) => void;
}

function PartList({ part, changes, ticked, onTick }: PartProps): ReactNode {
  const t = useT();
  const { title, lead, folds } = SECTIONS[part];
  const { shown, more } = useFold(changes, folds);
  const plain = changes.filter(({ optIn }) => !optIn);
  return (
    <Group title={title} lead={lead}>
      <Card flush>
        {plain.length > 1 && (
          <Checkbox
            label={t(msg('ui.backup.allNew', { count: plain.length }))}
            checked={plain.every(({ id }) => ticked.has(id))}
            onChange={(on) => onTick(plain, on)}
          />
        )}
        {shown.map((change) => (
          <Checkbox
            key={change.id}
            label={<Label change={change} />}
            checked={ticked.has(change.id)}
            onChange={(on) => onTick([change], on)}
          />
        ))}
      </Card>
      {more}
    </Group>
  );
}

function LeftOutList({ entries }: { entries: LeftOut[] }): ReactNode {
  const t = useT();
  const { shown, more } = useFold(entries, true);
  return (
    <Group title={msg('ui.backup.leftOut')}>
      <ul className="card stack">
        {shown.map(({ label, reason }, at) => (
          <li key={at}>
            <bdi className="change-code">{label}</bdi>
            <p className="small muted">{t(reason)}</p>
          </li>
        ))}
      </ul>
      {more}
    </Group>
  );
}

/** What a backup would change, each with its tick. */
export function ChangeList({ preview, onChange }: { preview: Preview; onChange: (next: Preview) => void }): ReactNode {
  const t = useT();
  const { backup, changes, ticked } = preview;

  function tick(some: Change[], on: boolean): void {
    const next = new Set(ticked);
    for (const { id } of some) {
      if (on) next.add(id);
      else next.delete(id);
    }
    onChange({ ...preview, ticked: next });
  }

  // What needs a decision comes first in each part.
  const ordered = changes.toSorted((first, second) => Number(second.optIn) - Number(first.optIn));
  return (
    <>
      {changes.length === 0 && <Banner role="status">{t(msg('ui.backup.nothingNew'))}</Banner>}
      {PARTS.map((part) => {
        const ofPart = ordered.filter((change) => change.part === part);
        return ofPart.length > 0 && <PartList key={part} part={part} changes={ofPart} ticked={ticked} onTick={tick} />;
      })}
      {backup.leftOut.length > 0 && <LeftOutList entries={backup.leftOut} />}
    </>
  );
}
