import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { chainOf } from '../../extension/platform';
import { type Nft, type NftOrigin, nftOrigin } from '../../portfolio';
import type { Account } from '../../wallet';
import { Detail } from '../chain-data';
import { Badge, Spinner, type Tone, useLocale, useT } from '../kit';
import { text } from './text';

const TONES: Record<NftOrigin['provenance'], Tone> = {
  verified: 'success',
  failed: 'danger',
  unchecked: 'warning',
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
  const provenance = data?.provenance ?? 'unchecked';
  const royalty = data?.royalty;
  const share =
    royalty === undefined
      ? t(text.unchecked)
      : royalty === 0
        ? t(text.none)
        : royalty.toLocaleString(locale, { style: 'percent', maximumFractionDigits: 2 });
  return (
    <>
      <Detail label={t(text.provenance)}>
        {isPending ? (
          <Spinner />
        ) : (
          <Badge tone={TONES[provenance]} icon={provenance === 'verified' ? 'verified' : undefined}>
            {t(text[provenance])}
          </Badge>
        )}
      </Detail>
      <Detail label={t(text.royalty)}>{isPending ? <Spinner /> : share}</Detail>
    </>
  );
}
