import { msg } from '../../i18n';
import { plainText } from '../../payloads';
import { readBase64 } from '../../ton';
import { isLeftToSite, MAX_LIFETIME_SECONDS } from '../../wallet';
import type { RequestRule } from './rule';

export const watchOnly: RequestRule = {
  id: 'watch-only',
  check: ({ intent }) =>
    intent.kind !== 'connect' && !intent.account.key ? { text: msg('finding.watchOnly') } : undefined,
};

export const walletCannotSend: RequestRule = {
  id: 'wallet-cannot-send',
  check: ({ evidence: { obstacle } }) => obstacle && { text: obstacle },
};

export const unreadableData: RequestRule = {
  id: 'unreadable-data',
  advice: msg('advice.unreadable'),
  check({ intent, evidence: { schemaReading, complete } }) {
    if (intent.kind !== 'data' || intent.data.type === 'text') return undefined;
    if (intent.data.type === 'binary')
      return {
        text: msg(plainText(readBase64(intent.data.bytes)) ? 'finding.bytesAsText' : 'finding.unreadableBytes'),
      };
    if (!schemaReading) return complete ? { text: msg('finding.unreadableBytes') } : undefined;
    if (!schemaReading.ok) return { text: msg('finding.unreadableCell', { reason: schemaReading.reason }) };
    return schemaReading.opaque ? { text: msg('finding.partlyReadCell') } : undefined;
  },
};

export const deferredSignature: RequestRule = {
  id: 'deferred-signature',
  check({ intent, evidence: { now } }) {
    if (intent.kind !== 'transfer' || !isLeftToSite(intent)) return undefined;
    const { validUntil } = intent;
    const endsSooner = validUntil !== undefined && now !== undefined && validUntil < now + MAX_LIFETIME_SECONDS;
    return {
      text: endsSooner
        ? msg('finding.deferredUntil', { deadline: validUntil * 1000 })
        : msg('finding.deferredFor', { minutes: MAX_LIFETIME_SECONDS / 60 }),
    };
  },
};
