import { type ReactNode, useState } from 'react';
import { msg } from '../../i18n';
import type { BottomLineView, GivenEntry, GivenRight, Recipients } from '../../review';
import { formatFiat } from '../chain-data/format';
import { Icon, RemoteImage } from '../kit';
import { useLocale, useT } from '../session';
import { AssetPicture, Collection, Origin, partKindOf } from './Asset';
import { EntryName, Worth } from './Entry';
import { EntryList, type EntryRow } from './EntryList';
import { mustSee } from './must-see';
import { CommonRecipient, Destination, Whom } from './Recipient';
import { entryStake, rightStake } from './stakes';

const PICTURE = 28;
/** So few rows fit with room to spare: nothing is folded, and their recipient can follow them. */
const SHORT_LIST = 4;

/** Everything that leaves, summed by asset, so that nothing can hide far down a list of messages. */
export function Gives({ line }: { line: BottomLineView }): ReactNode {
  const t = useT();
  const { gives, to, control, mayGiveMore, currency } = line;
  const trivial = gives.filter((entry) => entry.trivial);
  const folds = currency !== undefined && trivial.length > 1 && control.length + gives.length > SHORT_LIST;
  const rows = [
    ...control.map(rightRow),
    ...givenRows(folds ? gives.filter((entry) => !entry.trivial) : gives, currency),
    ...(folds ? [trivialRow(trivial, currency)] : []),
  ];
  const isLong = rows.length > SHORT_LIST;
  return (
    <>
      {to && isLong && <CommonRecipient to={to} />}
      {rows.length > 0 && <EntryList rows={rows} />}
      {rows.length === 0 && !mayGiveMore && (
        <p className="entry" {...mustSee('other', 'only the fee')}>
          {t(msg('ui.approval.onlyFee'))}
        </p>
      )}
      {mayGiveMore && (
        <p className="entry-unknown tone-danger" {...mustSee('other', 'possibly more')}>
          <Icon name="danger" size={16} />
          {t(msg('ui.approval.mayGiveMore'))}
        </p>
      )}
      {to && !isLong && <CommonRecipient to={to} />}
    </>
  );
}

function rightRow(right: GivenRight): EntryRow {
  return { draw: () => <Right right={right} />, mark: mustSee('right', rightStake(right)) };
}

function givenRows(entries: GivenEntry[], currency?: string): EntryRow[] {
  return entries.map((entry, index) => {
    const { asset, from, to, note } = entry;
    const name = asset.kind === 'nft' ? asset.name : asset.amount.symbol;
    return {
      draw: () => <Given entry={entry} previous={entries[index - 1]?.to} currency={currency} />,
      mark: mustSee(partKindOf(asset), [entryStake(entry), name, note?.id, from?.address, to?.first.address]),
    };
  });
}

function trivialRow(entries: GivenEntry[], currency: string): EntryRow {
  return {
    draw: () => <Trivial entries={entries} currency={currency} />,
    mark: mustSee('trivial', entries.map(entryStake).sort()),
  };
}

function Row({ picture, children }: { picture: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className="given">
      {picture}
      <div className="grow">{children}</div>
    </div>
  );
}

interface GivenProps {
  entry: GivenEntry;
  previous?: Recipients;
  currency?: string;
}

function Given({ entry, previous, currency }: GivenProps): ReactNode {
  const t = useT();
  const { asset, to, from, note } = entry;
  return (
    <Row picture={<AssetPicture asset={asset} size={PICTURE} />}>
      <p className="entry-line">
        <span className="entry">
          <EntryName entry={entry} />
        </span>
        <Worth entry={entry} currency={currency} />
      </p>
      <Collection asset={asset} />
      {note && <p className="small">{t(note)}</p>}
      {asset.provenance === 'failed' && <Origin provenance={asset.provenance} imitates={asset.imitates} />}
      {from && <Whom label={msg('ui.approval.from')} party={from} />}
      {to && <Destination to={to} previous={previous} />}
    </Row>
  );
}

function Right({ right }: { right: GivenRight }): ReactNode {
  const t = useT();
  return (
    <Row picture={<RemoteImage size={PICTURE} round fallback={<Icon name="code" size={PICTURE / 2} />} />}>
      <p className="entry-line entry">{t(right.what)}</p>
      <Whom party={right} />
      {right.to && <Whom label={msg('ui.approval.to')} party={right.to} />}
    </Row>
  );
}

/** Entries worth next to nothing, behind their symbols and their total. */
function Trivial({ entries, currency }: { entries: GivenEntry[]; currency: string }): ReactNode {
  const t = useT();
  const locale = useLocale();
  const [open, setOpen] = useState(false);
  const total = entries.reduce((sum, { worth = 0 }) => sum + worth, 0);
  const symbols = new Set(entries.flatMap(({ asset }) => (asset.kind === 'fungible' && asset.amount.symbol) || []));
  return (
    <details className="trivial" data-trivial onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary className="given">
        <RemoteImage size={PICTURE} round fallback={<Icon name="chevronDown" size={PICTURE / 2} />} />
        <span className="grow">
          <strong>
            {t(msg('ui.approval.smallAmounts', { count: entries.length, worth: formatFiat(total, currency, locale) }))}
          </strong>
          <span className="trivial-symbols small muted">{new Intl.ListFormat(locale).format(symbols)}</span>
        </span>
      </summary>
      {open && <EntryList rows={givenRows(entries, currency).map(({ draw }) => ({ draw }))} />}
    </details>
  );
}
