import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { wallet } from '../../extension/platform';
import { errorText, msg, revealHidden } from '../../i18n';
import type { Action } from '../../review';
import { useT } from '../session';
import { Quote } from './Quote';

/** The user's own comment, read back from the very bytes that will be signed. The request holds only those. */
export function DecryptedQuote({ accountId, ...comment }: NonNullable<Action['encryptedComment']>): ReactNode {
  const t = useT();
  const { data, error } = useQuery({
    queryKey: [accountId, 'decrypted', comment.sender, comment.hex],
    queryFn: () => wallet.decryptComment(accountId, comment),
    gcTime: 0,
  });
  return data === undefined ? t(error ? errorText(error) : msg('ui.kit.loading')) : <Quote>{revealHidden(data)}</Quote>;
}
