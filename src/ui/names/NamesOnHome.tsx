import type { ReactNode } from 'react';
import { msg } from '../../i18n';
import { CONCERNS, concernsOf } from '../../names/standing';
import type { Account } from '../../wallet';
import { type Balance, useHidden } from '../chain-data';
import { Card, Icon, ListRow, useLocale, useT } from '../kit';
import { Link } from '../session';
import { NameWarning } from './NameWarning';
import { useNames, useNow, useOwnWallets } from './queries';

// A warning starts 30 days ahead, and Home is opened many times a day.
const LIFETIME_MS = 3_600_000;

interface NamesOnHomeProps {
  account: Account;
  /** Home's own query: a second one would ask again after a failure. */
  balance: { data?: Balance; isError: boolean };
}

/** The warnings, and the way to the list. Nothing for an account that has no names. */
export function NamesOnHome({ account, balance }: NamesOnHomeProps): ReactNode {
  const t = useT();
  const locale = useLocale();
  const { data, isError } = useNames(account, balance.data, LIFETIME_MS);
  const names = data?.names ?? [];
  const clock = useNow(account, names.length > 0);
  const own = useOwnWallets(account);
  const hidden = useHidden();
  const isUnsure = isError || clock.isError || data?.complete === false;
  // While the services are down, Home already says so.
  if (names.length === 0 && (!isUnsure || balance.isError)) return null;

  const now = clock.data;
  // Anyone can send the account a name, so hiding one silences it.
  const watched = hidden ? names.filter(({ address }) => !hidden.has(address)) : [];
  return (
    <>
      {CONCERNS.map((concern) => {
        const [first, ...others] = watched.filter(
          (name) => now !== undefined && concernsOf(name, now, own).includes(concern),
        );
        if (!first) return null;
        const action = (
          <Link
            to={others.length > 0 ? '/names' : `/nfts/item/${first.address}?from=/`}
            className="button button-secondary button-small"
          >
            {t(others.length > 0 ? msg('ui.home.seeAll') : msg('ui.approval.details'))}
          </Link>
        );
        return <NameWarning key={concern} concern={concern} name={first} others={others.length} action={action} />;
      })}
      <Card flush>
        <ListRow
          href="#/names"
          leading={<Icon name="globe" />}
          title={t(msg('ui.names.title'))}
          subtitle={isUnsure && t(msg('ui.nfts.unchecked'))}
          trailing={names.length > 0 && <span className="muted">{names.length.toLocaleString(locale)}</span>}
          chevron
        />
      </Card>
    </>
  );
}
