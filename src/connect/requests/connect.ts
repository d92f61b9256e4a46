import { LIMITS } from '../limits';
import { badField } from '../protocol-error';
import { optional, readList, readNetworkId, readObject, readString } from './fields';

export interface ConnectRequest {
  manifestUrl: string;
  networkId?: string;
  proofPayload?: string;
  /** Names of items that Loupe does not know; each gets its own error. */
  unknownItems: string[];
}

export function readConnectRequest(value: unknown): ConnectRequest {
  const fields = readObject(value, 'request');
  const items = readList(fields.items, 'items', LIMITS.connectItems).map((item, at) =>
    readObject(item, `items[${at}]`),
  );
  const names = items.map(({ name }, at) => readString(name, `items[${at}].name`, 64));
  const address = items[names.indexOf('ton_addr')];
  const proof = items[names.indexOf('ton_proof')];
  if (!address) throw badField('items', 'must include ton_addr');
  return {
    manifestUrl: readString(fields.manifestUrl, 'manifestUrl', LIMITS.urlCharacters),
    networkId: optional(address.network, 'ton_addr.network', readNetworkId),
    proofPayload: proof && readString(proof.payload, 'ton_proof.payload', LIMITS.proofPayloadCharacters),
    unknownItems: names.filter((name) => name !== 'ton_addr' && name !== 'ton_proof'),
  };
}
