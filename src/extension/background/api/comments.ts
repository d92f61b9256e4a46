import { errorText, LoupeError, msg } from '../../../i18n';
import { encryptedCommentBody, type RawAddress, toBoc } from '../../../ton';
import { type Account, checkCan, keyOf, provenPublicKey } from '../../../wallet';
import type { WalletApi } from '../../api';
import type { AccountStore } from '../account-store';
import type { Core } from '../core';

type CommentsApi = Pick<WalletApi, 'encryptComment' | 'decryptComment'>;

function commentKeyOf(account: Account): string {
  checkCan(account, 'comments');
  return keyOf(account).publicKey;
}

export function commentsApi(core: Core, accountStore: AccountStore): CommentsApi {
  const { records, keyring } = core;

  async function keyAt({ network }: Account, recipient: RawAddress): Promise<string> {
    const { accounts } = await records.accounts.read();
    const own = accounts.find((account) => account.network === network && account.address === recipient);
    if (own?.key) return commentKeyOf(own);
    const [state] = await core.chainOf(network).accountStates([recipient]);
    if (state?.status !== 'active') throw new LoupeError('recipient-key', msg('comment.notDeployed'));
    const key = provenPublicKey(state);
    if (!key) throw new LoupeError('recipient-key', msg('comment.noKey'));
    return key;
  }

  async function checkNeedsNoMemo({ network }: Account, recipient: RawAddress): Promise<void> {
    const contacts = await records.contacts.read().catch(() => []);
    if (contacts.some((contact) => contact.network === network && contact.address === recipient && contact.memo))
      throw new LoupeError('memo-required', msg('comment.memoRequired'));
    // The question would tell tonapi whom the user is about to pay. The form says that it was not asked.
    if ((await records.settings.read()).privatePreviews) return;
    const { memoRequired } = await core
      .chainOf(network)
      .accountLabel(recipient)
      .catch((cause: unknown) => {
        throw new LoupeError('memo-unchecked', msg('comment.memoUnchecked', { cause: errorText(cause) }), { cause });
      });
    if (memoRequired) throw new LoupeError('memo-required', msg('comment.memoRequired'));
  }

  return {
    async encryptComment(accountId, recipient, text) {
      const account = await accountStore.get(accountId);
      const ownKey = commentKeyOf(account);
      await checkNeedsNoMemo(account, recipient);
      const recipientKey = await keyAt(account, recipient);
      return toBoc(encryptedCommentBody(await keyring.encrypt(ownKey, recipientKey, account.address, text)));
    },

    async decryptComment(accountId, comment) {
      const account = await accountStore.get(accountId);
      // One that was written before a change of key opens only with the key of that time.
      return (account.key?.formerKeys ?? []).reduce(
        (text, former) =>
          text.catch((error: unknown) => keyring.decrypt(former, comment).catch(() => Promise.reject(error))),
        keyring.decrypt(commentKeyOf(account), comment),
      );
    },
  };
}
