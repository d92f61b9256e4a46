import { useMemo } from 'react';
import { wallet } from '../../extension/platform';
import { type ActivityItem, dustOf, mergeActivity, type Names, type SpamContext } from '../../history';
import type { Account } from '../../wallet';
import { useCoinPrice, useHidden, useJettons, useKnownAddresses, useOutbox } from '../chain-data';
import { useTopic } from '../session';
import { type History, useHistory } from './use-history';

export interface Activity {
  history: History;
  /** Undefined until there is something to tell. */
  items?: ActivityItem[];
  /** What turns addresses into names, and tells spam from the rest. */
  names: Names & Omit<SpamContext, keyof Names>;
}

const NOTHING_HIDDEN: ReadonlySet<string> = new Set();

export function useActivity(account: Account): Activity {
  const { id, network } = account;
  const history = useHistory(account);
  const { events, hasOlder, nfts } = history;
  const outbox = useOutbox(account);
  const unsent = useTopic('outbox', () => wallet.unsentTransfers(id), [id, 'unsent']).data;
  const holdings = useJettons(account, false).data;
  const coinPrice = useCoinPrice(account, false);
  const hidden = useHidden() ?? NOTHING_HIDDEN;
  const addresses = useKnownAddresses(network);

  const items = useMemo(
    () =>
      outbox.isPending || (!events && !outbox.data?.length && !unsent?.length)
        ? undefined
        : mergeActivity({
            // What a member sent for a multisig is in that member's history.
            outbox: outbox.data?.filter(({ intent }) => intent.account.id === id) ?? [],
            unsent,
            events: events ?? [],
            hasOlder,
            holdings: holdings ?? [],
          }),
    [id, outbox.isPending, outbox.data, unsent, events, hasOlder, holdings],
  );
  const names = useMemo(() => {
    // A contact's name wins over an account's.
    const known = new Map(addresses.toReversed().map(({ address, name }) => [address, name]));
    return { network, known, nfts, hidden, dust: dustOf(holdings ?? [], coinPrice) };
  }, [network, addresses, nfts, hidden, holdings, coinPrice]);
  return { history, items, names };
}
