import type { ReactNode } from 'react';
import type { Draft } from '../../portfolio';
import { formatMoment } from '../chain-data';
import { Banner, useLocale, useT } from '../kit';
import { text } from './text';

/** What a link has added that no field shows. */
export function LinkTerms({ link = {} }: Pick<Draft, 'link'>): ReactNode {
  const t = useT();
  const locale = useLocale();
  const terms = [
    link.body && text.linkBody,
    link.stateInit && text.linkDeploys,
    link.expiresAt && text.linkExpires(formatMoment(link.expiresAt, locale)),
  ];
  const said = terms.flatMap((term) => (term ? [t(term)] : []));
  return said.length > 0 && <Banner icon="link">{said.join(' ')}</Banner>;
}
