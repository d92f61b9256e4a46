import { decodeCommon, type Payload } from '../../payloads';
import { type Boc, type RawAddress, toCell } from '../../ton';
import type { Note } from '../event';

export function noteIn(payload: Payload | undefined, sender: RawAddress): Note {
  if (payload?.kind === 'encrypted-comment') return { encryptedComment: { sender, hex: payload.hex } };
  return payload?.kind === 'comment' ? { comment: payload.text } : {};
}

/** The note that a token's transfer, delivery or notice carries for the new owner. */
export function forwardedNote({ message: { body } }: { message: { body?: Boc } }, sender: RawAddress): Note {
  const forward = body
    ? decodeCommon(toCell(body)).fields.find(({ name }) => name === 'forward_payload')?.value
    : undefined;
  return noteIn(forward?.type === 'payload' ? forward.payload : undefined, sender);
}

export const hasNote = ({ comment, encryptedComment }: Note): boolean =>
  comment !== undefined || encryptedComment !== undefined;

export const noteOf = ({ comment, encryptedComment }: Note = {}): Note => ({ comment, encryptedComment });
