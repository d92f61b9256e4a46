import type { Account, DataIntent, SiteRequester, TransferIntent } from '../../wallet';
import { signingDomain } from '../domain';
import { LIMITS } from '../limits';
import { badField, CODES, ProtocolError } from '../protocol-error';
import { readData } from './data';
import { type Fields, readObject, readString } from './fields';
import type { ReadMessages } from './items';
import { readTransfer, type TransferPorts } from './transfer';

export interface ReadCall extends Pick<ReadMessages, 'confirm'> {
  intent: TransferIntent | DataIntent;
  /** `signData` answers with the payload as it was given. */
  echo?: Fields;
}

/** The id to answer with, even for a request that is otherwise unreadable. */
export function requestIdOf(request: unknown): string | number {
  const id = typeof request === 'object' && request !== null && 'id' in request ? request.id : undefined;
  return typeof id === 'number' || (typeof id === 'string' && id.length <= 64) ? id : '';
}

export function methodOf(request: unknown): unknown {
  return typeof request === 'object' && request !== null && 'method' in request ? request.method : undefined;
}

/** A signing request from either transport, as an intent. */
export async function readCall(
  request: unknown,
  account: Account,
  requester: SiteRequester,
  ports: TransferPorts,
): Promise<ReadCall> {
  const { method, params } = readObject(request, 'request');
  const forTransfer = { ...ports, mayHaveWaited: requester.via === 'link' };
  switch (readString(method, 'method')) {
    case 'sendTransaction':
      return readTransfer(readParams(params), account, 'broadcast', forTransfer);
    case 'signMessage':
      return readTransfer(readParams(params), account, 'relay', forTransfer);
    case 'signData': {
      const echo = readParams(params);
      return { intent: readData(echo, account, signingDomain(requester)), echo: flat(echo) };
    }
    default:
      throw new ProtocolError(CODES.notSupported, 'method: is not supported');
  }
}

function readParams(params: unknown): Fields {
  if (!Array.isArray(params) || params.length === 0) throw badField('params', 'must be an array of one JSON string');
  const json = readString(params[0], 'params[0]', LIMITS.requestCharacters);
  try {
    return readObject(JSON.parse(json), 'params[0]');
  } catch {
    throw badField('params[0]', 'must be a JSON object');
  }
}

// Nested values from a site are never stored: one could imitate the codec's tags.
function flat(fields: Fields): Fields {
  const known = ['type', 'text', 'bytes', 'schema', 'cell', 'network', 'from'];
  return Object.fromEntries(
    Object.entries(fields).filter(([key, value]) => known.includes(key) && typeof value !== 'object'),
  );
}
