import { memo, type ReactNode } from 'react';
import type { Text } from '../../i18n';
import type { Action } from '../../review';
import { Badge } from '../kit';
import { useT } from '../session';
import { AssetLine } from './Asset';
import { Quote } from './Quote';
import { Fact, inOrder, PartyView, RowFacts } from './Rows';
import { Sentence } from './Sentence';
import { text } from './text';

interface ActionProps {
  action: Action;
  fromSite: boolean;
}

function commentLabel(type: 'text' | 'bytes', fromSite: boolean): Text {
  if (type === 'bytes') return text.binaryComment;
  return fromSite ? text.siteComment : text.ownComment;
}

export const ActionView = memo(({ action, fromSite }: ActionProps): ReactNode => {
  const t = useT();
  const { headline, asset, recipient, comment, rows, readWith, nested } = action;
  return (
    <div className="stack action-view">
      <AssetLine asset={asset} size={asset?.kind === 'nft' ? 60 : 44}>
        <h3 className="action-headline">
          <Sentence>{t(headline)}</Sentence>
        </h3>
      </AssetLine>
      {readWith && <Badge icon="file">{t(text.readWith(readWith))}</Badge>}
      <dl className="facts">
        {recipient && (
          <Fact label={t(text.to)}>
            <PartyView party={recipient} />
          </Fact>
        )}
        <RowFacts rows={rows} />
        {comment && (
          <Fact label={t(commentLabel(comment.type, fromSite))} stacked>
            <Quote mono={comment.type === 'bytes'}>{comment.value}</Quote>
          </Fact>
        )}
        {nested.length > 0 && (
          <Fact label={t(text.nested)} stacked>
            <div className="stack facts-nested">
              {inOrder(nested, (inner) => (
                <ActionView action={inner} fromSite={fromSite} />
              ))}
            </div>
          </Fact>
        )}
      </dl>
    </div>
  );
});
