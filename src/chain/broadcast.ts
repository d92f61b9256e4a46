import { hasCode } from '../i18n';
import type { Boc } from '../ton';
import type { BroadcastResult } from './chain';
import { exitCodeIn, isRefusedMessage, ServiceError } from './client';
import type { Source } from './source';

function neverLeft(error: unknown): boolean {
  return hasCode(error, 'service-limited', 'service-busy', 'service-key', 'service-endpoint');
}

/** Goes on until a service takes the message: the node that refuses it may be a block behind the other. */
export async function broadcast(sources: Source[], message: Boc): Promise<BroadcastResult> {
  const errors: unknown[] = [];
  for (const source of sources) {
    try {
      await source.send(message);
      return { status: 'sent' };
    } catch (error) {
      errors.push(error);
    }
  }
  // tonapi says this for a minute after it has turned a message down, too, so the other service was still tried.
  if (errors.some((error) => error instanceof ServiceError && /duplicate message/i.test(error.detail))) {
    return { status: 'sent' };
  }
  const refusal = errors.find(isRefusedMessage);
  // After an unclear attempt, a refusal may only mean that the other copy has already used the seqno.
  const isClear = errors.every((error) => isRefusedMessage(error) || neverLeft(error));
  return refusal && isClear ? { status: 'refused', exitCode: exitCodeIn(refusal) } : { status: 'unknown' };
}
