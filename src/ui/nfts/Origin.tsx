import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { chainOf } from '../../extension/platform';
import { msg } from '../../i18n';
import { type Nft, type NftOrigin, nftOrigin } from '../../portfolio';
import { wellKnownCollection } from '../../registry';
import type { Account } from '../../wallet';
import { Detail } from '../chain-data';
import { Badge, Spinner, type Tone, useLocale, useT } from '../kit';

const TONES: Record<NftOrigin['provenance'] | 'unlisted', Tone> = {
  verified: 'success',
  failed: 'danger',
  unchecked: 'warning',
  unlisted: 'neutral',
  alone: 'neutral',
};

/** Provenance and royalty, from the contracts themselves rather than from the indexer. */
export function Origin({ account: { network }, nft }: { account: Account; nft: Nft }): ReactNode {
  const t = useT();
  const locale = useLocale();
  const { data, isPending } = useQuery({
    queryKey: ['nft-origin', network, nft.address],
    queryFn: () => nftOrigin(chainOf(network, 'normal'), nft),
    staleTime: ({ state }) => (state.data?.provenance === 'unchecked' ? 0 : Number.POSITIVE_INFINITY),
  });
  const verdict = data?.provenance ?? 'unchecked';
  // Anyone can start a collection that vouches for its items.
  const isKnown = nft.trust === 'verified' || (nft.collection && wellKnownCollection(nft.collection.address, network));
  const provenance = verdict === 'verified' && !isKnown ? 'unlisted' : verdict;
  const royalty = data?.royalty;
  const share =
    royalty === undefined
      ? t(msg('ui.nfts.unchecked'))
      : royalty === 0
        ? t(msg('ui.nfts.none'))
        : royalty.toLocaleString(locale, { style: 'percent', maximumFractionDigits: 2 });
  return (
    <>
      <Detail label={t(msg('ui.nfts.provenance'))}>
        {isPending ? (
          <Spinner />
        ) : (
          <Badge tone={TONES[provenance]} icon={provenance === 'verified' ? 'verified' : undefined}>
            {t(msg(`ui.nfts.${provenance}`))}
          </Badge>
        )}
      </Detail>
      <Detail label={t(msg('ui.nfts.royalty'))}>{isPending ? <Spinner /> : share}</Detail>
    </>
  );
}
