import { msg, type Text } from '../i18n';
import type { OperationKind } from './event';

/** "Sent" and "Received" are said only of what has happened. */
export function operationName(kind: OperationKind, done: boolean): Text {
  return !done && (kind === 'sent' || kind === 'received') ? msg('operation.transfer') : msg(`operation.${kind}`);
}
