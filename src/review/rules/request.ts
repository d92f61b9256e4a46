import { MAX_LIFETIME_SECONDS } from '../../wallet';
import { hostOf, impersonation } from '../requester';
import type { RequestRule } from './rule';
import { text } from './text';

export const watchOnly: RequestRule = {
  id: 'watch-only',
  level: 'block',
  check: ({ intent }) => (intent.kind !== 'connect' && !intent.account.key ? { text: text.watchOnly } : undefined),
};

export const originMismatch: RequestRule = {
  id: 'origin-mismatch',
  level: 'danger',
  check({ requester }) {
    const found = impersonation(requester);
    return found && { text: text.originMismatch(found.real, found.claimed) };
  },
};

export const originUnverified: RequestRule = {
  id: 'origin-unverified',
  level: 'warning',
  check: ({ requester }) =>
    requester.via === 'link' ? { text: text.originUnverified(hostOf(requester.manifest.url)) } : undefined,
};

export const unreadableData: RequestRule = {
  id: 'unreadable-data',
  level: 'danger',
  check({ intent, evidence: { schemaReading, complete } }) {
    if (intent.kind !== 'data' || intent.data.type === 'text') return undefined;
    if (intent.data.type === 'binary') return { text: text.unreadableBytes };
    if (!schemaReading) return complete ? { text: text.unreadableBytes } : undefined;
    if (!schemaReading.ok) return { text: text.unreadableCell(schemaReading.reason) };
    return schemaReading.opaque ? { text: text.partlyReadCell } : undefined;
  },
};

export const deferredSignature: RequestRule = {
  id: 'deferred-signature',
  level: 'warning',
  check({ intent, evidence: { now } }) {
    if (intent.kind !== 'transfer' || intent.delivery !== 'relay') return undefined;
    const { validUntil } = intent;
    const endsSooner = validUntil !== undefined && now !== undefined && validUntil < now + MAX_LIFETIME_SECONDS;
    return {
      text: endsSooner ? text.deferredUntil(new Date(validUntil * 1000)) : text.deferredFor(MAX_LIFETIME_SECONDS / 60),
    };
  },
};
