import { type ReactNode, useMemo, useState } from 'react';
import { type ActivityItem, KIND_FILTERS, type Search, tokensIn } from '../../history';
import { msg, type Translate } from '../../i18n';
import type { Token } from '../../portfolio';
import { COIN } from '../../ton';
import { markOf } from '../chain-data';
import { Button, IconButton, Select, TextField, useT } from '../kit';
import { type Dates, PeriodFields } from './PeriodFields';

/** As the fields hold them: empty means any. */
export interface Filters extends Dates {
  text: string;
  asset: string;
  direction: NonNullable<Search['direction']> | '';
  kind: NonNullable<Search['kind']> | '';
}

export const NO_FILTERS: Filters = { text: '', asset: '', direction: '', kind: '', first: '', last: '' };

/** Anyone can send an account any number of tokens. */
const MAX_TOKENS = 200;

/** Verified ones first. Any other says so, since its symbol may be a copy. */
function tokenOptions(items: ActivityItem[], held: Token[], t: Translate): { value: string; label: string }[] {
  return [...new Map([...held, ...tokensIn(items)].map((token) => [token.master, token])).values()]
    .sort((a, b) => Number(b.trust === 'verified') - Number(a.trust === 'verified') || a.symbol.localeCompare(b.symbol))
    .slice(0, MAX_TOKENS)
    .map((token) => {
      const mark = markOf(token);
      return { value: token.master, label: mark ? `${token.symbol} · ${t(mark)}` : token.symbol };
    });
}

interface SearchFormProps {
  filters: Filters;
  onChange: (filters: Filters) => void;
  items: ActivityItem[];
  held: Token[];
}

export function SearchForm({ filters, onChange, items, held }: SearchFormProps): ReactNode {
  const t = useT();
  const [isOpen, setOpen] = useState(false);
  const tokens = useMemo(() => (isOpen ? tokenOptions(items, held, t) : []), [isOpen, items, held, t]);
  const set = (changes: Partial<Filters>): void => onChange({ ...filters, ...changes });
  const any = { value: '', label: t(msg('ui.activity.any')) } as const;
  const { text, ...chosen } = filters;
  const count = Object.values(chosen).filter(Boolean).length;
  return (
    <search className="stack tight activity-search">
      <TextField
        type="search"
        label={t(msg('ui.activity.search'))}
        placeholder={t(msg('ui.activity.searchHint'))}
        value={text}
        onChange={(text) => set({ text })}
        trailing={
          <IconButton
            icon="filter"
            label={t(msg('ui.activity.filters'))}
            aria-expanded={isOpen}
            onClick={() => setOpen(!isOpen)}
          />
        }
      />
      {isOpen && (
        <>
          <div className="activity-filters">
            <Select
              label={t(msg('csv.asset'))}
              value={filters.asset}
              onChange={(asset) => set({ asset })}
              options={[any, { value: 'coin', label: COIN }, { value: 'nft', label: t(msg('ui.app.nfts')) }, ...tokens]}
            />
            <Select<Filters['direction']>
              label={t(msg('ui.activity.direction'))}
              value={filters.direction}
              onChange={(direction) => set({ direction })}
              options={[
                any,
                { value: 'in', label: t(msg('ui.activity.incoming')) },
                { value: 'out', label: t(msg('ui.activity.outgoing')) },
              ]}
            />
          </div>
          <Select<Filters['kind']>
            label={t(msg('ui.activity.kind'))}
            value={filters.kind}
            onChange={(kind) => set({ kind })}
            options={[any, ...KIND_FILTERS.map((value) => ({ value, label: t(msg(`ui.activity.kinds.${value}`)) }))]}
          />
          <PeriodFields dates={filters} onChange={set} />
        </>
      )}
      {count > 0 && (
        <Button small icon="close" onClick={() => onChange({ ...NO_FILTERS, text })}>
          {t(msg('ui.activity.clearFilters', { count }))}
        </Button>
      )}
    </search>
  );
}
