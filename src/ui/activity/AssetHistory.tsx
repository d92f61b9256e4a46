import { type ReactNode, useMemo, useState } from 'react';
import { createSearch, isSpam } from '../../history';
import { errorText, msg } from '../../i18n';
import type { RawAddress } from '../../ton';
import type { Account } from '../../wallet';
import { Outdated, Updating } from '../chain-data';
import { LoadingState, RetryBanner, Section, useLocale, useT } from '../kit';
import { ActivityList } from './ActivityList';
import { NamingContext } from './naming';
import { ReadingProgress, reachOf } from './ReadingProgress';
import { TransactionDialog } from './TransactionDialog';
import { useActivity } from './use-activity';
import { type History, type ReadingBack, useReadingBack } from './use-history';
import './activity.css';

/** The account's next page may have no row of this asset, so one press reads on until there is another. */
function useReadingOn(history: History, found: number): ReadingBack {
  const [wanted, setWanted] = useState(0);
  const reading = useReadingBack(history, found < wanted ? 0 : undefined);
  return {
    ...reading,
    isShort: history.isLive && history.hasOlder,
    cancel: () => setWanted(0),
    resume() {
      reading.resume();
      setWanted(found + 1);
    },
  };
}

/** The rows of Activity that move one asset. A fee alone does not make a row the coin's. */
export function AssetHistory({ account, asset }: { account: Account; asset: RawAddress | 'coin' }): ReactNode {
  const t = useT();
  const locale = useLocale();
  const { history, items, names } = useActivity(account);
  const { query, events, isLive, hasOlder } = history;
  const [openId, setOpenId] = useState<string>();
  const found = useMemo(() => (items ?? []).filter(createSearch(names)({ asset })), [items, names, asset]);
  // On its own page, a hidden token's rows are what was asked for.
  const context = useMemo(
    () => ({
      ...names,
      hidden: names.hidden.has(asset) ? new Set([...names.hidden].filter((other) => other !== asset)) : names.hidden,
    }),
    [names, asset],
  );
  const reading = useReadingOn(history, found.length);
  const open = found.find(({ id }) => id === openId);
  const isWhole = isLive && !hasOlder;
  return (
    <NamingContext value={names}>
      <Section title={t(msg('ui.activity.title'))} action={<Updating queries={[query]} />}>
        <Outdated queries={[query]} />
        {query.isLoadingError && (
          <RetryBanner
            role="alert"
            title={t(found.length > 0 ? msg('ui.activity.onlyOwn') : msg('ui.activity.notLoaded'))}
            onRetry={() => query.refetch()}
          >
            {t(errorText(query.error))}
          </RetryBanner>
        )}
        {found.length > 0 && <ActivityList items={found} context={context} onOpen={setOpenId} />}
        {query.isPending && <LoadingState />}
        <p className="small muted" role="status">
          {items && isWhole && found.length === 0 && t(msg('ui.activity.empty'))}
          {!!events?.length && !isWhole && t(reachOf(history, locale))}
        </p>
        <ReadingProgress history={history} reading={reading} resume={msg('ui.activity.lookFurther')} />
      </Section>
      {open && <TransactionDialog item={open} spam={isSpam(open, context)} onClose={() => setOpenId(undefined)} />}
    </NamingContext>
  );
}
