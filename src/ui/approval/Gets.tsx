import { type ReactNode, use } from 'react';
import { msg, type Text } from '../../i18n';
import type { AssetView, BottomLineView, Entry, GuaranteedEntry } from '../../review';
import { formatAmount } from '../../ton';
import { Address, classes, Skeleton } from '../kit';
import { useLocale, useT } from '../session';
import { AssetLine, AssetName, isCoin } from './Asset';
import { EntryName, Worth } from './Entry';
import { EntryList } from './EntryList';
import { mustSee } from './must-see';
import { inOrder } from './Rows';
import { MayReassure } from './reassurance';

const PICTURE = 40;

function isSame(first: AssetView, second: AssetView): boolean {
  if (first.kind === 'nft') return second.kind === 'nft' && first.address === second.address;
  return (
    second.kind === 'fungible' &&
    first.master === second.master &&
    first.amount.symbol === second.amount.symbol &&
    first.amount.value === second.amount.value
  );
}

/** What stands in the place of guaranteed entries. Absent while the previews may still tell. */
function nothingGuaranteed({ expected, later }: BottomLineView, pending: boolean, calm: boolean): Text | undefined {
  if (!expected) return pending ? undefined : msg('ui.approval.getsUnknown');
  if (expected.length > 0 || (later && !calm)) return msg('ui.approval.nothingGuaranteed');
  return later ? msg('ui.approval.nothingYet') : msg('ui.approval.nothingBack');
}

/** What must come back, and apart from it what the preview only forecasts. */
export function Gets({ line, pending }: { line: BottomLineView; pending: boolean }): ReactNode {
  const t = useT();
  const { guaranteed, expected = [], later, currency } = line;
  const nothing = nothingGuaranteed(line, pending, use(MayReassure));
  const forecast = expected.filter(({ asset }) => !guaranteed.some((entry) => isSame(entry.asset, asset)));
  return (
    <section data-gets className="side">
      <div className="side-heading">
        <h2 className="section-title">{t(msg('ui.approval.youGet'))}</h2>
        {guaranteed.length === 0 &&
          (nothing ? <p className="entry">{t(nothing)}</p> : <Skeleton width={72} height={18} />)}
      </div>
      {guaranteed.length > 0 && (
        <div data-guaranteed className="stack tight">
          <EntryList
            rows={guaranteed.map((entry) => ({ draw: () => <Guaranteed entry={entry} currency={currency} /> }))}
          />
          <p className="small muted">{t(msg('ui.approval.orRefunded'))}</p>
        </div>
      )}
      {later && (
        <p data-later {...mustSee('other', t(later))}>
          {t(later)}
        </p>
      )}
      {forecast.length > 0 && (
        <div data-expected className="forecast stack tight">
          <h3 className="small muted">{t(msg('ui.approval.onlyExpected'))}</h3>
          <MayReassure value={false}>
            <EntryList
              rows={forecast.map((entry) => ({ draw: () => <Expected entry={entry} currency={currency} /> }))}
            />
          </MayReassure>
        </div>
      )}
    </section>
  );
}

/** Never rounded: a minimum that is rounded up promises too much. */
function Guaranteed({ entry, currency }: { entry: GuaranteedEntry; currency?: string }): ReactNode {
  const t = useT();
  const { asset, alternatives } = entry;
  const isGreen = use(MayReassure) && (isCoin(asset) || asset.provenance === 'verified');
  return (
    <>
      <Got entry={entry} currency={currency}>
        <span className={classes('entry', isGreen && 'entry-guaranteed')}>
          {asset.kind === 'fungible' && `${t(msg('ui.approval.atLeast'))} `}
          <AssetName asset={asset} />
        </span>
      </Got>
      {inOrder(alternatives, (alternative) => (
        <Alternative asset={alternative.asset} />
      ))}
    </>
  );
}

function Alternative({ asset }: { asset: AssetView }): ReactNode {
  const t = useT();
  const locale = useLocale();
  if (asset.kind !== 'fungible') return null;
  const { value, decimals, symbol = t(msg('ui.kit.rawUnits')) } = asset.amount;
  const amount = `${formatAmount(value, decimals, locale)} ${symbol}`;
  return (
    <>
      <p className="under-asset small">{t(msg('ui.approval.orIfRouteStops', { amount }))}</p>
      <Identity asset={asset} />
    </>
  );
}

function Expected({ entry, currency }: { entry: Entry; currency?: string }): ReactNode {
  return (
    <Got entry={entry} currency={currency}>
      <span className="entry">
        <EntryName entry={entry} sign="+" />
      </span>
    </Got>
  );
}

function Got({ entry, currency, children }: { entry: Entry; currency?: string; children: ReactNode }): ReactNode {
  return (
    <>
      <AssetLine asset={entry.asset} size={PICTURE} named>
        <p className="entry-line">
          {children}
          <Worth entry={entry} currency={currency} />
        </p>
      </AssetLine>
      <Identity asset={entry.asset} />
    </>
  );
}

/** An unlisted token's name is only a claim: it is known by its master's address, and a nameless NFT by its own. */
function Identity({ asset }: { asset: AssetView }): ReactNode {
  const address = asset.kind === 'fungible' ? asset.master : asset.name ? undefined : asset.address;
  return (
    address &&
    asset.provenance !== 'verified' && (
      <p className="under-asset muted">
        <Address value={address} />
      </p>
    )
  );
}
