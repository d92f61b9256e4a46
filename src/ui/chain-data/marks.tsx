import type { ReactNode } from 'react';
import { msg, type Text } from '../../i18n';
import type { Token } from '../../portfolio';
import { Badge, Banner, useT } from '../kit';

type Marked = Pick<Token, 'trust' | 'imitation'>;

/** What is to be said beside an asset's name. Nothing for a listed one. */
export function markOf({ trust, imitation }: Marked): Text | undefined {
  if (imitation?.original && trust !== 'scam') return msg('ui.chainData.imitation');
  return trust === 'verified' ? undefined : msg(`ui.chainData.${trust}`);
}

export function TrustBadge({ token }: { token: Marked }): ReactNode {
  const t = useT();
  const mark = markOf(token);
  return (
    mark && <Badge tone={token.trust === 'scam' || token.imitation?.original ? 'danger' : 'warning'}>{t(mark)}</Badge>
  );
}

export function ImitationBanner({ imitation, isNft }: Pick<Marked, 'imitation'> & { isNft?: boolean }): ReactNode {
  const t = useT();
  if (!imitation) return null;
  const { original } = imitation;
  if (!original) return <Banner tone="danger">{t(msg('finding.nameUnchecked'))}</Banner>;
  const words = isNft
    ? msg('finding.imitatesCollection', { collection: original })
    : msg('ui.home.imitation', { symbol: original });
  return <Banner tone="danger">{t(words)}</Banner>;
}

/** What someone should know before they trust a token. Nothing for a listed one. */
export function TokenWarning({ token: { trust, imitation } }: { token: Marked }): ReactNode {
  const t = useT();
  const unlisted = !imitation?.original && trust !== 'verified';
  return (
    <>
      <ImitationBanner imitation={imitation} />
      {unlisted && (
        <Banner tone={trust === 'scam' ? 'danger' : 'warning'}>
          {t(trust === 'scam' ? msg('ui.home.scamToken') : msg('ui.home.unverifiedToken'))}
        </Banner>
      )}
    </>
  );
}
