import { memo, type ReactNode } from 'react';
import { msg, type Text } from '../../i18n';
import type { Action } from '../../review';
import { Badge, classes } from '../kit';
import { useT } from '../session';
import { AssetLine, partKindOf } from './Asset';
import { DecryptedQuote } from './DecryptedQuote';
import { mustSee } from './must-see';
import { Quote } from './Quote';
import { Fact, inOrder, PartyView, RowFacts } from './Rows';
import { Sentence } from './Sentence';

interface ActionProps {
  action: Action;
  fromSite: boolean;
  /** It stands for all that is given, so Approve waits until its asset and recipient have been seen. */
  given?: boolean;
  /** Goes under the headline. */
  note?: ReactNode;
}

function commentLabel(type: 'text' | 'bytes', fromSite: boolean): Text {
  if (type === 'bytes') return msg('ui.approval.binaryComment');
  return fromSite ? msg('ui.approval.siteComment') : msg('ui.approval.ownComment');
}

export const ActionView = memo(({ action, fromSite, given, note }: ActionProps): ReactNode => {
  const t = useT();
  const { headline, asset, recipient, comment, encryptedComment, rows, readWith, nested } = action;
  return (
    <div className="stack action-view">
      <div {...(given && mustSee(asset ? partKindOf(asset) : 'other', headline))}>
        <AssetLine asset={asset} size={asset?.kind === 'nft' ? 60 : 44}>
          <h3 className={classes('action-headline', given && 'truncate')}>
            <Sentence>{t(headline)}</Sentence>
          </h3>
          {note}
        </AssetLine>
      </div>
      {readWith && <Badge icon="file">{t(msg('ui.approval.readWith', { file: readWith }))}</Badge>}
      <dl className="facts">
        {recipient && (
          <Fact label={t(msg('ui.approval.to'))} mark={given ? mustSee('recipient', recipient.address) : undefined}>
            <PartyView party={recipient} />
          </Fact>
        )}
        <RowFacts rows={rows} />
        {comment && (
          <Fact label={t(commentLabel(comment.type, fromSite))} stacked>
            <Quote mono={comment.type === 'bytes'}>{comment.value}</Quote>
          </Fact>
        )}
        {/* A site's text stays closed: no rule has read it, and it could say anything. */}
        {encryptedComment && fromSite && <Fact label={t(msg('action.comment'))}>{t(msg('action.encrypted'))}</Fact>}
        {encryptedComment && !fromSite && (
          <Fact label={t(msg('ui.approval.encryptedComment'))} stacked>
            <DecryptedQuote {...encryptedComment} />
          </Fact>
        )}
        {nested.length > 0 && (
          <Fact label={t(msg('ui.approval.nested'))} stacked>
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
