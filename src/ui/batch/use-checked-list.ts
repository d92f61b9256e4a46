import { type QueryObserverResult, useQueries, useQuery, useQueryClient } from '@tanstack/react-query';
import { useCallback, useMemo } from 'react';
import {
  type AssetId,
  type Batch,
  type Batches,
  COIN_ID,
  type Flag,
  type Lookups as Found,
  flagsOf,
  isPayable,
  type Payment,
  type PaymentList,
  paymentsOf,
  readSheet,
  repeatsOfLast,
  type Sheet,
} from '../../batch';
import { type AccountLabel, LABELS_PER_REQUEST } from '../../chain';
import { chainOf, wallet } from '../../extension/platform';
import { errorText, msg, type Text } from '../../i18n';
import { type ChainJetton, COIN_UNIT, chainUnit, type JettonHolding } from '../../portfolio';
import type { RawAddress } from '../../ton';
import type { Account } from '../../wallet';
import { useKnownAddresses } from '../chain-data';
import { chainJettonQuery } from '../forms';
import { useLocale } from '../kit';
import { destinationQuery } from '../send/use-destination';
import { useWalletState } from '../session';
import { type Lookups, useLookups } from './use-lookups';

const NO_SHEET: Sheet = { columns: [], rows: [], leftOut: [] };

export interface CheckedList {
  sheet: Sheet;
  /** Why the text is no list at all. */
  refusal?: Text;
  payments: Payment[];
  flags: Flag[][];
  repeats: ReturnType<typeof repeatsOfLast>;
  /** Each jetton of the list, with the wallet that the chain gives for it. */
  jettons: ReadonlyMap<AssetId, JettonHolding>;
  names: Lookups<RawAddress | { problem: Text }>;
  /** Absent where tonapi is not to be asked. */
  labels?: Lookups<AccountLabel | undefined>;
  /** An answer is still awaited. */
  checking: boolean;
  /** Asks again what has failed, if anything has. */
  retry?: () => void;
}

interface Setting {
  holdings: JettonHolding[];
  stored: Batches;
  batch?: Batch;
  listName?: string;
}

type JettonRead = Pick<QueryObserverResult<ChainJetton>, 'data' | 'error' | 'refetch'>;

// Outside the hook, so that its result keeps its identity for as long as the answers do.
const answersOf = (results: JettonRead[]): JettonRead[] =>
  results.map(({ data, error, refetch }) => ({ data, error, refetch }));

function useJettonUnits(
  account: Account,
  held: JettonHolding[],
): { units: Found['units']; jettons: CheckedList['jettons']; reads: JettonRead[] } {
  const { ipfsGateway } = useWalletState().settings;
  const reads = useQueries({
    queries: held.map(({ token }) => chainJettonQuery(account, token.master, ipfsGateway)),
    combine: answersOf,
  });
  return useMemo(() => {
    const units = new Map<AssetId, NonNullable<ReturnType<Found['units']['get']>>>([[COIN_ID, COIN_UNIT]]);
    const jettons = new Map<AssetId, JettonHolding>();
    for (const [at, holding] of held.entries()) {
      const { data, error } = reads[at] ?? {};
      if (data) jettons.set(data.master, { ...holding, wallet: data.wallet });
      const problem = error && !data ? errorText(error) : msg('batch.noDecimals');
      if (data || error) units.set(holding.token.master, chainUnit(holding.token, data) ?? { problem });
    }
    return { units, jettons, reads };
  }, [held, reads]);
}

/** Reads the list at once, and judges it again as the chain and tonapi answer. */
export function useCheckedList(
  account: Account,
  list: PaymentList,
  { holdings, stored, batch, listName }: Setting,
): CheckedList {
  const { network } = account;
  const locale = useLocale();
  const client = useQueryClient();
  const people = useKnownAddresses(network);
  const { privatePreviews, useTonapi } = useWalletState().settings;
  const recipients = useQuery({
    queryKey: ['past-recipients', network],
    queryFn: () => wallet.pastRecipients(network),
    gcTime: 0,
  });

  const { sheet, refusal } = useMemo(() => {
    try {
      return { sheet: readSheet(list, { network, people, holdings, locale }) };
    } catch (error) {
      return { sheet: NO_SHEET, refusal: errorText(error) };
    }
  }, [list, network, people, holdings, locale]);

  const held = useMemo(() => {
    const assets = new Set(sheet.rows.map(({ asset }) => asset));
    return holdings.filter(({ token }) => assets.has(token.master));
  }, [sheet, holdings]);
  const { units, jettons, reads } = useJettonUnits(account, held);

  const resolve = useCallback(
    ([name = '']: string[]) =>
      client.fetchQuery(destinationQuery({ name }, network)).then(
        ({ address }) => [address],
        (error: unknown) => [{ problem: errorText(error) }],
      ),
    [client, network],
  );
  const named = sheet.rows.flatMap(({ recipient }) => (recipient && 'name' in recipient ? recipient.name : []));
  const names = useLookups<RawAddress | { problem: Text }>(named, 1, resolve);
  const payments = useMemo(
    () => paymentsOf(sheet.rows, { network, units, names: names.answers }, batch),
    [sheet, network, units, names.answers, batch],
  );

  const label = useCallback(
    async (addresses: RawAddress[]) => {
      const found = await chainOf(network, 'normal').accountLabels(addresses);
      return addresses.map((address) => found[address]);
    },
    [network],
  );
  // The question tells tonapi whom the user is about to pay.
  const asksTonapi = useTonapi && !privatePreviews;
  const uncommented = payments
    .filter(isPayable)
    .flatMap(({ to, comment }) => (asksTonapi && comment === '' ? to.address : []));
  const labels = useLookups(uncommented, LABELS_PER_REQUEST, label);

  const earlier = useMemo(() => stored.batches.filter(({ id }) => id !== batch?.id), [stored, batch]);
  const flags = useMemo(() => {
    const past = { network, people, recipients: recipients.data ?? [], labels: labels.answers };
    return flagsOf(payments, { ...past, batch, earlier, lists: stored.lists, listName });
  }, [payments, network, people, recipients.data, labels.answers, stored, earlier, batch, listName]);

  const isUnresolved = (answer: unknown): boolean => typeof answer === 'object';
  const unread = reads.filter(
    ({ data }, at) => data?.decimals === undefined && units.has(held[at]?.token.master ?? ''),
  );
  function retry(): void {
    names.retry(isUnresolved);
    labels.retry();
    for (const { refetch } of unread) void refetch();
  }

  const awaitsRow = payments.some((payment) => !payment.problem && !payment.held && !isPayable(payment));
  const hasFailed = labels.failure || unread.length > 0 || named.some((name) => isUnresolved(names.answers.get(name)));
  return {
    sheet,
    refusal,
    payments,
    flags,
    repeats: repeatsOfLast(payments, earlier),
    jettons,
    names,
    labels: asksTonapi ? labels : undefined,
    checking: awaitsRow || recipients.isPending || (labels.open > 0 && !labels.failure),
    retry: hasFailed ? retry : undefined,
  };
}
