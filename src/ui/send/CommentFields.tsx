import type { ReactNode } from 'react';
import { msg, type Text } from '../../i18n';
import type { Draft, DraftEdit } from '../../send';
import { type Account, whyNot } from '../../wallet';
import { Switch, TextField, useT } from '../kit';
import { useWalletState } from '../session';

interface CommentFieldsProps {
  account: Account;
  draft: Draft;
  onEdit: (edit: DraftEdit) => void;
  error?: Text;
}

export function CommentFields({ account, draft, onEdit, error }: CommentFieldsProps): ReactNode {
  const t = useT();
  const { privatePreviews } = useWalletState().settings;
  const { comment, encrypted = false, link } = draft;
  if (link?.body && comment === '' && !encrypted) return null;
  const caution = privatePreviews && encrypted ? msg('ui.send.memoNotAsked') : undefined;
  const cannot = whyNot(account, 'comments');
  const note = cannot ?? caution;
  return (
    <>
      <TextField
        label={t(msg('ui.send.comment'))}
        value={comment}
        onChange={(text) => onEdit({ type: 'comment', text })}
        error={error}
        hint={t(encrypted ? msg('ui.send.encryptedHint') : msg('ui.send.commentHint'))}
      />
      <Switch
        label={t(msg('ui.send.encrypt'))}
        hint={note && t(note)}
        checked={encrypted}
        disabled={cannot !== undefined && !encrypted}
        onChange={(checked) => onEdit({ type: 'encrypt', encrypted: checked })}
      />
    </>
  );
}
