import { hasCode } from '../i18n';
import type { Boc } from '../ton';
import type { BroadcastResult } from './chain';
import { exitCodeIn, isRefusedMessage, ServiceError } from './client';
import type { Source } from './source';

function neverLeft(error: unknown): boolean {
  return hasCode(error, 'service-limited', 'service-busy', 'service-key', 'service-endpoint');
}

export async function broadcast(sources: Source[], message: Boc): Promise<BroadcastResult> {
  let mayBeOnItsWay = false;
  for (const source of sources) {
    try {
      await source.send(message);
      return { status: 'sent' };
    } catch (error) {
      if (error instanceof ServiceError && /duplicate message/i.test(error.detail)) return { status: 'sent' };
      // After an unclear attempt, a refusal may only mean that the first copy has already used the seqno.
      if (isRefusedMessage(error) && !mayBeOnItsWay) return { status: 'refused', exitCode: exitCodeIn(error) };
      mayBeOnItsWay ||= !neverLeft(error);
    }
  }
  return { status: 'unknown' };
}
