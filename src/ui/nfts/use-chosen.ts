import { useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import type { DryRun } from '../../evidence';
import { chainOf } from '../../extension/platform';
import { errorText, type Text } from '../../i18n';
import { NFT_ACTION_COINS } from '../../portfolio';
import { type ChosenNft, sortOut } from '../../send';
import type { RawAddress } from '../../ton';
import { type Account, nftTransferMessage, type OutgoingMessage } from '../../wallet';
import { indexedKey, useBalance, useNfts, useOutbox } from '../chain-data';

export type Trials = ReadonlyMap<RawAddress, DryRun>;

export async function tryTransfers(
  account: Account,
  transfers: OutgoingMessage[],
  signal: AbortSignal,
): Promise<Trials> {
  if (transfers.length === 0) return new Map();
  const { tryNftTransfers } = await import('../../evidence');
  signal.throwIfAborted();
  return tryNftTransfers(account, transfers, { chain: chainOf(account.network, 'urgent') }, signal);
}

interface Chosen {
  items: ChosenNft[];
  trials?: Trials;
  isChecking: boolean;
  /** The account cannot pay for one transfer, so a trial would say nothing about an item. */
  isPoor: boolean;
  /** Why not every item could be checked. */
  unchecked?: Text;
  retry: () => void;
}

/** What can be known of the items before they have a recipient: each is tried on a transfer to its own owner. */
export function useChosen(account: Account, addresses: RawAddress[]): Chosen {
  const nfts = useNfts(account, addresses);
  const balance = useBalance(account);
  const outbox = useOutbox(account).data;
  const items = useMemo(() => {
    const known = new Map(nfts.data?.map((nft) => [nft.address, nft]));
    return addresses.map((address) => ({ address, nft: known.get(address) }));
  }, [addresses, nfts.data]);
  const untried = sortOut(account, items, outbox ?? []).going.map(({ address }) => address);
  const isPoor = balance.data !== undefined && balance.data.balance < NFT_ACTION_COINS;
  const toSelf = { recipient: account.address, refundTo: account.address };
  const trials = useQuery({
    queryKey: indexedKey(account, 'nft-trials', ...untried),
    queryFn: ({ signal }) =>
      tryTransfers(
        account,
        untried.map((address) => nftTransferMessage(address, toSelf, account.network)),
        signal,
      ),
    enabled: !nfts.isPending && !balance.isPending && !isPoor,
    gcTime: 0,
  });
  const error = trials.error ?? (nfts.isLoadingError ? nfts.error : undefined);
  const [unavailable] = [...(trials.data?.values() ?? [])].flatMap((run) =>
    run.state === 'unavailable' ? run.reason : [],
  );
  return {
    items,
    trials: trials.data,
    isChecking: !isPoor && trials.isPending,
    isPoor,
    unchecked: error ? errorText(error) : unavailable,
    retry() {
      if (nfts.isLoadingError) void nfts.refetch();
      void trials.refetch();
    },
  };
}
