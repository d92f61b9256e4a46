import { type ReactNode, useState } from 'react';
import { msg } from '../../i18n';
import { EVERY_NFT, NFT_ORDERS, type NftSearch } from '../../portfolio';
import { Button, Checkbox, IconButton, useT } from '../kit';

interface NftSearchFormProps {
  search: NftSearch;
  onChange: (search: NftSearch) => void;
  /** Shares the field's line. */
  children?: ReactNode;
}

/** One line until its filters are opened: a popup has little height. */
export function NftSearchForm({ search, onChange, children }: NftSearchFormProps): ReactNode {
  const t = useT();
  const { text, forSale, order } = search;
  const filters = Number(forSale) + Number(order !== 'listed');
  const [isOpen, setOpen] = useState(filters > 0);
  const label = t(msg('ui.nfts.searchBy'));
  return (
    <search className="stack nft-tools">
      <div className="cluster">
        <div className="field-box nft-search">
          <input
            type="search"
            className="field-input"
            aria-label={label}
            title={label}
            placeholder={t(msg('ui.activity.search'))}
            dir={text ? 'auto' : undefined}
            spellCheck={false}
            autoComplete="off"
            value={text}
            onChange={(event) => onChange({ ...search, text: event.target.value })}
          />
          <IconButton
            icon="filter"
            label={t(msg('ui.nfts.sortAndFilter'))}
            aria-expanded={isOpen}
            onClick={() => setOpen(!isOpen)}
          />
        </div>
        {children}
      </div>
      {isOpen && (
        <div className="cluster small nft-filters">
          <select
            className="compact-select"
            aria-label={t(msg('ui.nfts.order'))}
            value={order}
            onChange={(event) => onChange({ ...search, order: event.target.value as NftSearch['order'] })}
          >
            {NFT_ORDERS.map((each) => (
              <option key={each} value={each}>
                {t(msg(`ui.nfts.orders.${each}`))}
              </option>
            ))}
          </select>
          <Checkbox
            label={t(msg('ui.nfts.forSale'))}
            checked={forSale}
            onChange={(checked) => onChange({ ...search, forSale: checked })}
          />
        </div>
      )}
      {!isOpen && filters > 0 && (
        <Button small icon="close" onClick={() => onChange({ ...EVERY_NFT, text })}>
          {t(msg('ui.activity.clearFilters', { count: filters }))}
        </Button>
      )}
    </search>
  );
}
