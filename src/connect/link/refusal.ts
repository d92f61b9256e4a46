import { hasCode, LoupeError, msg, sentences, type Text } from '../../i18n';
import { ProtocolError } from '../protocol-error';

/** For a link that trying again will not mend. */
export const withOtherWayIn = (cause: Text): Text => sentences([cause, msg('connect.otherWayIn')]);

function wordsFor(cause: unknown): Text {
  if (cause instanceof ProtocolError && cause.forUser) return cause.forUser;
  if (hasCode(cause, 'queue-full')) return msg('connect.answerOthersFirst');
  return cause instanceof LoupeError ? cause.text : withOtherWayIn(msg('connect.linkUnusable'));
}

/** What the user is told of a link that was refused. The words for its app's developer are never among them. */
export function linkRefusal(cause: unknown): LoupeError {
  return new LoupeError('link-refused', wordsFor(cause), { cause });
}
