import type { ReactNode } from 'react';
import { msg } from '../../i18n';
import type { Draft } from '../../send';
import { formatMoment } from '../chain-data';
import { Banner, useLocale, useT } from '../kit';

/** What a link has added that no field shows. */
export function LinkTerms({ link = {} }: Pick<Draft, 'link'>): ReactNode {
  const t = useT();
  const locale = useLocale();
  const terms = [
    link.body && msg('ui.send.linkBody'),
    link.stateInit && msg('ui.send.linkDeploys'),
    link.expiresAt && msg('ui.send.linkExpires', { moment: formatMoment(link.expiresAt, locale) }),
  ];
  const said = terms.flatMap((term) => (term ? [t(term)] : []));
  return said.length > 0 && <Banner icon="link">{said.join(' ')}</Banner>;
}
