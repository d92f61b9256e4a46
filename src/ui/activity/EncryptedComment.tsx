import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { wallet } from '../../extension/platform';
import { errorText, msg, revealHidden } from '../../i18n';
import type { EncryptedText } from '../../ton';
import { Button, Icon, useT, Verbatim } from '../kit';
import { useWalletState } from '../session';

/** The text is in this page's memory only, and only while it is on the screen. */
export function EncryptedComment({ comment }: { comment: EncryptedText }): ReactNode {
  const t = useT();
  const { activeAccountId = '' } = useWalletState();
  const { data, error, isFetching, refetch } = useQuery({
    queryKey: [activeAccountId, 'decrypted', comment.sender, comment.hex],
    queryFn: () => wallet.decryptComment(activeAccountId, comment),
    enabled: false,
    gcTime: 0,
  });
  return (
    <div className="cluster small encrypted-comment">
      <Icon name="lock" size={14} />
      <p className="grow quoted" aria-live="polite">
        {data === undefined ? (
          <span className="muted">{t(error ? errorText(error) : msg('ui.activity.encryptedComment'))}</span>
        ) : (
          <Verbatim>{revealHidden(data)}</Verbatim>
        )}
      </p>
      {data === undefined && (
        <Button small busy={isFetching} onClick={() => refetch()}>
          {t(msg('ui.activity.decrypt'))}
        </Button>
      )}
    </div>
  );
}
